namespace CadSplines.Topology;

/// <summary>Finds where free coedges must be cut so that they can match: at the ends and corners of others, and at their own corners.</summary>
/// <param name="free">The free coedges.</param>
/// <param name="tolerance">How far from a coedge the end of another may lie.</param>
/// <param name="bound">The widest gap that will be closed.</param>
internal sealed class TJunctions(FreeCoedges free, double tolerance, double bound)
{
    /// <summary>The chords of two spans turn by less than this, in radians, unless there is a corner between them.</summary>
    private const double CornerAngle = 0.6;

    /// <summary>A part below this fraction of its coedge, and within the bound, may be no more than the ends' inaccuracy.</summary>
    private const double ShortFraction = 0.05;

    /// <summary>A coedge runs along a part if it passes the part's middle within this fraction of the part's length.</summary>
    private const double AlongFraction = 0.125;

    /// <summary>For each free coedge, the rising parameters at which to cut it.</summary>
    public List<double>[] Find(CancellationToken cancellation)
    {
        Point3[][] junctions = AllCores.Map(free.Count, i => JunctionsOf(free[i]).ToArray(), cancellation: cancellation);
        Point3[] points = [.. junctions.SelectMany(own => own)];
        BoxTree tree = new(points);
        return AllCores.Map(free.Count, i => CutsOf(free[i], PointsNear(free[i])), cancellation: cancellation);

        // Span by span, since the box of a long curve holds much that is nowhere near it.
        IEnumerable<Point3> PointsNear(FreeCoedge coedge) =>
            coedge.Image.Spans.SelectMany(span => tree.Touching(span.Box.Inflate(tolerance))).Select(index => points[index]).Distinct();
    }

    /// <summary>The ends and the corners. A whole loop may be one pcurve, with a corner at each vertex.</summary>
    private IEnumerable<Point3> JunctionsOf(FreeCoedge coedge)
    {
        yield return coedge.Image.Start;
        yield return coedge.Image.End;
        BoundarySpan? previous = null;
        foreach (BoundarySpan span in coedge.Image.Spans.Where(span => span.Chord.Length > tolerance))
        {
            if (previous is not null && previous.Chord.AngleTo(span.Chord) > CornerAngle)
            {
                yield return span.Start;
            }

            previous = span;
        }
    }

    private List<double> CutsOf(FreeCoedge coedge, IEnumerable<Point3> junctions)
    {
        TrimImage image = coedge.Image;
        List<Station> candidates = [];
        foreach (Point3 junction in junctions)
        {
            bool isAtEnd = junction == image.Start || junction == image.End;
            if (!isAtEnd && image.NearestWithin(junction, tolerance) is { } foot)
            {
                candidates.Add(new Station(image.ParameterOf(foot), foot.Point, foot.Distance));
            }
        }

        List<double> cuts = [];
        Station last = new(image.Pcurve.Domain.Start, image.Start, 0), end = new(image.Pcurve.Domain.End, image.End, 0);
        foreach (Station candidate in candidates.OrderBy(candidate => candidate.T))
        {
            if (IsWorthCutting(coedge, last, candidate) && IsWorthCutting(coedge, candidate, end))
            {
                cuts.Add(candidate.T);
                last = candidate;
            }
        }

        return cuts;
    }

    /// <summary>Whether the part between two places can become an edge. A short one can only if another coedge runs along it.</summary>
    private bool IsWorthCutting(FreeCoedge coedge, Station from, Station to)
    {
        if (from.T >= to.T)
        {
            return false;
        }

        // By way of the middle, since the ends of a closed coedge are one point.
        Point3 middle = coedge.Image.PointAt(Real.Lerp(from.T, to.T, 0.5));
        double length = from.Point.DistanceTo(middle) + middle.DistanceTo(to.Point);
        double gap = Math.Max(from.Gap, to.Gap);
        if (length * CoedgeMatch.WidestGapFraction <= gap || length <= free.Resolution)
        {
            return false;
        }

        bool isShort = length <= Math.Min(bound, ShortFraction * coedge.Size);
        return !isShort || free.Passing(middle, Math.Min(tolerance, gap + (AlongFraction * length))).Any(other => other.Coedge != coedge);
    }

    /// <summary>A place on a coedge, and its distance from the junction that asks for a cut there.</summary>
    private readonly record struct Station(double T, Point3 Point, double Gap);
}
