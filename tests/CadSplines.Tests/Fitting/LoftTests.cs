using CsCheck;

namespace CadSplines.Tests.Fitting;

public class LoftTests
{
    [Fact]
    public void Meets_curves_of_any_degrees_knots_and_weights() => Shapes.Curves.Array[3, 5].ForAll(
        (curves, random) =>
        {
            var ends = (SplineEnds)random.Next(3);
            int count = curves.Length + (ends == SplineEnds.Periodic ? 1 : 0);
            double[] vs = [.. Enumerable.Range(7, count).Select(i => i + (0.5 * random.NextDouble()))];
            AssertMeets(NurbsSurface.Loft(curves, random.Next(1, 5), ends, parameters: vs), curves, vs);
        },
        iterations: 60);

    [Fact]
    public void Weights_that_would_turn_negative_raise_the_degree_instead()
    {
        NurbsCurve[] curves = [.. new[] { 1, 0.01, 0.01, 1 }.Select((weight, z) =>
            new NurbsCurve(2, [0, 0, 0, 1, 1, 1], [new(0, 0, z), new(1, 1, z), new(2, 0, z)], [1, weight, 1]))];
        NurbsSurface loft = NurbsSurface.Loft(curves, spacing: PointSpacing.Uniform);

        Assert.Equal(4, loft.DegreeU);
        AssertMeets(loft, curves, [0, 1 / 3.0, 2 / 3.0, 1]);
    }

    [Theory]
    [InlineData(1, 0)]
    [InlineData(1e-6, 0)]
    [InlineData(1, 1e6)]
    public void Equal_circles_give_a_cylinder_and_a_repeat_counts_once(double size, double shift)
    {
        int[] heights = [0, 1, 1, 3, 4, 8];
        NurbsSurface loft = NurbsSurface.Loft(heights.Select(z => NurbsCurve.Circle(new(shift, 0, z * size), Vec3.UnitZ, size)));

        Assert.Equal((2, 5), (loft.DegreeU, loft.CountV));
        Assert.All(Shapes.Parameters(loft.DomainU, 30), u =>
            Near.Equal(size, loft.PointAt(u, 0.7).DistanceTo(new(shift, 0, 5.6 * size)), (1e-13 * size) + (1e-14 * shift)));
    }

    [Fact]
    public void A_few_smooth_sections_with_different_weights_give_no_crease()
    {
        NurbsCurve bottom = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 2), top = NurbsCurve.Circle(new(0, 0, 8), Vec3.UnitZ, 2);
        NurbsCurve arch = NurbsCurve.Arc(new(-5, 5, 0), new Point3(0, 5, 5), new Point3(5, 5, 0));
        NurbsCurve cubic = NurbsCurve.Periodic(3, [new(3, -2, 4), new(4, 0, 4), new(3, 3, 4), new(-2, 2, 4), new(-1, -3, 4)]);

