namespace CadSplines.Validation.Comparison;

/// <summary>An entity under comparison, and what has been found for it in the other model.</summary>
internal sealed class ComparedEntity(CadEntity entity, CadEntity? geometry, DisplayAttributes attributes)
{
    private readonly List<ComparedEntity> _partners = [];

    public CadEntity Entity => entity;

    /// <summary>The entity in the unit of the comparison; null if it is too large to be stated in that.</summary>
    public CadEntity? Geometry => geometry;

    public DisplayAttributes Attributes => attributes;

    /// <summary>The worst of its matches.</summary>
    public Deviation? Deviation { get; private set; }

    /// <summary>A point of a part for which there is no match.</summary>
    public Point3? Unmatched { get; set; }

    public static ComparedEntity Of(CadEntity entity, CadModel model, LengthUnit unit, bool geometryOnly)
    {
        DisplayAttributes attributes = geometryOnly ? default : DisplayAttributes.Of(entity, model);
        double factor = model.Unit.Millimetres() / unit.Millimetres();
        try
        {
            return new(entity, factor == 1 ? entity : entity.Transform(Transform3.Scaling(factor)), attributes);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            return new(entity, null, attributes) { Unmatched = new Point3(Real.Largest, Real.Largest, Real.Largest) };
        }
    }

    public ComparedEntity[] Partners() => _partners.Count > 1 ? [.. _partners.Distinct()] : [.. _partners];

    public void Link(ComparedEntity partner, Deviation deviation)
    {
        _partners.Add(partner);
        Deviation = Deviation?.Beside(deviation) ?? deviation;
    }

    public void Unlink()
    {
        _partners.Clear();
        Deviation = null;
    }
}
