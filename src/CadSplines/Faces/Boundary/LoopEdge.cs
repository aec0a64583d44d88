namespace CadSplines;

/// <summary>An edge of a closed loop: one that was stated, or a straight one that closes a gap.</summary>
internal sealed record LoopEdge(TrimEdge Edge, EdgeOrigin Origin)
{
    public NurbsCurve Pcurve => Edge.Curve;

    public NurbsCurve? SpaceCurve => Edge.SpaceCurve;

    public bool IsStated => Origin == EdgeOrigin.Stated;

    /// <summary>Whether it was cut out of a longer edge.</summary>
    public bool IsPart { get; private init; }

    /// <summary>The box of the pcurves' control points.</summary>
    public static UvBox HullOf(LoopEdge[] edges)
    {
        Box3 hull = Box3.Empty;
        foreach (LoopEdge edge in edges)
        {
            hull = hull.Union(edge.Pcurve.Net.Box);
        }

        return UvBox.Of(hull);
    }

    /// <summary>The part over a range of the pcurve's parameters. It has no 3D curve, whose parameters need not be the same.</summary>
    public LoopEdge Part(Interval range) => this with { Edge = new TrimEdge(Pcurve.Trim(range)), IsPart = true };

    /// <summary>The parts between rising parameters of the pcurve.</summary>
    public IEnumerable<LoopEdge> CutAt(IReadOnlyList<double> cuts)
    {
        if (cuts.Count == 0)
        {
            return [this];
        }

        double[] ends = [Pcurve.Domain.Start, .. cuts, Pcurve.Domain.End];
        return ends.Skip(1).Select((end, i) => Part(new Interval(ends[i], end)));
    }
}
