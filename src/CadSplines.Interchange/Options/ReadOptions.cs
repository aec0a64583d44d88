namespace CadSplines.Interchange;

/// <summary>Choices for reading a file.</summary>
public sealed record ReadOptions
{
    /// <summary>The unit that the file's numbers are in, whatever the file says. Nothing is scaled.</summary>
    public LengthUnit? AssumeUnit { get; init; }

    /// <summary>Whether the boundaries of a DXF's hatches and solid fills are read as curves. They often repeat other curves.</summary>
    public bool Hatches { get; init; }

    /// <summary>Whether a DXF's paper layouts are read as well as its model space, each in the coordinates of its own sheet.</summary>
    public bool PaperSpace { get; init; }

    /// <summary>Whether the named blocks of a DXF that nothing inserts are read too, each in its own coordinates.</summary>
    public bool UnusedBlocks { get; init; }

    /// <summary>
    /// The code page of the names in an IGES or STEP file, which does not state one: a number such as "936", or a name such as
    /// "gbk", "shift_jis" or "windows-1251". With null, a name is read as UTF-8 if it is that, and else as Latin-1.
    /// </summary>
    /// <exception cref="ArgumentException">The platform has no such code page, or it does not extend ASCII.</exception>
    public string? CodePage
    {
        get;
        init
        {
            const string Expected = "a code page that extends ASCII, such as 936, gbk, shift_jis or windows-1251";
            bool isKnown = value is null || Encodings.FindExtendingAscii(value) is not null;
            Guard.That(isKnown, nameof(CodePage), Guard.Expectation(nameof(CodePage), $"'{value}'", Expected));
            field = value;
        }
    }

    /// <summary>Whether loose faces are joined into shells and solids after reading, as by <see cref="CadModel.Sew"/>.</summary>
    public bool Sew { get; init; }

    /// <summary>The widest gap that <see cref="Sew"/> closes, in the file's unit; null for the default.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not a finite number above 0.</exception>
    public double? SewingTolerance { get; init => field = value is { } tolerance ? Guard.ToleranceOption(tolerance) : null; }

    /// <summary>How much the file may ask for.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public ReadLimits Limits { get; init => field = Guard.NotNull(value); } = new();

    /// <summary>Receives how much is done, from 0 to 1, on the calling thread.</summary>
    public IProgress<double>? Progress { get; init; }
}
