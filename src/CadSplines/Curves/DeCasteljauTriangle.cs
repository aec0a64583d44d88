namespace CadSplines;

/// <summary>The points of de Casteljau's construction on one Bézier segment, which evaluates it and subdivides it at once.</summary>
public sealed class DeCasteljauTriangle
{
    internal DeCasteljauTriangle(ControlNet segment, double fraction)
    {
        int count = segment.Points.Length;
        Point3[][] points = new Point3[count][];
        double[][] weights = new double[count][];
        (points[0], weights[0]) = (segment.Points, [.. segment.Points.Select((_, i) => segment.WeightAt(i))]);
        for (int level = 1; level < count; level++)
        {
            (points[level], weights[level]) = (new Point3[count - level], new double[count - level]);
            for (int i = 0; i < count - level; i++)
            {
                // Homogeneous points interpolate linearly, so the projected point divides the leg in the ratio of the weighted fractions.
                double second = weights[level - 1][i + 1];
                double weight = Real.Lerp(weights[level - 1][i], second, fraction);
                weights[level][i] = weight;
                points[level][i] = Point3.Lerp(points[level - 1][i], points[level - 1][i + 1], fraction * second / weight);
            }
        }

        Levels = Array.AsReadOnly(Array.ConvertAll(points, IReadOnlyList<Point3> (level) => Array.AsReadOnly(level)));
        Before = NurbsCurve.Bezier([.. points.Select(level => level[0])], [.. weights.Select(level => level[0])]);
        After = NurbsCurve.Bezier([.. points.Select(level => level[^1])], [.. weights.Select(level => level[^1])]).Reverse();
    }

    /// <summary>The segment's p + 1 Bézier points, then the p points between them, and so on down to one.</summary>
    public IReadOnlyList<IReadOnlyList<Point3>> Levels { get; }

    /// <summary>The point of the curve: the triangle's apex.</summary>
    public Point3 Point => Levels[^1][0];

    /// <summary>The segment up to the point, as a Bézier curve on [0, 1].</summary>
    public NurbsCurve Before { get; }

    /// <summary>The segment from the point on, as a Bézier curve on [0, 1].</summary>
    public NurbsCurve After { get; }
}
