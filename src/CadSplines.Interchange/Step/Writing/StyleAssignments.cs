namespace CadSplines.Interchange.Step;

/// <summary>Writes the chain of styles that gives a colour to a face, a curve or a point, once for each.</summary>
internal sealed class StyleAssignments(Part21Writer file, LengthUnit unit)
{
    /// <summary>A style must have a width or a size. These are in millimetres, and what viewers show anyway.</summary>
    private const double CurveWidth = 0.1, MarkerSize = 1;

    private readonly Dictionary<(Type Kind, Colour? Colour), int> _assignments = [];
    private readonly Dictionary<Colour, int> _colours = [];
    private int? _continuousFont;

    /// <summary>The assignment for an entity's kind. Without a colour it has the null style, which serves to hide an item.</summary>
    public int For(CadEntity entity, Colour? colour)
    {
        if (!_assignments.TryGetValue((entity.GetType(), colour), out int assignment))
        {
            assignment = colour is { } rgb ? AddColoured(entity, ColourOf(rgb)) : AddPlain();
            _assignments.Add((entity.GetType(), colour), assignment);
        }

        return assignment;
    }

    private int AddPlain() =>
        file.Begin("PRESENTATION_STYLE_ASSIGNMENT"u8).Open().Open("NULL_STYLE"u8).Token(".NULL."u8).Close().Close().End();

    private int AddColoured(CadEntity entity, int colour)
    {
        int style = entity switch
        {
            CurveEntity => AddCurveStyle(colour),
            PointEntity => AddPointStyle(colour),
            _ => AddSurfaceStyle(colour),
        };
        return file.Begin("PRESENTATION_STYLE_ASSIGNMENT"u8).ListOf(style).End();
    }

    private int ColourOf(Colour colour)
    {
        if (!_colours.TryGetValue(colour, out int number))
        {
            const double Full = byte.MaxValue;
            number = file.BeginNamed("COLOUR_RGB"u8).Real(colour.Red / Full).Real(colour.Green / Full).Real(colour.Blue / Full).End();
            _colours.Add(colour, number);
        }

        return number;
    }

    private int AddCurveStyle(int colour)
    {
        int font = _continuousFont ??= file.BeginNamed("DRAUGHTING_PRE_DEFINED_CURVE_FONT"u8, "continuous").End();
        return file.BeginNamed("CURVE_STYLE"u8).Reference(font)
            .Measure("POSITIVE_LENGTH_MEASURE"u8, CurveWidth / unit.Millimetres()).Reference(colour).End();
    }

    private int AddPointStyle(int colour) => file.BeginNamed("POINT_STYLE"u8).Open("MARKER_TYPE"u8).Token(".DOT."u8).Close()
        .Measure("POSITIVE_LENGTH_MEASURE"u8, MarkerSize / unit.Millimetres()).Reference(colour).End();

    private int AddSurfaceStyle(int colour)
    {
        int fillColour = file.BeginNamed("FILL_AREA_STYLE_COLOUR"u8).Reference(colour).End();
        int fill = file.BeginNamed("FILL_AREA_STYLE"u8).ListOf(fillColour).End();
        int area = file.Begin("SURFACE_STYLE_FILL_AREA"u8).Reference(fill).End();
        int side = file.BeginNamed("SURFACE_SIDE_STYLE"u8).ListOf(area).End();
        return file.Begin("SURFACE_STYLE_USAGE"u8).Token(".BOTH."u8).Reference(side).End();
    }
}
