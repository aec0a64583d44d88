namespace CadSplines;

/// <summary>The constructions of conic arcs that are not a plain image of a <see cref="UnitArc"/>.</summary>
internal static class ConicArcs
{
    /// <summary>Not much further out, cosh t exceeds the largest coordinate.</summary>
    private const double HyperbolaReach = 200;

    /// <summary>Keeps the weights of a hyperbola at most cosh 1, so that the parameter stays near t.</summary>
    private const double LongestHyperbolaSpan = 2;

    public static NurbsCurve CircleThrough(Point3 start, Point3 through, Point3 end)
    {
        Vec3 first = Guard.Finite(through) - Guard.Finite(start), second = Guard.Finite(end) - through;
        if (!first.TryNormalize(out first) || !second.TryNormalize(out second) || first.Cross(second).Length <= 4 * Real.Epsilon)
        {
            throw GeometryRefusal.OutOfRange(nameof(through), through, $"a point off the line from {start} to {end}");
        }

        // The chords turn by half the sweep, and the first tangent is as far from the whole chord.
        double half = first.AngleTo(second);
        Vec3 along = (end - start) / (2 * Math.Sin(half));
        Vec3 bulge = along.Cross(first.Cross(second).Normalized());
        Vec3 x = (Math.Cos(half) * bulge) - (Math.Sin(half) * along);
        Vec3 y = (Math.Cos(half) * along) + (Math.Sin(half) * bulge);

        // Measured from the start, since the centre of a shallow arc is too far away to measure from.
        UnitArc arc = new(0, 2 * half);
        Point3[] points = [.. arc.Points.Select(point => start + (((point.X - 1) * x) + (point.Y * y)))];
        points[^1] = end;
        if (points.Length == 3)
        {
            points[1] = start + (Math.Tan(half) * y);
        }

        return new(arc.Knots, ControlNet.Checked(points, arc.Weights));
    }

    public static NurbsCurve Hyperbola(Point3 centre, Vec3 xAxis, Vec3 yAxis, Interval domain)
    {
        if (domain.Start < -HyperbolaReach || domain.End > HyperbolaReach)
        {
            string expected = Invariant($"an interval within [-{HyperbolaReach}, {HyperbolaReach}], beyond which the coordinates overflow");
            throw GeometryRefusal.OutOfRange(nameof(domain), domain, expected);
        }

        int spans = (int)Math.Ceiling(domain.Length / LongestHyperbolaSpan);
        Point3[] points = new Point3[(2 * spans) + 1];
        double[] weights = new double[points.Length], breaks = new double[spans + 1];
        for (int i = 0; i < points.Length; i++)
        {
            // As for a circle, with cosh in place of cos. The even points lie on the curve.
            double t = domain.At(i / (2.0 * spans));
            weights[i] = i % 2 == 0 ? 1 : Math.Cosh(domain.Length / spans / 2);
            points[i] = centre + (((Math.Cosh(t) * xAxis) + (Math.Sinh(t) * yAxis)) / weights[i]);
            if (i % 2 == 0)
            {
                breaks[i / 2] = t;
            }
        }

        return new(KnotVector.Piecewise(2, breaks), points, weights);
    }
}
