namespace CadSplines;

/// <summary>The exact curve of a polyline with bulges. Vertex i is at the parameter i.</summary>
/// <remarks>A bulge is the tangent of a quarter of its segment's sweep, anticlockwise about the normal.</remarks>
internal static class BulgedCurve
{
    // Lets a quarter circle whose bulge was printed to eight places remain one span.
    private const double WidestSpan = UnitArc.QuarterTurn * (1 + 1e-6);

    /// <summary>Of degree 1 if no segment bulges, and otherwise a rational quadratic. It needs at least two vertices.</summary>
    public static NurbsCurve Of(ReadOnlySpan<Point3> vertices, ReadOnlySpan<double> bulges, Vec3 normal)
    {
        bool straight = true;
        foreach (double bulge in bulges)
        {
            straight &= bulge == 0;
        }

        return straight ? new(KnotVector.Piecewise(1, vertices.Length - 1), vertices) : WithArcs(vertices, bulges, normal);
    }

    private static Vec3 Turned(Vec3 vector, double angle, Vec3 normal) =>
        (Math.Cos(angle) * vector) + (Math.Sin(angle) * normal.Cross(vector));

    // All is measured along chords, since the centre of a shallow arc is too far away to measure from.
    private static NurbsCurve WithArcs(ReadOnlySpan<Point3> vertices, ReadOnlySpan<double> bulges, Vec3 normal)
    {
        List<Point3> points = [vertices[0]];
        List<double> weights = [1], breaks = [0];
        for (int i = 0; i + 1 < vertices.Length; i++)
        {
            double bulge = bulges[i];
            double half = 2 * Math.Atan(bulge), sine = 2 * bulge / (1 + (bulge * bulge));
            int spans = Math.Max(1, (int)Math.Ceiling(2 * Math.Abs(half) / WidestSpan));
            Vec3 chord = vertices[i + 1] - vertices[i];
            for (int span = 1; span <= spans; span++)
            {
                // The chord over a sweep of 2a is as long as sin a, and leaves the first tangent at the angle a.
                double angle = half * span / spans;
                Point3 from = points[^1];
                Point3 to = span == spans
                    ? vertices[i + 1]
                    : vertices[i] + (Math.Sin(angle) / sine * Turned(chord, angle - half, normal));
                points.Add(Point3.Lerp(from, to, 0.5) + (Math.Tan(half / spans) / 2 * (to - from).Cross(normal)));
                points.Add(to);
                weights.Add(Math.Cos(half / spans));
                weights.Add(1);
                breaks.Add(i + ((double)span / spans));
            }
        }

        return new(KnotVector.Piecewise(2, [.. breaks]), ControlNet.Checked([.. points], [.. weights]));
    }
}
