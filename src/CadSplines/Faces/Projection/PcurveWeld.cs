namespace CadSplines;

/// <summary>Makes projected pcurves meet exactly where only the last digits of their 3D curves keep them apart.</summary>
/// <remarks>Each such gap would otherwise get an edge of its own, which every later step has to carry.</remarks>
internal static class PcurveWeld
{
    /// <summary>As a fraction of the chain's extent in u and in v. A move this small still counts as exact.</summary>
    private const double WidestGapFraction = 5e-10;

    /// <summary>Replaces the edges whose ends have to move.</summary>
    /// <param name="edges">Edges that follow each other.</param>
    /// <param name="isClosed">Whether the first follows the last.</param>
    /// <param name="surface">Their surface.</param>
    public static void Apply(TrimEdge[] edges, bool isClosed, NurbsSurface surface)
    {
        UvBox hull = TrimEdge.HullOf(edges);
        Uv widest = WidestGapFraction * (hull.Max - hull.Min);
        for (int i = 0; i < (isClosed ? edges.Length : edges.Length - 1); i++)
        {
            int next = (i + 1) % edges.Length;
            (NurbsCurve before, NurbsCurve after) = (edges[i].Curve, edges[next].Curve);
            Uv gap = after.StartUv - before.EndUv;
            bool isNarrow = Math.Abs(gap.U) <= widest.U && Math.Abs(gap.V) <= widest.V;
            if (isNarrow && !LoopClosure.Meet(before.EndUv, after.StartUv, surface) && before.Knots.IsClamped && after.Knots.IsClamped)
            {
                Uv joint = new(JointIn(SurfaceDirection.U, before, after), JointIn(SurfaceDirection.V, before, after));
                edges[i] = Moved(edges[i], ^1, joint);
                edges[next] = Moved(edges[next], 0, joint);
            }
        }
    }

    /// <summary>The pcurve that varies less in a parameter keeps its value, so that a line along u or v stays one.</summary>
    private static double JointIn(SurfaceDirection direction, NurbsCurve before, NurbsCurve after) =>
        before.UvHull[direction].Length <= after.UvHull[direction].Length ? before.EndUv[direction] : after.StartUv[direction];

    private static TrimEdge Moved(TrimEdge edge, Index end, Uv to)
    {
        ControlNet net = edge.Curve.Net;
        if (Uv.Of(net.Points[end]) == to)
        {
            return edge;
        }

        Point3[] points = [.. net.Points];
        points[end] = to.ToPoint3();
        return new TrimEdge(new NurbsCurve(edge.Curve.Knots, new ControlNet(points, net.Weights)), edge.SpaceCurve);
    }
}
