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
            LineStyle = source.LineStyle,
            Name = source.Name,
            IsVisible = source.IsVisible,
            Origin = source.Origin,
        });

    /// <summary>A key that entities of one model share if they differ in no attribute, whether it is their own or their layer's.</summary>
    public static object KeyOf(CadEntity entity, CadModel model)
    {
        LineType type = model.UnscaledLineTypeOf(entity);
        double scale = type.HasGaps ? entity.LineTypeScale : 1;
        return (entity.Layer, model.ColourOf(entity), entity.Name, entity.IsVisible, type.Name, scale, model.LineWeightOf(entity));
    }
}
