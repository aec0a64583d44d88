namespace CadSplines.Validation.Comparison;

/// <summary>What is matched one to one: the whole of an entity, a stretch of a curve or a triangle of a mesh.</summary>
internal sealed class MatchItem(ComparedEntity owner, CadEntity geometry)
{
    public ComparedEntity Owner => owner;

    public CadEntity Geometry => geometry;

    public bool IsMatched { get; set; }

    /// <summary>Its <see cref="Signature.OfNumbers"/>, once that is needed.</summary>
    public double[]? NumberSignature { get; set; }

    /// <summary>Its <see cref="Signature.OfShape"/>, once that is needed.</summary>
    public double[]? ShapeSignature { get; set; }

    public Point3 AnyPoint => geometry switch
    {
        CurveEntity { Curve: var curve } => curve.PointAt(curve.Domain.Middle),
        FaceEntity { Face: var face } => face.Surface.Lift(face.Outer.Edges[0].Curve.StartPoint),
        MeshEntity { Mesh.Triangles: [var triangle, ..] } mesh => mesh.Mesh.Vertices[triangle.A],
        _ => geometry.RoughBounds.Centre,
    };

    public static MatchItem[] Open(IEnumerable<MatchItem> items) => [.. items.Where(item => !item.IsMatched)];

    public void Match(MatchItem other, Deviation deviation)
    {
        IsMatched = other.IsMatched = true;
        Owner.Link(other.Owner, deviation);
        other.Owner.Link(Owner, deviation);
    }
}
