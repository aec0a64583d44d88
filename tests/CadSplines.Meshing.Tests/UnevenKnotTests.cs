using CsCheck;

namespace CadSplines.Meshing.Tests;

public class UnevenKnotTests
{
    [Fact]
    public void A_sharp_bend_beside_a_short_span_is_within_the_deviation()
    {
        Point3[,] net =
        {
            { new(1, 0, 0), new(1, 4, 0), new(1, 7, 2) },
            { new(4, 0, 0), new(4, 4, 0), new(3, 7, 0) },
            { new(7, 0, 0), new(6, 3, 3), new(6, 7, 2) },
            { new(9, 1, 2), new(9, 4, 3), new(10, 7, 2) },
            { new(12, 0, 3), new(13, 4, 2), new(13, 7, 1) },
            { new(15, 0, 2), new(15, 4, 0), new(15, 7, 2) },
        };
        AssertHolds(new NurbsSurface(3, 2, [0, 0, 0, 0, 0.99, 0.99, 1, 1, 1, 1], [0, 0, 0, 1, 1, 1], net), 0.01);
    }

    // On each of these a peak lies between the regular samples, more than their margin above them.
    [Theory]
    [InlineData(78, 0.04)]
    [InlineData(183, 0.04)]
    [InlineData(333, 0.04)]
    [InlineData(791, 0.01)]
    [InlineData(835, 0.01)]
    [InlineData(1209, 0.15)]
    [InlineData(2463, 0.04)]
    [InlineData(2471, 0.01)]
    public void A_narrow_peak_is_found(int seed, double tolerance) => AssertHolds(Hills(seed), tolerance);

    [Fact]
    public void Uneven_knots_and_weights_are_within_the_deviation() =>
        Gen.Int[0, int.MaxValue].ForAll((seed, random) => AssertHolds(Hills(seed), 0.01 * Math.Pow(15, random.NextDouble())), 150);

    private static void AssertHolds(NurbsSurface surface, double tolerance)
    {
        (TriangleMesh mesh, double deviation) = surface.ToMesh(tolerance);
        double[] vs = DenseParameters(surface.KnotsV);
        IEnumerable<Point3> points = DenseParameters(surface.KnotsU).SelectMany(u => vs.Select(v => surface.PointAt(u, v)));

        Assert.InRange(deviation, 0, tolerance);
        Assert.Empty(MeshMeasures.Beyond(mesh, deviation, points));
    }

    /// <summary>As many in a short span as in a long one, and more towards the knots, where the speed changes most.</summary>
    private static double[] DenseParameters(KnotVector knots)
    {
        double[] breaks = knots.Breaks();
        double[] angles = Shapes.Parameters(new Interval(0, Math.PI), Math.Max(40, 160 / breaks.Length));
        return [.. breaks.Zip(breaks.Skip(1), (start, end) => new Interval(start, end))
            .SelectMany(span => angles.Select(angle => span.At((1 - Math.Cos(angle)) / 2)))];
    }

    /// <summary>Spans that differ up to 1000 to 1 for three seeds in four, and weights up to 10 to 1.</summary>
    private static NurbsSurface Hills(int seed)
    {
        Random random = new(seed);
        int degreeU = random.Next(1, 5), degreeV = random.Next(1, 5);
        int countU = degreeU + 1 + random.Next(4), countV = degreeV + 1 + random.Next(3);
        var points = new Point3[countU, countV];
        var weights = new double[countU, countV];
        for (int k = 0; k < points.Length; k++)
        {
            (int i, int j) = (k / countV, k % countV);
            points[i, j] = new((3 * i) + (1.5 * random.NextDouble()), (3.5 * j) + (1.5 * random.NextDouble()), 3 * random.NextDouble());
            weights[i, j] = Math.Pow(10, seed % 3 * 0.5 * (random.NextDouble() - 0.5));
        }

        return new(degreeU, degreeV, Knots(degreeU, countU), Knots(degreeV, countV), points, weights);

        double Span() => seed % 4 == 0 ? 0.3 + random.NextDouble() : Math.Pow(10, -3 * random.NextDouble());

        double[] Knots(int degree, int count)
        {
            List<double> knots = [.. Enumerable.Repeat(0.0, degree + 1)];
            while (knots.Count < count)
            {
                knots.AddRange(Enumerable.Repeat(knots[^1] + Span(), Math.Min(random.Next(1, degree + 1), count - knots.Count)));
            }

            knots.AddRange(Enumerable.Repeat(knots[^1] + Span(), degree + 1));
            return [.. knots.Select(knot => knot / knots[^1])];
        }
    }
}
