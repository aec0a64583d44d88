namespace CadSplines.Topology;

/// <summary>One use of an edge by a face, as a file states it.</summary>
/// <param name="Edge">The edge's identity, in any numbering. Uses that have the same one are joined.</param>
/// <param name="Curve">The edge's 3D curve, from its first vertex to its second. All uses give it the same parameters.</param>
/// <param name="Start">The edge's first vertex.</param>
/// <param name="End">Its second.</param>
/// <param name="IsReversed">Whether the loop runs against the edge. The face's geometry overrules this wherever it can tell.</param>
internal sealed record StatedCoedge(long Edge, NurbsCurve Curve, Point3 Start, Point3 End, bool IsReversed)
{
    public StatedCoedge Transform(Transform3 map) => new(Edge, Curve.Transform(map), map.Apply(Start), map.Apply(End), IsReversed);

    public StatedCoedge Reverse() => this with { IsReversed = !IsReversed };
}
