namespace CadSplines.Topology;

/// <summary>Joins the trims of one stated face that run back along each other: inserted seams, and the cuts between its parts.</summary>
internal static class UnstatedSeams
{
    /// <summary>Where a trim is compared with another. These avoid the middle, about which shapes are often symmetrical.</summary>
    private static readonly double[] InnerFractions = [0.3, 0.6];

    /// <param name="coedges">The free coedges of all the face's parts that lie on no stated edge.</param>
    /// <param name="tolerance">The distance within which two sides are one.</param>
    public static void Join(IReadOnlyList<PendingCoedge> coedges, double tolerance)
    {
        // The two sides of a seam are cut differently where they belong to different parts, or a stated vertex lies on one.
        BoxTree ends = new([.. coedges.SelectMany(coedge => (Point3[])[coedge.Image.Start, coedge.Image.End])]);
        PendingCoedge[] sides = [.. coedges.SelectMany(coedge => CoedgeCutting.Beside(coedge, ends, tolerance, tolerance))];
        BoxTree starts = new(Array.ConvertAll(sides, side => side.Image.Start));
        foreach (PendingCoedge side in sides.Where(side => side.IsFree))
        {
            // A cut that was too near to an end to be made leaves the ends up to twice the tolerance apart.
            if (NearestRunningBack(side, sides, starts, 2 * tolerance, other => other.IsFree) is { } back)
            {
                PendingEdge seam = new(curve: null);
                seam.Add(side, isReversed: false);
                seam.Add(back, isReversed: true);
            }
        }
    }

    /// <summary>Of the available coedges that run back along one, that whose ends are nearest to its own; null if there is none.</summary>
    /// <param name="side">The coedge.</param>
    /// <param name="others">The candidates, among which it may be.</param>
    /// <param name="starts">Their starts.</param>
    /// <param name="tolerance">The distance within which two sides are one.</param>
    /// <param name="isAvailable">Whether a candidate has no mate yet.</param>
    public static PendingCoedge? NearestRunningBack(
        PendingCoedge side, PendingCoedge[] others, BoxTree starts, double tolerance, Predicate<PendingCoedge> isAvailable)
    {
        (PendingCoedge? Coedge, double Gaps) nearest = (null, double.PositiveInfinity);
        foreach (int index in starts.Near(side.Image.End, tolerance))
        {
            PendingCoedge other = others[index];
            double gaps = other.Image.Start.DistanceTo(side.Image.End) + other.Image.End.DistanceTo(side.Image.Start);
            if (gaps < nearest.Gaps && other != side && isAvailable(other) && Retraces(other.Image, side.Image, tolerance))
            {
                nearest = (other, gaps);
            }
        }

        return nearest.Coedge;
    }

    private static bool Retraces(TrimImage back, TrimImage forth, double tolerance) =>
        back.End.DistanceTo(forth.Start) <= tolerance
        && Array.TrueForAll(InnerFractions, fraction =>
        {
            // Inserted sides have the same speed, which spares the search.
            Point3 point = forth.PointAt(forth.Pcurve.Domain.At(fraction));
            return back.PointAt(back.Pcurve.Domain.At(1 - fraction)).DistanceTo(point) <= tolerance
                || back.NearestWithin(point, tolerance) is not null;
        });
}