        AssertSmooth([NurbsCurve.Line(new(-5, 0, 0), new(5, 0, 0)), arch, NurbsCurve.Line(new(-5, 10, 0), new(5, 10, 0))], degreeU: 3);
        AssertSmooth([bottom, NurbsCurve.Circle(new(2, 0, 4), Vec3.UnitZ, 3).MoveSeam(0.3), top], degreeU: 4);
        AssertSmooth([bottom, cubic, top], degreeU: 5);
        AssertSmooth([.. new[] { 1.5, 3, 1.5 }.Select((sweep, z) => NurbsCurve.Arc(new(0, 0, z), Vec3.UnitZ, 3, 0, sweep))], degreeU: 4);
    }

    [Theory]
    [InlineData(5, SplineEnds.Free)]
    [InlineData(40, SplineEnds.Natural)]
    [InlineData(9, SplineEnds.Periodic)]
    public void Many_smooth_sections_raise_the_degree_only_once(int count, SplineEnds ends)
    {
        Transform3 Place(int i) => Transform3.Rotation(Vec3.UnitY, i * Math.Tau / count) * Transform3.Translation(new Vec3(30, 0, 0));
        NurbsCurve Arc(int i) => NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 3, 0, 3 + (1.9 * Math.Sin(0.4 * i))).Transform(Place(i));
        NurbsCurve Circle(int i) => NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 3).MoveSeam(0.1 + (0.03 * i)).Transform(Place(i));

        AssertSmooth([.. Enumerable.Range(0, count).Select(Arc)], degreeU: 5, ends);
        AssertSmooth([.. Enumerable.Range(0, count).Select(Circle)], degreeU: 5, ends);
    }

    [Fact]
    public void Sections_with_steep_weights_give_no_crease()
    {
        NurbsCurve Wave(int z)
        {
            double weight = 2 + z;
            Point3[] points = [new(0, 0, z), new(1, 1, z), new(2, 0, z), new(3, -1, z), new(4, 0, z)];
            return new NurbsCurve(2, [0, 0, 0, 1, 1, 2, 2, 2], points, [1, weight, 1, weight, 1]);
        }

        AssertSmooth([.. Enumerable.Range(0, 6).Select(Wave)], degreeU: 5);
    }

    [Fact]
    public void Weights_that_agree_to_the_digits_of_a_file_or_have_no_kink_keep_the_degree()
    {
        NurbsCurve Circle(int z) => NurbsCurve.Circle(new(z % 2, 0, z), Vec3.UnitZ, 2 + z);
        NurbsCurve rounded = new(Circle(1).Knots, Circle(1).ControlPoints, [.. Circle(1).Weights.ToArray().Select(w => Math.Round(w, 12))]);

        AssertSmooth([Circle(0), rounded, Circle(2)], degreeU: 2);
        AssertSmooth([.. new[] { 1, 1.5, 1.2 }.Select((sweep, z) => NurbsCurve.Arc(new(0, 0, z), Vec3.UnitZ, 3, 0, sweep))], degreeU: 2);
    }

    [Fact]
    public void A_periodic_loft_is_periodic()
    {
        NurbsCurve[] ribs = [.. Enumerable.Range(0, 6).Select(i => new Vec3(Math.Cos(i), Math.Sin(i), 0))
            .Select(outwards => NurbsCurve.Ellipse(Point3.Origin + (4 * outwards), outwards, Vec3.UnitZ))];
        Assert.True(NurbsSurface.Loft([.. ribs, ribs[0]], ends: SplineEnds.Periodic).IsPeriodic(SurfaceDirection.V));
    }

    [Fact]
    public void A_curve_that_is_a_point_gives_a_pole()
    {
        Point3 tip = new(0.1, 0.2, 3);
        NurbsCurve pole = new(1, [0, 0, 1, 1], [tip, tip]);
        NurbsCurve[] curves = [NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 2), NurbsCurve.Circle(new(0, 0, 2), Vec3.UnitZ, 1), pole];
        Assert.True(NurbsSurface.Loft(curves).CurveAtV(1).IsPoint);
    }

    [Fact]
    public void Too_few_curves_are_refused()
    {
        NurbsCurve line = NurbsCurve.Line(Point3.Origin, new(1, 0, 0));
        Assert.Contains("curves is 0", Assert.Throws<ArgumentException>(() => NurbsSurface.Loft([])).Message);
        NurbsCurve[] twice = [line, line.ElevateDegree(2)];
        Assert.Contains("distinct curves is 1", Assert.Throws<ArgumentException>(() => NurbsSurface.Loft(twice)).Message);
    }

    private static void AssertSmooth(NurbsCurve[] curves, int degreeU, SplineEnds ends = SplineEnds.Free)
    {
        double[] vs = Shapes.Parameters(Interval.Unit, curves.Length + (ends == SplineEnds.Periodic ? 1 : 0));
        NurbsSurface loft = NurbsSurface.Loft(curves, ends: ends, parameters: vs);

        Assert.Equal((degreeU, 3), (loft.DegreeU, loft.DegreeV));
        AssertMeets(loft, curves, vs);
        foreach (NurbsCurve between in new[] { 0.03, 0.27, 0.61 }.Select(v => loft.CurveAtV(v)))
        {
            Assert.All(between.Knots.Breaks()[1..^1], u => Near.Equal(between.TangentAt(u, Side.Before), between.TangentAt(u), 1e-9));
            if (curves[0].IsClosed)
            {
                Near.Equal(between.StartPoint, between.EndPoint);
                Near.Equal(between.TangentAt(between.Domain.Start), between.TangentAt(between.Domain.End), 1e-9);
            }
        }
    }

    private static void AssertMeets(NurbsSurface loft, NurbsCurve[] curves, double[] vs)
    {
        foreach ((NurbsCurve curve, double v) in curves.Zip(vs))
        {
            Assert.All(Shapes.Parameters(Interval.Unit, 41), fraction =>
                Near.Equal(curve.PointAt(curve.Domain.At(fraction)), loft.PointAt(loft.DomainU.At(fraction), v), 1e-10));
        }
    }
}
