namespace CadSplines.Validation.Comparison;

/// <summary>An entity under comparison, and what has been found for it in the other model.</summary>
internal sealed class ComparedEntity(CadEntity entity, CadEntity? geometry, DisplayAttributes attributes, ModelTolerance tolerance)
{
    private readonly List<ComparedEntity> _counterparts = [];

    public CadEntity Entity => entity;

    /// <summary>The entity in the unit of the comparison; null if it is too large to be stated in that unit.</summary>
    public CadEntity? Geometry => geometry;

    public DisplayAttributes Attributes => attributes;

    /// <summary>The name of the part that holds it, if any.</summary>
    public string? PartName { get; set; }

    /// <summary>How far it may move.</summary>
    public double Tolerance { get; } = geometry is null ? tolerance.Value : tolerance.For(geometry);

    /// <summary>The largest deviation of its matched parts; null if none is matched.</summary>
    public Deviation? Deviation { get; private set; }

    /// <summary>A point of a part for which there is no match; null if all of it is matched.</summary>
    public Point3? UnmatchedPoint { get; set; }

    public static ComparedEntity Of(CadEntity entity, CadModel model, LengthUnit unit, ModelTolerance tolerance, bool geometryOnly)
    {
        DisplayAttributes attributes = geometryOnly ? default : DisplayAttributes.Of(entity, model);
        double factor = model.Unit.Millimetres() / unit.Millimetres();
        try
        {
            return new(entity, factor == 1 ? entity : entity.Transform(Transform3.Scaling(factor)), attributes, tolerance);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            return new(entity, null, attributes, tolerance) { UnmatchedPoint = new Point3(Real.Largest, Real.Largest, Real.Largest) };
        }
    }

    /// <summary>The other model's entities that it is matched with, each once.</summary>
    public ComparedEntity[] Counterparts() => _counterparts.Count > 1 ? [.. _counterparts.Distinct()] : [.. _counterparts];

    public void Link(ComparedEntity counterpart, Deviation deviation)
    {
        _counterparts.Add(counterpart);
        Deviation = Deviation?.CombinedWith(deviation) ?? deviation;
    }

    public void Unlink()
    {
        _counterparts.Clear();
        Deviation = null;
    }
}
