namespace CadSplines.Interchange.Step;

/// <summary>Reads the colours, curve fonts and widths of style assignments, each once.</summary>
internal sealed class StyleReader(StepSource source)
{
    private readonly Dictionary<Instance, (Appearance Appearance, bool IsTransparent)> _assignments = [];
    private readonly CurveFonts _fonts = new(source.Context);
    private bool _isTransparent;

    /// <summary>What a PRESENTATION_STYLE_ASSIGNMENT says.</summary>
    /// <exception cref="BrokenInstanceException">It, or a style of it, is broken.</exception>
    public (Appearance Appearance, bool IsTransparent) Read(Instance assignment)
    {
        if (_assignments.TryGetValue(assignment, out (Appearance, bool) known))
        {
            return known;
        }

        _isTransparent = false;
        Appearance front = default, back = default;
        for (Parameters styles = assignment.Read("PRESENTATION_STYLE_ASSIGNMENT").Open(); styles.More();)
        {
            // NULL_STYLE(.NULL.) stands among the references.
            if (styles.Next != ValueKind.Reference)
            {
                styles.Skip();
                continue;
            }

            Instance style = styles.Reference();
            if (style.Type == "SURFACE_STYLE_USAGE" && style.Read().Enumeration() == "NEGATIVE")
            {
                back = back.Over(ReadStyle(style));
            }
            else
            {
                front = front.Over(ReadStyle(style));
            }
        }

        return _assignments[assignment] = (front.Over(back), _isTransparent);
    }

    private static Colour? ColourOf(Instance? colour)
    {
        if (colour is not { } instance)
        {
            return null;
        }

        if (instance.Is("COLOUR_RGB"))
        {
            Parameters parts = instance.Read("COLOUR_SPECIFICATION", "COLOUR_RGB").Skip();
            return new Colour(ToByte(parts.Real()), ToByte(parts.Real()), ToByte(parts.Real()));
        }

        return instance.Read("PRE_DEFINED_ITEM").Text().ToUpperInvariant() switch
        {
            "BLACK" => new Colour(0, 0, 0),
            "WHITE" => new Colour(255, 255, 255),
            "RED" => new Colour(255, 0, 0),
            "GREEN" => new Colour(0, 255, 0),
            "BLUE" => new Colour(0, 0, 255),
            "YELLOW" => new Colour(255, 255, 0),
            "MAGENTA" => new Colour(255, 0, 255),
            "CYAN" => new Colour(0, 255, 255),
            _ => null,
        };

        static byte ToByte(double fraction) => (byte)Math.Round(byte.MaxValue * Math.Min(Math.Max(fraction, 0), 1));
    }

    private static Colour? ColourOfFill(Instance fill) =>
        Array.Find(fill.Read().Skip().References(), style => style.Type == "FILL_AREA_STYLE_COLOUR") is { File: not null } found
            ? ColourOf(found.Read().Skip().OptionalReference())
            : null;

    private Appearance ReadStyle(Instance style) => style.Type switch
    {
        "SURFACE_STYLE_USAGE" => new() { SurfaceColour = ColourOfSide(style.Read().Skip().Reference()) },
        "FILL_AREA_STYLE" => new() { SurfaceColour = ColourOfFill(style) },
        "CURVE_STYLE" => ReadCurveStyle(style.Read().Skip()),
        "POINT_STYLE" => new() { PointColour = ColourOf(style.Read().Skip(3).OptionalReference()) },
        _ => default,
    };

    /// <summary>The colour of the fill, or else that of the rendering.</summary>
    private Colour? ColourOfSide(Instance side)
    {
        Colour? filled = null, rendered = null;
        foreach (Instance element in side.Type == "SURFACE_SIDE_STYLE" ? side.Read().Skip().References() : [])
        {
            if (element.Type == "SURFACE_STYLE_FILL_AREA")
            {
                filled ??= ColourOfFill(element.Read().Reference());
            }
            else if (element.Type is "SURFACE_STYLE_RENDERING" or "SURFACE_STYLE_RENDERING_WITH_PROPERTIES")
            {
                rendered ??= ColourOf(element.Read().Skip().OptionalReference());
                _isTransparent |= element.References().Any(each => each.Type == "SURFACE_STYLE_TRANSPARENT" && each.Read().Real() > 0);
            }
        }

        return filled ?? rendered;
    }

    private Appearance ReadCurveStyle(Parameters attributes)
    {
        string? lineType = attributes.OptionalReference() is { } font ? _fonts.NameOf(font) : null;
        double? weight = ReadWidth(attributes);
        return new()
        {
            CurveColour = ColourOf(attributes.OptionalReference()),
            Line = lineType is null && weight is null ? null : LineStyle.ByLayer with { Type = lineType, Weight = weight },
        };
    }

    /// <summary>Only a width with a unit is one. Writers give the same bare number whatever their unit, some of them for pixels.</summary>
    private double? ReadWidth(Parameters attributes)
    {
        if (attributes.Next != ValueKind.Reference)
        {
            attributes.Skip();
            return null;
        }

        UnitSize width = source.Units.Sizes.OfMeasure(attributes.Reference());
        return width is { IsLength: true, Factor: >= 0 and <= Real.Largest } ? width.Factor : null;
    }
}
