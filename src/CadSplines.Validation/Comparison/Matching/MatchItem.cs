namespace CadSplines.Validation.Comparison;

/// <summary>What is matched one to one: a whole entity, a part of a curve or a triangle of a mesh.</summary>
internal sealed class MatchItem(ComparedEntity owner, CadEntity geometry)
{
    private double[]? _controlPointSignature, _shapeSignature;

    /// <summary>The entity that the item is, or is a part of.</summary>
    public ComparedEntity Owner => owner;

    public CadEntity Geometry => geometry;

    public double Size => geometry.RoughBounds.Diagonal;

    public bool IsMatched { get; private set; }

    /// <summary>A point of the item, by which a report can locate it.</summary>
    public Point3 AnyPoint => geometry switch
    {
        CurveEntity { Curve: var curve } => curve.PointAt(curve.Domain.Middle),
        FaceEntity { Face: var face } => face.Surface.PointAt(face.Outer.Edges[0].Curve.StartUv),
        MeshEntity { Mesh.Triangles: [var triangle, ..] } mesh => mesh.Mesh.Vertices[triangle.A],
        _ => geometry.RoughBounds.Centre,
    };

    public static MatchItem[] Unmatched(IEnumerable<MatchItem> items) => [.. items.Where(item => !item.IsMatched)];

    /// <summary>Computed on first use.</summary>
    public double[] ControlPointSignature() => _controlPointSignature ??= Signature.OfControlPoints(geometry);

    /// <summary>Computed on first use. A comparison has one tolerance.</summary>
    public double[] ShapeSignature(double tolerance) => _shapeSignature ??= Signature.OfShape(geometry, tolerance);

    public void Match(MatchItem other, Deviation deviation)
    {
        IsMatched = true;
        other.IsMatched = true;
        Owner.Link(other.Owner, deviation);
        other.Owner.Link(Owner, deviation);
    }
}
