namespace CadSplines;

/// <summary>Decides for each edge of a face's closed loops whether it is a boundary, a seam or singular.</summary>
/// <remarks>
/// The edges' images in space decide, not the sides of the domain. So a slit that joins a hole to the outer loop is a seam too, and
/// the side of half a closed cylinder is none. Nothing is sampled until it is asked for: a mesher never asks for seams.
/// </remarks>
internal sealed class TrimClassifier(NurbsSurface surface, LoopEdge[][] loops)
{
    /// <summary>The two pcurves of a seam are rounded apart, by more than the control points of a pole are.</summary>
    private const double SeamToleranceFactor = 10;

    /// <summary>An edge that covers less than this fraction of the domain is short in (u, v) too, and so not singular.</summary>
    private const double ShortestSingularFraction = 1e-4;

    /// <summary>Where an edge is sampled between its ends. These avoid the middle, about which shapes are often symmetrical.</summary>
    public static readonly double[] InnerFractions = [0.3, 0.6];

    /// <summary>The distance in space within which two trims are one seam.</summary>
    public double SeamTolerance => SeamToleranceFactor * Samples.PointTolerance;

    private SampledLoops Samples => field ??= new SampledLoops([.. loops.SelectMany(loop => loop, (_, edge) => Sample(edge))], surface);

    public bool IsSingular(LoopEdge edge)
    {
        // Two or three points rule out nearly every edge, at a tolerance that is known without sampling the face.
        NurbsCurve pcurve = edge.Pcurve;
        Point3 start = surface.PointAt(pcurve.StartUv);
        double tolerance = SurfaceTolerance.Of(surface);
        return start.DistanceTo(surface.PointAt(pcurve.EndUv)) <= tolerance
            && start.DistanceTo(surface.PointAt(pcurve.UvAt(pcurve.Domain.At(InnerFractions[0])))) <= tolerance
            && IsLongInUv(pcurve)
            && Sample(edge).Box.Diagonal <= Samples.PointTolerance;
    }

    /// <summary>Whether an edge has a length in space, and another edge runs back along it.</summary>
    public bool IsSeam(LoopEdge edge)
    {
        SampledEdge own = Sample(edge);
        Box3 nearMiddle = Box3.Empty.Union(own.ChordMiddle).Inflate(SeamTolerance);
        return own.Box.Diagonal > Samples.PointTolerance
            && Samples.ChordMiddles.Any(nearMiddle, other => Retraces(Samples.Edges[other], own));
    }

    /// <summary>Whether two points of (u, v) that are one in space lie on opposite sides of the domain.</summary>
    public static bool AreAPeriodApart(Uv first, Uv second, UvBox domain) =>
        Math.Abs(first.U - second.U) > domain.U.Length / 2 || Math.Abs(first.V - second.V) > domain.V.Length / 2;

    private bool IsLongInUv(NurbsCurve pcurve)
    {
        UvBox domain = surface.Domain;
        Uv extent = domain.Clamp(pcurve.UvHull.Max) - domain.Clamp(pcurve.UvHull.Min);
        return extent.U > ShortestSingularFraction * domain.U.Length || extent.V > ShortestSingularFraction * domain.V.Length;
    }

    /// <summary>Whether one edge runs back along another in space.</summary>
    private bool Retraces(SampledEdge back, SampledEdge forth)
    {
        bool endsAgree = back.Start.DistanceTo(forth.End) <= SeamTolerance && back.End.DistanceTo(forth.Start) <= SeamTolerance;
        if (!endsAgree || back.Pcurve == forth.Pcurve)
        {
            return false;
        }

        // A slit is stated both ways. The gap beside an edge that is listed twice, or backwards, retraces it too, but is a fault.
        bool mayBeSlit = back.IsStated && forth.IsStated;
        if (!mayBeSlit && !AreAPeriodApart(back.Pcurve.EndUv, forth.Pcurve.StartUv, surface.Domain))
        {
            return false;
        }

        // The two pcurves of a seam are a period apart, and those of a slit coincide. Their speeds may differ.
        Uv period = back.Pcurve.EndUv - forth.Pcurve.StartUv;
        return Array.TrueForAll(InnerFractions, fraction =>
        {
            double t = forth.Pcurve.Domain.At(fraction);
            Uv uv = forth.Pcurve.UvAt(t);
            CurvePoint foot = back.Pcurve.ClosestPoint((uv + period).ToPoint3());
            return surface.PointAt(Uv.Of(foot.Point)).DistanceTo(surface.PointAt(uv)) <= SeamTolerance
                && forth.Pcurve.DerivativeAt(t).Dot(back.Pcurve.DerivativeAt(foot.Parameter)) < 0;
        });
    }

    private SampledEdge Sample(LoopEdge edge)
    {
        NurbsCurve pcurve = edge.Pcurve;
        Point3 start = surface.PointAt(pcurve.StartUv), end = surface.PointAt(pcurve.EndUv);
        Box3 box = Box3.Empty.Union(start).Union(end);
        foreach (double fraction in InnerFractions)
        {
            box = box.Union(surface.PointAt(pcurve.UvAt(pcurve.Domain.At(fraction))));
        }

        return new SampledEdge(pcurve, edge.IsStated, start, end, box);
    }

    /// <summary>An edge's ends in space, and the box of all its samples.</summary>
    private sealed record SampledEdge(NurbsCurve Pcurve, bool IsStated, Point3 Start, Point3 End, Box3 Box)
    {
        /// <summary>A point that the two edges of a seam have in common, whatever their directions and speeds.</summary>
        public Point3 ChordMiddle => Point3.Lerp(Start, End, 0.5);
    }

    private sealed class SampledLoops(SampledEdge[] edges, NurbsSurface surface)
    {
        public SampledEdge[] Edges => edges;

        /// <summary>Relative to the face's own size, since a small face may lie on a vast surface.</summary>
        public double PointTolerance { get; } = Math.Max(
            SurfaceTolerance.Relative * Box3.Enclosing(edges.Select(edge => edge.Box)).Diagonal, surface.Net.DefaultTolerance);

        public BoxTree ChordMiddles => field ??= new BoxTree(edges.Select(edge => Box3.Empty.Union(edge.ChordMiddle)));
    }
}
