namespace CadSplines;

/// <summary>Finds the gap in a surface that is nearly closed, and that a face takes for closed.</summary>
/// <remarks>A rim would otherwise break there, and both uses of a seam be projected on to the nearer side.</remarks>
internal static class SeamGap
{
    /// <summary>Sides that are further apart than this fraction of the surface's size are meant to be.</summary>
    private const double WidestFraction = 1e-3;

    /// <summary>A foot is on a seam within half the tolerance, and the seam's curve and the surface may each be off by a gap.</summary>
    private const double SlackPerGap = 4;

    /// <summary>Where an edge is compared with a side. One that only crosses it is not near at both.</summary>
    private static readonly double[] InnerFractions = [0.3, 0.6];

    /// <summary>The tolerance that a face needs at a seam, if its edges miss each other.</summary>
    /// <remarks>An edge or a vertex just beside the seam would cut a sliver off the face, or turn the face into that.</remarks>
    /// <param name="loops">Each loop's curves, head to tail.</param>
    /// <param name="size">The face's size.</param>
    public static double Slack(NurbsCurve[][] loops, double size)
    {
        double widest = 0, limit = WidestFraction * size;
        foreach (NurbsCurve[] loop in loops)
        {
            for (int i = 0; i < loop.Length; i++)
            {
                // A wider gap is an edge that is left out, and no inaccuracy.
                double slack = SlackPerGap * loop[i].EndPoint.DistanceTo(loop[(i + 1) % loop.Length].StartPoint);
                widest = slack <= SlackPerGap * limit ? Math.Max(widest, slack) : widest;
            }
        }

        return Math.Min(widest, limit);
    }

    public static bool IsNearlyClosed(NurbsSurface surface) => NearlyClosedDirections(surface).Length > 0;

    /// <summary>The widest such gap; 0 if the surface is properly closed, or the face ends at the gap.</summary>
    public static double Of(NurbsSurface surface, NurbsCurve[][] loops)
    {
        // A bilinear patch goes round nothing.
        if (surface.Net.Points.Length == 4)
        {
            return 0;
        }

        double closed = SurfaceTolerance.Of(surface), widest = 0;
        foreach (SurfaceDirection direction in NearlyClosedDirections(surface))
        {
            if (new SurfaceSides(surface).IsClosed(direction))
            {
                continue;
            }

            Interval domain = surface.DomainAlong(direction);
            NurbsCurve side = surface.Isocurve(direction, domain.Start);
            double gap = side.DeviationFrom(surface.Isocurve(direction, domain.End));

            if (gap > closed && GoesRound(surface, direction, side, gap) && TakeForSeam(loops, side, 2 * gap, closed))
            {
                widest = Math.Max(widest, gap);
            }
        }

        return widest;
    }

    private static SurfaceDirection[] NearlyClosedDirections(NurbsSurface surface) =>
        new SurfaceSides(surface, WidestFraction * surface.Net.Box.Diagonal).ClosedDirections;

    /// <summary>A face that has no edge along a side does not end there, so it crosses the gap if it reaches it.</summary>
    private static bool TakeForSeam(NurbsCurve[][] loops, NurbsCurve side, double reach, double tolerance)
    {
        return loops.Any(loop => RunsToAndFro(loop, side, reach, tolerance)) || !loops.Any(loop => loop.Any(RunsAlongSide));

        bool RunsAlongSide(NurbsCurve curve) => curve.Net.Box.Diagonal > reach
            && Array.TrueForAll(InnerFractions, fraction => side.ClosestPoint(curve.PointAt(curve.Domain.At(fraction))).Distance <= reach);
    }

    /// <summary>The sides of a narrow strip are near each other too, but it goes round nothing.</summary>
    private static bool GoesRound(NurbsSurface surface, SurfaceDirection direction, NurbsCurve side, double gap) =>
        side.DeviationFrom(surface.Isocurve(direction, surface.DomainAlong(direction).Middle)) > 2 * gap;

    private static bool RunsToAndFro(NurbsCurve[] loop, NurbsCurve side, double reach, double tolerance)
    {
        Point3[] middles =
        [
            .. loop.Where(curve => curve.Net.Box.Diagonal > reach)
                .Select(curve => curve.PointAt(curve.Domain.Middle))
                .Where(middle => side.ClosestPoint(middle).Distance <= reach),
        ];
        BoxTree tree = new(middles);
        return Array.Exists(middles, middle => tree.Near(middle, tolerance).Count > 1);
    }
}
