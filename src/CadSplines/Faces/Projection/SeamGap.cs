namespace CadSplines;

/// <summary>Finds the gap in a surface that is nearly closed, and that a loop takes for closed by running to and fro along it.</summary>
/// <remarks>Both uses of such an edge would otherwise be projected on to the nearer side.</remarks>
internal static class SeamGap
{
    /// <summary>Sides that are further apart than this fraction of the surface's size are meant to be.</summary>
    private const double WidestFraction = 1e-3;

    /// <summary>The widest such gap; 0 if the surface is properly closed, or no loop states a seam.</summary>
    public static double Of(NurbsSurface surface, NurbsCurve[][] loops)
    {
        // A bilinear patch goes round nothing.
        if (surface.Net.Points.Length == 4)
        {
            return 0;
        }

        double closed = SurfaceTolerance.Of(surface), widest = 0;
        foreach (SurfaceDirection direction in new SurfaceSides(surface, WidestFraction * surface.Net.Box.Diagonal).ClosedDirections)
        {
            if (new SurfaceSides(surface).IsClosed(direction))
            {
                continue;
            }

            Interval domain = surface.DomainAlong(direction);
            NurbsCurve side = surface.Isocurve(direction, domain.Start);
            double gap = side.DeviationFrom(surface.Isocurve(direction, domain.End));

            if (gap > closed && GoesRound(surface, direction, side, gap) && loops.Any(loop => RunsToAndFro(loop, side, 2 * gap, closed)))
            {
                widest = Math.Max(widest, gap);
            }
        }

        return widest;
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
