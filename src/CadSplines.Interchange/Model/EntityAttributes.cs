namespace CadSplines.Interchange;

/// <summary>What an entity has besides its geometry.</summary>
internal static class EntityAttributes
{
    /// <summary>
    /// An entity that stands in for another, with its layer, colour, name, visibility and origin.
    /// The stated flags are not copied, since they describe the other's spline.
    /// </summary>
    public static T WithAttributesOf<T>(this T entity, CadEntity source)
        where T : CadEntity =>
        (T)((CadEntity)entity with
        {
            Layer = source.Layer,
            Colour = source.Colour,
            Name = source.Name,
            IsVisible = source.IsVisible,
            Origin = source.Origin,
        });
}
