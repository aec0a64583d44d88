using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>Clips a face's loops against each other: what lies outside the face, or beside material of no width, is taken away.</summary>
/// <param name="Loops">The closed loops that remain, in no order. Null if the stated loops stand.</param>
/// <param name="HasFailed">Whether the stated loops stand only because they are too tangled to be clipped.</param>
internal sealed record LoopClipping(LoopEdge[][]? Loops, bool HasFailed = false)
{
    /// <summary>Loops within this fraction of the face's extent in u and in v coincide. That allows for nine printed digits.</summary>
    private const double RelativeTolerance = 1e-8;

    /// <summary>Loops that are just one tolerance apart may coincide as seen from one and not from the other. Another settles it.</summary>
    private static readonly double[] ToleranceFactors = [1, 3.7, 0.23];

    private static readonly LoopClipping Needless = new(Loops: null), Failed = new(Loops: null, HasFailed: true);

    public static LoopClipping Of(FaceBoundary stated)
    {
        NurbsSurface surface = stated.Surface;
        UvBox hull = LoopEdge.HullOf(stated.Edges[0]);
        bool isInDomain = surface.Domain.Contains(hull.Min) && surface.Domain.Contains(hull.Max);
        bool isOuterClamped = !isInDomain && IsClamped(stated.Edges[0], surface);
        return stated.Edges.Length == 1 && !isOuterClamped ? Needless : Of(stated, isOuterClamped);
    }

    private static bool IsClamped(LoopEdge[] loop, NurbsSurface surface)
    {
        Uv overshoot = Pcurves.Overshoot(loop.Select(edge => edge.Pcurve), surface.Domain, SurfaceSides.AlongSideFraction);
        return Math.Max(overshoot.U, overshoot.V) > SurfaceSides.AlongSideFraction;
    }

    private static LoopClipping Of(FaceBoundary stated, bool isOuterClamped)
    {
        NurbsSurface surface = stated.Surface;
        TrimRegion outer = new(surface, [stated.Loops[0]]);
        Uv tolerance = new(ToleranceAlong(U), ToleranceAlong(V));
        bool[] isClear = ClearHoles(stated, outer, tolerance);
        BoundaryLoop[] involved = [.. stated.Loops.Where((_, i) => !isClear[i])];
        if (involved.Length == 1 && !isOuterClamped)
        {
            return Needless;
        }

        foreach (double factor in ToleranceFactors)
        {
            UvMetric metric = UvMetric.InUnitsOf(factor * tolerance);
            if (!Real.IsFinite(metric.Scale.U + metric.Scale.V)
                || new LoopOverlay(surface, involved, metric, isOuterClamped) is not { IsExhausted: false } overlay)
            {
                break;
            }

            // If nothing remains, the stated loops still say where the face is.
            (BoundaryLoop[] whole, LoopRun[] runs) = overlay.Bounding();
            if (whole.Length == involved.Length || whole.Length + runs.Length == 0)
            {
                return Needless;
            }

            if (new RunChains(metric).Cycles(runs) is { } cycles)
            {
                IEnumerable<LoopEdge[]> joined = cycles.Select(cycle => Joined(cycle, surface)).Where(edges => edges.Length > 0);
                LoopEdge[][] loops = [.. joined, .. whole.Select(EdgesOf), .. stated.Edges.Where((_, i) => isClear[i])];
                return loops.Length > 0 ? new LoopClipping(loops) : Needless;
            }
        }

        return Failed;

        double ToleranceAlong(SurfaceDirection direction) =>
            (RelativeTolerance * outer.Box[direction].Length) + (8 * surface.RoundOffAlong(direction));
    }

    /// <summary>For each loop, whether it is a hole whose box is in the outer loop and clear of every other. Nearly all are.</summary>
    private static bool[] ClearHoles(FaceBoundary stated, TrimRegion outer, Uv tolerance)
    {
        UvBox[] boxes = Array.ConvertAll(stated.Edges, edges => Widened(LoopEdge.HullOf(edges)));
        BoxTree holes = new(boxes.Select((box, i) => i == 0 ? Box3.Empty : box.ToBox3()));
        return [.. boxes.Select((box, i) => i > 0 && IsInOuterLoop(box) && !holes.Any(holes[i], other => other != i))];

        bool IsInOuterLoop(UvBox box) => outer.Winding(box.Centre) == 1 && !outer.IsCrossed(box.U, box.V);

        UvBox Widened(UvBox box) => UvBox.Around([box.Min - tolerance, box.Max + tolerance]);
    }

    private static LoopEdge[] EdgesOf(BoundaryLoop loop) => Array.ConvertAll(loop.Trims, trim => trim.Edge);

    private static LoopEdge[] Joined(List<LoopRun> cycle, NurbsSurface surface) =>
        LoopClosure.Close([.. cycle.SelectMany(run => run.Loop.EdgesOf(run.Positions))], surface);
}
