namespace CadSplines.Tests;

public class LengthAndAreaTests
{
    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-6, 0)]
    [InlineData(1e6, 0)]
    [InlineData(1, 1e6)]
    public void Circle_and_sphere_have_their_known_measures_at_any_scale(double radius, double offset)
    {
        Transform3 place = Transform3.Translation(new Vec3(offset, -offset, offset)) * Transform3.Scaling(radius);
        Near.Equal(2 * Math.PI * radius, Textbook.UnitCircle.Transform(place).Length(), 1e-11 * radius);
        Near.Equal(4 * Math.PI * radius * radius, Textbook.UnitSphere.Transform(place).Area(), 1e-8 * radius * radius);
    }

    [Theory]
    [InlineData(0.5)]
    [InlineData(1 / 3.0)]
    [InlineData(0.002)]
    public void A_cusp_is_measured_wherever_it_lies(double cusp)
    {
        // (s², s³) for s from a to b, whose length from 0 to s is ((4 + 9 s²)^1.5 - 8) / 27.
        double a = -cusp, b = 1 - cusp;
        NurbsCurve curve = new(3, [0, 0, 0, 0, 1, 1, 1, 1], [Polar(a, a, a), Polar(a, a, b), Polar(a, b, b), Polar(b, b, b)]);
        Estimate length = curve.MeasureLength(1e-11);
        Near.Equal(FromCusp(a) + FromCusp(b), length.Value, 1e-11);
        Assert.InRange(length.Error, 0, 1e-11);

        static Point3 Polar(double x, double y, double z) => new(((x * y) + (y * z) + (z * x)) / 3, x * y * z, 0);
        static double FromCusp(double s) => (Math.Pow(4 + (9 * s * s), 1.5) - 8) / 27;
    }

    [Theory]
    [InlineData(1e-4)]
    [InlineData(1e-8)]
    [InlineData(1e-12)]
    public void A_hairpin_is_within_the_reported_error_however_tight_and_wherever_it_turns(double tolerance)
    {
        foreach (double width in (double[])[1, 0.1, 1e-2, 1e-3, 1e-5, 1e-8])
        {
            foreach (double apex in (double[])[-0.01, 0, 1e-4, 0.003, 0.02, 0.31, 0.5])
            {
                // The parabola (s², 2 k s) for s from a to b, whose length from 0 to s is s √(s² + k²) + k² asinh(s / k).
                double a = -apex, b = 1 - apex;
                Estimate length = NurbsCurve.Bezier([Polar(a, a), Polar(a, b), Polar(b, b)]).MeasureLength(tolerance);
                Near.Equal(FromApex(b) - FromApex(a), length.Value, length.Error + 1e-14);
                Assert.InRange(length.Error, 0, 1.1 * tolerance);

                Point3 Polar(double x, double y) => new(x * y, width * (x + y), 0);
                double FromApex(double s) => (s * double.Hypot(s, width)) + (width * width * Math.Asinh(s / width));
            }
        }
    }

    [Theory]
    [InlineData(1e-90)]
    [InlineData(1e90)]
    public void An_area_whose_square_is_beyond_a_double_is_measured(double radius) =>
        Near.Equal(4 * Math.PI, Textbook.UnitSphere.Transform(Transform3.Scaling(radius)).Area() / (radius * radius), 1e-8);

    [Fact]
    public void Extreme_weights_change_neither_length_nor_area()
    {
        NurbsCurve quarter = new(2, [0, 0, 0, 1, 1, 1], [new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 1e4 * Math.Sqrt(0.5), 1e8]);
        Near.Equal(Math.PI / 2, quarter.Length(), 1e-10);
        NurbsSurface square = new(
            KnotVector.Bezier(1), KnotVector.Bezier(1), [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 0)], [1, 1, 1e8, 1e8]);
        Near.Equal(1, square.Area(), 1e-8);
    }

    [Fact]
    public void Length_is_the_limit_of_inscribed_polygons() => Shapes.Curves.ForAll(curve =>
    {
        double[] breaks = curve.Knots.Breaks();
        double polygon = breaks.Zip(breaks[1..], (start, end) =>
        {
            var points = new Point3[3000];
            curve.PointsAt(Shapes.Parameters(new Interval(start, end), points.Length), points);
            return points.Zip(points[1..], (p, q) => p.DistanceTo(q)).Sum();
        }).Sum();
        Assert.InRange(curve.Length(), polygon * (1 - 1e-11), polygon * (1 + 1e-5));
    }, 60);

    [Fact]
    public void A_saddle_has_its_known_area_within_the_reported_error()
    {
        // z = x y over the unit square: the integral of the root of 1 + x² + y².
        NurbsSurface saddle = new(KnotVector.Bezier(1), KnotVector.Bezier(1), [new(0, 0, 0), new(0, 1, 0), new(1, 0, 0), new(1, 1, 1)]);
        Estimate area = saddle.MeasureArea(1e-6);
        Assert.InRange(area.Error, 0, 1e-6);
        Near.Equal((Math.Sqrt(3) / 3) + (2 * Math.Log(2 + Math.Sqrt(3)) / 3) - (Math.PI / 18), area.Value, area.Error);
    }
}
