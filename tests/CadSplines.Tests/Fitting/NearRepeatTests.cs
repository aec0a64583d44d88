namespace CadSplines.Tests.Fitting;

public class NearRepeatTests
{
    private static readonly Point3[] Diamond = [new(10, 0, 0), new(0, 10, 0), new(-10, 0, 0), new(0, -10, 0)];

    public static IEnumerable<object[]> GapsAndEnds =>
        new[] { 1e-14, 1e-11, 1e-9, 1e-7, 1e-5 }.SelectMany(gap => Enum.GetValues<SplineEnds>().Select(ends => new object[] { gap, ends }));

    [Theory]
    [MemberData(nameof(GapsAndEnds))]
    public void A_point_that_is_nearly_repeated_counts_once(double gap, SplineEnds ends)
    {
        Random random = new(1);
        Point3[] closing = ends == SplineEnds.Periodic ? [Diamond[0]] : [];
        Point3[] points = [.. Diamond.Concat(closing).SelectMany(point => new[] { point, Jittered(point), Jittered(point) })];
        Vec3? tangent = ends == SplineEnds.Free ? Vec3.UnitY : null;
        foreach (PointSpacing spacing in Enum.GetValues<PointSpacing>())
        {
            NurbsCurve expected = NurbsCurve.Interpolate(Diamond, 3, ends, spacing, tangent, tangent);
            AssertSame(expected, NurbsCurve.Interpolate(points, 3, ends, spacing, tangent, tangent), (4 * gap) + 1e-13);
        }

        Point3 Jittered(Point3 point) => point + (gap * (Shapes.Point(random) - Point3.Origin).Normalized());
    }

    [Theory]
    [InlineData(0f, 12)]
    [InlineData(0f, 5000)]
    [InlineData(3000f, 12)]
    public void A_circle_computed_in_floats_closes_without_a_kink(float centre, int steps)
    {
        Point3[] points = [.. Enumerable.Range(0, steps + 1).Select(i => i * MathF.Tau / steps)
            .Select(angle => new Point3(centre + (10 * MathF.Cos(angle)), centre + (10 * MathF.Sin(angle)), 0))];
        points[^1] = points[^1] with { X = MathF.BitIncrement((float)points[^1].X) };

        AssertSame(
            NurbsCurve.Interpolate(points.AsSpan(0, steps), ends: SplineEnds.Periodic),
            NurbsCurve.Interpolate(points, ends: SplineEnds.Periodic),
            1e-12);
    }

    [Fact]
    public void With_given_parameters_a_nearly_closing_point_is_the_return() => AssertSame(
        NurbsCurve.Interpolate([.. Diamond, Diamond[0]], ends: SplineEnds.Periodic, parameters: [0, 1, 2, 3, 5]),
        NurbsCurve.Interpolate([.. Diamond, new(10, 1e-9, 0)], ends: SplineEnds.Periodic, parameters: [0, 1, 2, 3, 5]),
        0);

    [Fact]
    public void Dense_data_are_all_met()
    {
        double[] denseStretch = [-2, -1, .. Enumerable.Range(0, 20).Select(i => i * 1e-8), 1, 2];
        double[] graded = [0, .. Enumerable.Range(0, 36).Select(i => Math.Pow(2, i - 35))];
        foreach (double[] xs in new[] { denseStretch, graded })
        {
            NurbsCurve curve = NurbsCurve.Interpolate([.. xs.Select(x => new Point3(x, Math.Sin(x), 0))]);
            Assert.Equal(xs.Length, curve.Knots.PointCount);
        }

        Point3[] survey = [.. new[] { 0, 10, 10.001, 20, 30 }.Select(x => new Point3(500_000 + x, 5_400_000 + (x * x / 50), 0))];
        Assert.Equal(survey.Length, NurbsCurve.Interpolate(survey).Knots.PointCount);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-6)]
    [InlineData(1e-9)]
    public void A_fit_keeps_its_tolerance_at_the_repeats_too(double tolerance)
    {
        Point3[] points = [.. Diamond, new(10 + 1e-6, 0, 0)];
        (NurbsCurve curve, double deviation) = NurbsCurve.Approximate(points, tolerance, periodic: true);
        Assert.InRange(deviation, points.Max(point => curve.ClosestPoint(point).Distance), tolerance);
    }

    [Fact]
    public void Rows_of_a_grid_and_sections_of_a_loft_count_once_too()
    {
        Point3[] ring = [Diamond[0], Diamond[1], new(1e-7, 10, 0), Diamond[2], Diamond[3], new(10 + 1e-9, 0, 0)];
        NurbsCurve expected = NurbsCurve.Interpolate(Diamond, ends: SplineEnds.Periodic);
        var grid = new Point3[2, ring.Length];
        for (int j = 0; j < ring.Length; j++)
        {
            (grid[0, j], grid[1, j]) = (ring[j], ring[j] + Vec3.UnitZ);
        }

        NurbsSurface loft = NurbsSurface.Loft(ring.Select(point => NurbsCurve.Line(point, point + Vec3.UnitZ)), ends: SplineEnds.Periodic);
        AssertSame(expected, NurbsSurface.Interpolate(grid, endsV: SplineEnds.Periodic).CurveAtU(0), 1e-12);
        AssertSame(expected, loft.CurveAtU(0), 1e-12);
    }

    private static void AssertSame(NurbsCurve expected, NurbsCurve actual, double tolerance)
    {
        Assert.Equal(expected.Knots.Count, actual.Knots.Count);
        Assert.All(Shapes.Parameters(expected.Domain, 101), t => Near.Equal(expected.PointAt(t), actual.PointAt(t), tolerance));
    }
}
