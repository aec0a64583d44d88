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
    /// <param name="pieces">Their projections, in order.</param>
    public static (int First, int Count)? ToReverse(SurfaceChart chart, NurbsCurve[] curves, ProjectedPiece[] pieces)
    {
        foreach (SurfaceDirection direction in chart.Seams)
        {
            double period = chart.Surface.DomainAlong(direction).Length;
            double advance = 0;
            foreach (ProjectedPiece piece in pieces)
            {
                advance += Advance(piece, direction);
            }

            if (Math.Abs(Math.Round(advance / period)) == 2 && LastRim(curves, TurnsOf(curves, pieces, direction, period)) is { } rim)
            {
                return rim;
            }
        }

        return null;
    }

    private static double[] TurnsOf(NurbsCurve[] curves, ProjectedPiece[] pieces, SurfaceDirection direction, double period)
    {
        // A curve that is listed twice has the same pieces both times.
        ILookup<NurbsCurve, ProjectedPiece> bySource = pieces.ToLookup(piece => piece.Source);
        ILookup<NurbsCurve, NurbsCurve> uses = curves.ToLookup(curve => curve);
        return Array.ConvertAll(curves, curve => bySource[curve].Sum(piece => Advance(piece, direction)) / uses[curve].Count() / period);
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
