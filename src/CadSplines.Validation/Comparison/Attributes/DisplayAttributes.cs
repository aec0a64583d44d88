using CadSplines.Interchange.Dxf;

namespace CadSplines.Validation.Comparison;

/// <summary>An entity's attributes as a user sees them, with its layer's colour and visibility applied.</summary>
internal readonly record struct DisplayAttributes(string? Layer, Colour? Colour, string? Name, bool IsVisible)
{
    // A DXF layer must have a colour, and gets the foreground colour if it has none. So the two count as the same.
    private Colour DrawnColour => Colour ?? Palette.At(Palette.Foreground);

    public static DisplayAttributes Of(CadEntity entity, CadModel model) => new(
        entity.Layer,
        model.ColourOf(entity),
        string.IsNullOrEmpty(entity.Name) ? null : entity.Name,
        entity.IsVisible && model.LayerOf(entity).IsVisible);

    public IEnumerable<AttributeChange> ChangesTo(DisplayAttributes other)
    {
        Colour? otherColour = DrawnColour == other.DrawnColour ? Colour : other.Colour;
        AttributeChange[] all =
        [
            new(AttributeKind.Layer, Layer, other.Layer),
            new(AttributeKind.Colour, Colour?.ToString(), otherColour?.ToString()),
            new(AttributeKind.Name, Name, other.Name),
            new(AttributeKind.Visibility, IsVisible ? "visible" : "hidden", other.IsVisible ? "visible" : "hidden"),
        ];
        return all.Where(change => change.Before != change.After);
    }
}
