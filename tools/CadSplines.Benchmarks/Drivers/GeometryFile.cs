namespace CadSplines.Benchmarks;

/// <summary>
/// A driver's input: the degree, point count and knots of each direction; x, y, z and weight of each control point; and then the
/// parameters or points to work on.
/// </summary>
internal sealed class GeometryFile(string path)
{
    private readonly double[] _numbers = NumberFile.Read(path);
    private int _cursor;

    public static IEnumerable<double> NumbersOf(NurbsCurve curve) =>
        [.. NumbersOf(curve.Knots), .. NumbersOf(curve.ControlPoints, curve.Weights.ToArray())];

    public static IEnumerable<double> NumbersOf(NurbsSurface surface) =>
        [.. NumbersOf(surface.KnotsU), .. NumbersOf(surface.KnotsV), .. NumbersOf(surface.ControlPoints, surface.Weights.ToArray())];

    public NurbsCurve Curve()
    {
        KnotVector knots = Knots();
        (Point3[] points, double[] weights) = Net(knots.PointCount);
        return new NurbsCurve(knots, points, weights);
    }

    public NurbsSurface Surface()
    {
        KnotVector knotsU = Knots(), knotsV = Knots();
        (Point3[] points, double[] weights) = Net(knotsU.PointCount * knotsV.PointCount);
        return new NurbsSurface(knotsU, knotsV, points, weights);
    }

    public double[] Parameters() => Take(_numbers.Length - _cursor);

    public Point3[] Points() => [.. Parameters().Chunk(3).Select(PointOf)];

    private static IEnumerable<double> NumbersOf(KnotVector knots) => [knots.Degree, knots.PointCount, .. knots];

    private static IEnumerable<double> NumbersOf(ReadOnlySpan<Point3> points, double[] weights) =>
        points.ToArray().SelectMany((p, i) => new[] { p.X, p.Y, p.Z, weights[i] });

    private static Point3 PointOf(double[] numbers) => new(numbers[0], numbers[1], numbers[2]);

    private KnotVector Knots()
    {
        int degree = (int)_numbers[_cursor++], count = (int)_numbers[_cursor++];
        return new KnotVector(degree, Take(count + degree + 1));
    }

    private (Point3[] Points, double[] Weights) Net(int count)
    {
        double[][] rows = [.. Take(4 * count).Chunk(4)];
        return (Array.ConvertAll(rows, PointOf), Array.ConvertAll(rows, row => row[3]));
    }

    private double[] Take(int count)
    {
        _cursor += count;
        return _numbers[(_cursor - count).._cursor];
    }
}
