namespace CadSplines.Topology;

/// <summary>Two free coedges that follow each other from end to end.</summary>
/// <param name="First">One coedge.</param>
/// <param name="Second">The other.</param>
/// <param name="Gap">The largest distance that was sampled between them, their ends included.</param>
/// <param name="RunOpposite">Whether they run in opposite directions, as they do where their faces agree on the outside.</param>
internal sealed record CoedgeMatch(FreeCoedge First, FreeCoedge Second, double Gap, bool RunOpposite)
{
    /// <summary>Across a gap wider than this fraction of their size, it cannot be told which end meets which.</summary>
    public const double WidestGapFraction = 1.0 / 3;

    /// <summary>The gap at their ends, in the better of the two directions. The gap of a match is no less, and costs far more.</summary>
    public static double GapAtEnds(FreeCoedge first, FreeCoedge second) =>
        Math.Min(GapAtEnds(first, second, runOpposite: false), GapAtEnds(first, second, runOpposite: true));

    /// <summary>Null if the two are further apart than a tolerance anywhere.</summary>
    public static CoedgeMatch? Within(FreeCoedge first, FreeCoedge second, double tolerance)
    {
        double widestGap = WidestGapFraction * Math.Max(first.Size, second.Size);
        tolerance = Math.Min(tolerance, widestGap);
        double ifAlong = GapAtEnds(first, second, runOpposite: false), ifOpposite = GapAtEnds(first, second, runOpposite: true);
        double atEnds = Math.Min(ifAlong, ifOpposite);
        if (atEnds > tolerance || second.Image.NearestWithin(first.Probe.Point, tolerance, nearEnough: atEnds) is not { } foot)
        {
            return null;
        }

        // The ends of nearly closed coedges agree both ways round, and by chance may agree better the wrong way.
        bool isClosed = Math.Max(ifAlong, ifOpposite) <= widestGap;
        bool runOpposite = isClosed ? first.Probe.Span.Chord.Dot(foot.Span.Chord) < 0 : ifOpposite < ifAlong;
        double gap = Math.Max(runOpposite ? ifOpposite : ifAlong, foot.Distance);
        bool staysNear = gap <= tolerance && TryWiden(ref gap, first, second, tolerance) && TryWiden(ref gap, second, first, tolerance);
        return staysNear ? new CoedgeMatch(first, second, gap, runOpposite) : null;
    }

    private static double GapAtEnds(FreeCoedge first, FreeCoedge second, bool runOpposite)
    {
        (Point3 start, Point3 end) = runOpposite ? (second.Image.End, second.Image.Start) : (second.Image.Start, second.Image.End);
        return Math.Max(first.Image.Start.DistanceTo(start), first.Image.End.DistanceTo(end));
    }

    /// <summary>Widens a gap to the distance from each sample of a coedge to another. False if one is beyond a tolerance.</summary>
    private static bool TryWiden(ref double gap, FreeCoedge from, FreeCoedge to, double tolerance)
    {
        foreach (TrimFoot sample in from.Probes)
        {
            if (to.Image.NearestWithin(sample.Point, tolerance, nearEnough: gap) is not { } foot)
            {
                return false;
            }

            gap = Math.Max(gap, foot.Distance);
        }

        return true;
    }
}
