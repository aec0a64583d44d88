namespace CadSplines;

/// <summary>Closes the gaps of a loop. This is the one place that decides whether two edges meet.</summary>
internal static class LoopClosure
{
    /// <summary>A gap up to this fraction of the loop's extent in u and in v is the sender's inaccuracy, not a missing edge.</summary>
    private const double WidestGapFraction = 1e-2;

    /// <summary>The loop's edges, with a straight one in (u, v) across every gap that is wider than round-off.</summary>
    public static LoopEdge[] Close(TrimLoop loop, NurbsSurface surface)
    {
        LoopEdge[] edges = new LoopEdge[loop.EdgeSpan.Length];
        for (int i = 0; i < edges.Length; i++)
        {
            edges[i] = new LoopEdge(loop.EdgeSpan[i], EdgeOrigin.Stated);
        }

        return Close(edges, surface);
    }

    /// <inheritdoc cref="Close(TrimLoop, NurbsSurface)"/>
    public static LoopEdge[] Close(LoopEdge[] edges, NurbsSurface surface)
    {
        List<LoopEdge>? closed = null;
        Uv widestGap = default;
        for (int i = 0; i < edges.Length; i++)
        {
            Uv end = edges[i].Pcurve.EndUv, next = edges[(i + 1) % edges.Length].Pcurve.StartUv;
            closed?.Add(edges[i]);
            if (Meet(end, next, surface))
            {
                continue;
            }

            if (closed is null)
            {
                UvBox extent = LoopEdge.HullOf(edges);
                widestGap = WidestGapFraction * (extent.Max - extent.Min);
                closed = [.. edges.AsSpan(0, i + 1)];
            }

            closed.Add(new LoopEdge(TrimEdge.Between(end, next), IsWithin(next - end, widestGap) ? EdgeOrigin.Gap : EdgeOrigin.Missing));
        }

        return closed is null ? edges : [.. closed];
    }

    /// <summary>A closed loop whose pcurves are all continuous: one that jumps at a knot is split there, and the jump is closed.</summary>
    public static LoopEdge[] CloseJumps(LoopEdge[] closed, NurbsSurface surface)
    {
        LoopEdge[] continuous = Array.Exists(closed, edge => edge.Pcurve.Knots.MayJump()) ? [.. closed.SelectMany(SplitAtJumps)] : closed;
        return continuous.Length == closed.Length ? closed : Close(continuous, surface);
    }

    /// <summary>Whether the end of one edge and the start of the next are one point, to round-off.</summary>
    public static bool Meet(Uv end, Uv next, NurbsSurface surface) =>
        end == next || IsWithin(next - end, new Uv(surface.RoundOffAlong(SurfaceDirection.U), surface.RoundOffAlong(SurfaceDirection.V)));

    private static bool IsWithin(Uv step, Uv limit) => Math.Abs(step.U) <= limit.U && Math.Abs(step.V) <= limit.V;

    private static IEnumerable<LoopEdge> SplitAtJumps(LoopEdge edge)
    {
        NurbsCurve[] parts = edge.Pcurve.Knots.MayJump() ? edge.Pcurve.SplitAtBreaks() : [edge.Pcurve];
        return parts.Length == 1 ? [edge] : parts.Select(part => edge with { Edge = new TrimEdge(part) });
    }
}
