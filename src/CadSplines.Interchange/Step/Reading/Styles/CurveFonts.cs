namespace CadSplines.Interchange.Step;

/// <summary>Gives the model a line type for each curve font that is not continuous.</summary>
internal sealed class CurveFonts(ReadContext context)
{
    private readonly Dictionary<Instance, string?> _names = [];
    private readonly Dictionary<string, LineType> _types = new(LineType.NameComparer);

    /// <summary>The name of a font's line type; null if it is continuous or unknown.</summary>
    /// <exception cref="BrokenInstanceException">The font is broken.</exception>
    public string? NameOf(Instance font)
    {
        if (!_names.TryGetValue(font, out string? name))
        {
            LineType? type = font.Type == "CURVE_STYLE_FONT" ? ReadPattern(font) : ReadPredefined(font);
            name = type is { HasGaps: true, IsContinuous: false } ? Keep(type, font) : null;
            _names.Add(font, name);
        }

        return name;
    }

    private static LineType ReadPattern(Instance font)
    {
        Parameters attributes = font.Read();
        string name = attributes.Name() ?? Invariant($"FONT_{font.Number}");
        List<double> pattern = [];
        foreach (Instance segment in attributes.References())
        {
            Parameters lengths = segment.Read();
            pattern.Add(Length(lengths));
            pattern.Add(-Length(lengths));
        }

        return new LineType(name, pattern);

        static double Length(Parameters lengths) => Math.Min(Math.Abs(lengths.Real()), Real.Largest);
    }

    /// <summary>Under the names that CAD programs know them by.</summary>
    private LineType? ReadPredefined(Instance font)
    {
        LineType? inMillimetres = font.Read("PRE_DEFINED_ITEM").Text().ToUpperInvariant() switch
        {
            "DASHED" => new("DASHED", [6, -3]),
            "CHAIN" => new("CENTER", [12, -3, 3, -3]),
            "CHAIN DOUBLE DASH" => new("PHANTOM", [12, -3, 3, -3, 3, -3]),
            "DOTTED" => new("DOT", [0, -3]),
            _ => null,
        };
        return inMillimetres?.Scaled(1 / (context.Options.AssumeUnit ?? context.Unit).Millimetres());
    }

    /// <summary>Fonts of one name and pattern share a line type. Another pattern under that name gets the font's number too.</summary>
    private string Keep(LineType type, Instance font)
    {
        LineType? namesake;
        while (_types.TryGetValue(type.Name, out namesake) && !namesake.Pattern.SequenceEqual(type.Pattern))
        {
            type = new LineType(Invariant($"{type.Name}_{font.Number}"), type.Pattern);
        }

        if (namesake is null)
        {
            _types.Add(type.Name, type);
            context.LineTypes.Add(type);
        }

        return (namesake ?? type).Name;
    }
}
