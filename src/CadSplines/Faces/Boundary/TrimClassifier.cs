namespace CadSplines;

/// <summary>Decides for each edge of a face's closed loops whether it is a boundary, a seam or singular.</summary>
/// <remarks>
/// The edges' images in space decide, not the sides of the domain. So a slit that joins a hole to the outer loop is a seam too, and
/// the side of half a closed cylinder is none.
/// </remarks>
internal sealed class TrimClassifier
{
    /// <summary>The two pcurves of a seam are rounded apart, by more than the control points of a pole are.</summary>
    private const double SeamToleranceFactor = 10;

    /// <summary>An edge that covers less than this fraction of the domain is short in (u, v) too, and so not singular.</summary>
    private const double ShortestSingularFraction = 1e-4;

    /// <summary>Where an edge is sampled between its ends. These avoid the middle, about which shapes are often symmetrical.</summary>
    private static readonly double[] InnerFractions = [0.3, 0.6];

    private readonly NurbsSurface _surface;
    private readonly LoopEdge[][] _loops;
    private readonly SampledEdge[] _edges;
    private readonly BoxTree _chordMiddles;
    private readonly double _pointTolerance, _seamTolerance;

    private TrimClassifier(NurbsSurface surface, LoopEdge[][] loops)
    {
        _surface = surface;
        _loops = loops;
        _edges = [.. loops.SelectMany(loop => loop, (_, edge) => Sample(edge.Pcurve))];
        _chordMiddles = new BoxTree(_edges.Select(edge => Box3.Empty.Union(edge.ChordMiddle)));

        // The face's own size, since a small face may lie on a vast surface.
        double size = Box3.Enclosing(_edges.Select(edge => edge.Box)).Diagonal;
        _pointTolerance = Math.Max(SurfaceTolerance.Relative * size, surface.Net.DefaultTolerance);
        _seamTolerance = SeamToleranceFactor * _pointTolerance;
    }

    /// <summary>The trims of closed loops whose pcurves are continuous.</summary>
    public static BoundaryLoop[] Classify(NurbsSurface surface, SurfaceSides sides, LoopEdge[][] loops)
    {
        TrimClassifier whole = new(surface, loops);
        LoopEdge[][] cut = sides.HasSeamOrPole ? new SideCutter(surface, sides, whole._seamTolerance / 2).Cut(loops) : loops;
        bool isUncut = cut.Sum(loop => loop.Length) == whole._edges.Length;
        return (isUncut ? whole : new TrimClassifier(surface, cut)).ToLoops();
    }

    private BoundaryLoop[] ToLoops()
    {
        int next = 0;
        return Array.ConvertAll(_loops, loop => new BoundaryLoop(Array.ConvertAll(loop, edge => new Trim(_surface, edge, KindOf(next++)))));
    }

    private TrimKind KindOf(int index)
    {
        SampledEdge edge = _edges[index];
        if (edge.Box.Diagonal <= _pointTolerance)
        {
            return IsLongInUv(edge.Pcurve) ? TrimKind.Singular : TrimKind.Boundary;
        }

        Box3 nearMiddle = _chordMiddles[index].Inflate(_seamTolerance);
        bool isRetraced = _chordMiddles.Any(nearMiddle, other => other != index && Retraces(_edges[other], edge));
        return isRetraced ? TrimKind.Seam : TrimKind.Boundary;
    }

    private bool IsLongInUv(NurbsCurve pcurve)
    {
        UvBox domain = _surface.Domain;
        Uv extent = domain.Clamp(pcurve.UvHull.Max) - domain.Clamp(pcurve.UvHull.Min);
        return extent.U > ShortestSingularFraction * domain.U.Length || extent.V > ShortestSingularFraction * domain.V.Length;
    }

    /// <summary>Whether one edge runs back along another in space.</summary>
    private bool Retraces(SampledEdge back, SampledEdge forth)
    {
        if (back.Start.DistanceTo(forth.End) > _seamTolerance || back.End.DistanceTo(forth.Start) > _seamTolerance)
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
            return _surface.PointAt(Uv.Of(foot.Point)).DistanceTo(_surface.PointAt(uv)) <= _seamTolerance
                && forth.Pcurve.DerivativeAt(t).Dot(back.Pcurve.DerivativeAt(foot.Parameter)) < 0;
        });
    }

    private SampledEdge Sample(NurbsCurve pcurve)
    {
        Point3 start = _surface.PointAt(pcurve.StartUv), end = _surface.PointAt(pcurve.EndUv);
        Box3 box = Box3.Empty.Union(start).Union(end);
        foreach (double fraction in InnerFractions)
        {
            box = box.Union(_surface.PointAt(pcurve.UvAt(pcurve.Domain.At(fraction))));
        }

        return new SampledEdge(pcurve, start, end, box);
    }

    /// <summary>An edge's ends in space, and the box of all its samples.</summary>
    private sealed record SampledEdge(NurbsCurve Pcurve, Point3 Start, Point3 End, Box3 Box)
    {
        /// <summary>A point that the two edges of a seam have in common, whatever their directions and speeds.</summary>
        public Point3 ChordMiddle => Point3.Lerp(Start, End, 0.5);
    }
}
