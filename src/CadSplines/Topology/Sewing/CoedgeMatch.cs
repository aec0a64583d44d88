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

    /// <summary>Null if the two are further apart than a tolerance anywhere.</summary>
    public static CoedgeMatch? Within(FreeCoedge first, FreeCoedge second, double tolerance)
    {
        tolerance = Math.Min(tolerance, WidestGapFraction * Math.Max(first.Size, second.Size));
        (TrimImage one, TrimImage other) = (first.Image, second.Image);
        double ifAlong = Math.Max(one.Start.DistanceTo(other.Start), one.End.DistanceTo(other.End));
        double ifOpposite = Math.Max(one.Start.DistanceTo(other.End), one.End.DistanceTo(other.Start));
        if (Math.Min(ifAlong, ifOpposite) > tolerance || other.NearestWithin(first.Probe.Point, tolerance) is not { } foot)
        {
            return null;
        }

        // The ends of closed coedges agree both ways round.
        bool isClosed = Math.Max(ifAlong, ifOpposite) <= tolerance;
        bool runOpposite = isClosed ? first.Probe.Span.Chord.Dot(foot.Span.Chord) < 0 : ifOpposite < ifAlong;
        if (Farthest(first, other, tolerance) is not double forth || Farthest(second, one, tolerance) is not double back)
        {
            return null;
        }

        return new CoedgeMatch(first, second, Math.Max(runOpposite ? ifOpposite : ifAlong, Math.Max(forth, back)), runOpposite);
    }

    /// <summary>The distance from the farthest sample of a coedge to another; null if that is beyond a tolerance.</summary>
    private static double? Farthest(FreeCoedge from, TrimImage to, double tolerance)
    {
        double farthest = 0;
        foreach (TrimFoot sample in from.Probes)
        {
            if (to.NearestWithin(sample.Point, tolerance) is not { } foot)
            {
                return null;
            }

            farthest = Math.Max(farthest, foot.Distance);
        }

        return farthest;
    }
}
