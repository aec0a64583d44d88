namespace CadSplines;

/// <summary>Finds a rim that runs the wrong way, in a loop that joins two rims of a closed surface.</summary>
/// <remarks>
/// A rim ends where it starts, so chaining cannot tell its direction, and IGES has no clockwise circle. But no loop goes twice round a
/// surface without crossing itself.
/// </remarks>
internal static class Rims
{
    /// <summary>A rim's ends meet within this fraction of the loop's size.</summary>
    private const double ClosedFraction = 1e-3;

    /// <summary>The curves of the last rim; null unless the loop goes round twice.</summary>
    /// <param name="chart">The surface.</param>
    /// <param name="curves">The loop's curves, head to tail.</param>
    /// <param name="images">The projection of each.</param>
    public static (int First, int Count)? ToReverse(SurfaceChart chart, NurbsCurve[] curves, ProjectedPiece[][] images)
    {
        foreach (SurfaceDirection direction in chart.Seams)
        {
            double period = chart.Surface.DomainAlong(direction).Length;
            double[] turns = Array.ConvertAll(images, image => image.Sum(piece => Advance(piece, direction)) / period);
            if (Math.Abs(Math.Round(turns.Sum())) == 2 && LastRim(curves, turns) is { } rim)
            {
                return rim;
            }
        }

        return null;
    }

    private static double Advance(ProjectedPiece piece, SurfaceDirection direction) =>
        piece.IsSingular ? 0 : piece.Pcurve.EndUv[direction] - piece.Pcurve.StartUv[direction];

    /// <summary>The last run of curves that goes round once and ends where it starts.</summary>
    private static (int First, int Count)? LastRim(NurbsCurve[] curves, double[] turns)
    {
        double gap = ClosedFraction * NurbsCurve.HullOf(curves).Diagonal;
        Point3[] starts = Array.ConvertAll(curves, curve => curve.StartPoint);
        for (int last = curves.Length - 1; last > 0; last--)
        {
            Point3 end = curves[last].EndPoint;
            double turned = 0;
            for (int first = last; first > 0; first--)
            {
                turned += turns[first];
                if (Math.Abs(Math.Round(turned)) == 1 && starts[first].DistanceTo(end) <= gap)
                {
                    return (first, last - first + 1);
                }
            }
        }

        return null;
    }
}
