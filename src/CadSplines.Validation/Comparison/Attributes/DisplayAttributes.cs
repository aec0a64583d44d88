using CadSplines.Interchange.Dxf;

namespace CadSplines.Validation.Comparison;

/// <summary>An entity's attributes as a user sees them, with those that it takes from its layer applied.</summary>
internal readonly record struct DisplayAttributes(
    string? Layer, Colour? Colour, string? Name, bool IsVisible, DrawnLineType LineType, double? LineWeight)
{
    // Weights are compared to a millionth of a millimetre, since IGES states them as fractions of the largest.
    private const int WeightDecimals = 6;

    // A DXF layer must have a colour, and gets the foreground colour if it has none. So the two count as the same.
    private Colour DrawnColour => Colour ?? Palette.At(Palette.Foreground);

    public static DisplayAttributes Of(CadEntity entity, CadModel model) => new(
        entity.Layer,
        model.ColourOf(entity),
        string.IsNullOrEmpty(entity.Name) ? null : entity.Name,
        entity.IsVisible && model.LayerOf(entity).IsVisible,
        DrawnLineType.Of(entity, model),
        model.LineWeightOf(entity) is double weight ? Math.Round(weight, WeightDecimals) : null);

    public IEnumerable<AttributeChange> ChangesTo(DisplayAttributes other)
    {
        Colour? otherColour = DrawnColour == other.DrawnColour ? Colour : other.Colour;
        AttributeChange[] all =
        [
            new(AttributeKind.Layer, Layer, other.Layer),
            new(AttributeKind.Colour, Colour?.ToString(), otherColour?.ToString()),
            new(AttributeKind.Name, Name, other.Name),
            new(AttributeKind.Visibility, IsVisible ? "visible" : "hidden", other.IsVisible ? "visible" : "hidden"),
            new(AttributeKind.LineWeight, WeightText(LineWeight), WeightText(other.LineWeight)),
        ];
        IEnumerable<AttributeChange> changes = all.Where(change => change.Before != change.After);
        return LineType.ChangeTo(other.LineType) is { } lineType ? changes.Append(lineType).OrderBy(change => change.Kind) : changes;
    }

    private static string? WeightText(double? millimetres) => millimetres is null ? null : Invariant($"{millimetres:0.######} mm");
}
