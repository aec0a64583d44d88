namespace CadSplines.Interchange;

/// <summary>What was found in a file.</summary>
public sealed class ReadResult
{
    internal ReadResult(CadFormat format, CadModel model, ConversionReport report)
    {
        Format = format;
        Model = model;
        Report = report;
    }

    /// <summary>The format, as recognised from the content.</summary>
    public CadFormat Format { get; }

    /// <summary>The geometry that could be read.</summary>
    public CadModel Model { get; }

    /// <summary>What became of each entity of the file.</summary>
    public ConversionReport Report { get; }

    /// <summary>What was broken or assumed: the diagnostics of <see cref="Report"/>.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Report.Diagnostics;
}
