namespace CadSplines.Interchange;

/// <summary>What an entity has besides its geometry.</summary>
internal static class EntityAttributes
{
    /// <summary>
    /// An entity that stands in for another, with its layer, colour, line type and weight, name, visibility and origin.
    /// The stated flags are not copied, since they describe the other's spline.
    /// </summary>
    public static T WithAttributesOf<T>(this T entity, CadEntity source)
        where T : CadEntity =>
        (T)((CadEntity)entity with
        {
            Layer = source.Layer,
            Colour = source.Colour,
            LineType = source.LineType,
            LineTypeScale = source.LineTypeScale,
            LineWeight = source.LineWeight,
            HasDefaultLineWeight = source.HasDefaultLineWeight,
            Name = source.Name,
            IsVisible = source.IsVisible,
            Origin = source.Origin,
        });
}
