using CsCheck;

namespace CadSplines.Tests;

public class DegreeReductionTests
{
    [Fact]
    public void Reduction_undoes_elevation() => Shapes.CurvesWithBreaks.ForAll((curve, random) =>
    {
        var (back, deviation) = curve.ElevateDegree(random.Next(1, 4)).ReduceDegree(curve.Degree, 1e-9);
        Expect.Numbers((curve.IsPeriodic ? curve : curve.Clamp()).Knots, back.Knots);
        Assert.InRange(deviation, 0, 1e-11);
        SameShape.Holds(curve, back);
    });

    [Fact]
    public void The_deviation_lies_between_the_truth_and_the_tolerance() => Shapes.CurvesWithBreaks.ForAll((curve, random) =>
    {
        int degree = random.Next(1, Math.Max(2, curve.Degree));
        double tolerance = Math.Pow(10, -random.NextDouble() * Math.Min(degree + 1, 5));
        var (reduced, deviation) = curve.ReduceDegree(degree, tolerance);
        Assert.Equal(degree, reduced.Degree);
        Assert.InRange(deviation, Sampled.Distance(curve, reduced), tolerance);
        Assert.Equal(curve.IsPeriodic && degree > 1, reduced.IsPeriodic);
        foreach (double t in reduced.Knots.Breaks()[1..^1])
        {
            int continuity = curve.Degree - curve.Knots.ExactMultiplicity(t);
            Assert.Equal(Math.Min(continuity, degree - 1), degree - reduced.Knots.ExactMultiplicity(t));
        }

        foreach (double t in curve.Clamp().Knots.Breaks()
            .Where(t => !curve.IsPeriodic && curve.Clamp().Knots.Multiplicity(t) >= curve.Degree))
        {
            Near.Equal(curve.PointAt(t), reduced.PointAt(t));
            Near.Equal(curve.PointAt(t, Side.Before), reduced.PointAt(t, Side.Before));
        }
    });

    [Theory]
    [InlineData(1e-6, 0, 0)]
    [InlineData(1e6, 0, 0)]
    [InlineData(1, 1e6, 0)]
    [InlineData(1, 0, 1e6)]
    public void The_result_does_not_depend_on_scale_or_place(double size, double offset, double start)
    {
        NurbsCurve curve = Shapes.Curve(new Random(1), 5, 12, rational: true);
        NurbsCurve moved = curve.Transform(Transform3.Translation(new Vec3(offset, offset, 0)) * Transform3.Scaling(size))
            .WithDomain(new Interval(start, start + 10));
        var (reduced, deviation) = moved.ReduceDegree(3, 1e-4 * size);
        Assert.InRange(reduced.Knots.Count - curve.ReduceDegree(3, 1e-4).Value.Knots.Count, -3, 3);
        Assert.InRange(deviation, Sampled.Distance(moved, reduced), 1e-4 * size);
    }

    [Fact]
    public void Knots_that_differ_in_their_last_digit_are_kept_apart()
    {
        double next = Math.BitIncrement(1163);
        Point3[] points = [.. Enumerable.Range(0, 13).Select(i => new Point3(i is < 4 or > 8 ? i : 6, i is < 4 or > 8 ? i % 2 : 0, 0))];
        NurbsCurve curve = new(4, [0, 0, 0, 0, 0, 1163, 1163, 1163, 1163, next, next, next, next, 2e3, 2e3, 2e3, 2e3, 2e3], points);
        var (reduced, deviation) = curve.ReduceDegree(3, 1e-4);
        Assert.InRange(deviation, Sampled.Distance(curve, reduced), 1e-4);
    }

    [Fact]
    public void Weights_stay_positive_where_they_differ_widely()
    {
        NurbsCurve curve =
            NurbsCurve.Bezier([new(0, 0, 0), new(1, 2, 0), new(2, -1, 0), new(3, 2, 0), new(4, 0, 0)], [1e3, 1e-2, 1e-2, 1e-2, 1]);
        var (reduced, deviation) = curve.ReduceDegree(2, 1e-2);
        Assert.InRange(deviation, Sampled.Distance(curve, reduced), 1e-2);
    }

    [Fact]
    public void Surfaces_are_reduced_in_either_direction() => Shapes.Surfaces.ForAll((surface, random) =>
    {
        var direction = (SurfaceDirection)random.Next(2);
        int degree = Math.Max(1, surface.KnotsAlong(direction).Degree - 1);
        var (reduced, deviation) = surface.ReduceDegree(direction, degree, 0.05);
        Assert.Equal(degree, reduced.KnotsAlong(direction).Degree);
        Assert.InRange(deviation, Sampled.Distance(surface, reduced), 0.05);
    }, 50);

    [Fact]
    public void The_chord_of_a_parabola_is_off_by_a_quarter()
    {
        var (chord, deviation) = new Spline(2, [0, 0, 0, 1, 1, 1], [0, 0, 1]).ReduceDegree(1, 0.3);
        Assert.Equal([0, 1], chord.Coefficients.ToArray());
        Near.Equal(0.25, deviation);
    }

    [Theory]
    [InlineData(12, 3)]
    [InlineData(40, 1)]
    [InlineData(60, 2)]
    [InlineData(100, 1)]
    public void Elevation_is_undone_in_a_high_degree(int degree, int by)
    {
        Random random = new(degree);
        foreach (bool rational in new[] { false, true })
        {
            NurbsCurve curve = Shapes.Curve(random, degree, degree + 1, rational);
            NurbsCurve back = curve.ElevateDegree(by).ReduceDegree(degree, 1e-6).Value;
            Assert.Equal(curve.Knots, back.Knots);
            Assert.All(Enumerable.Range(0, degree + 1), i => Near.Equal(curve.ControlPoints[i], back.ControlPoints[i], 1e-10));

            NurbsSurface surface = Shapes.Surface(random, 2, degree, 3, degree + 1, rational);
            var (lower, deviation) = surface.ElevateDegree(SurfaceDirection.V, by).ReduceDegree(SurfaceDirection.V, degree, 1e-6);
            Assert.Equal(surface.KnotsV, lower.KnotsV);
            Assert.InRange(deviation, Sampled.Distance(surface, lower), 1e-11);
        }
    }

    [Fact]
    public void A_high_degree_is_reduced_on_knots_of_any_style() => Gen.Enum<KnotStyle>().ForAll(
        (style, random) =>
        {
            int degree = random.Next(9, 40), lower = degree - random.Next(1, 8);
            NurbsCurve curve = Shapes.Curve(random, degree, degree + random.Next(1, 30), random.Next(2) == 0, style);
            var (reduced, deviation) = curve.ReduceDegree(lower, 1e-4);
            Assert.InRange(deviation, Sampled.Distance(curve, reduced), 1e-4);
            Assert.Equal(curve.IsPeriodic, reduced.IsPeriodic);

            (NurbsCurve back, deviation) = curve.ElevateDegree().ReduceDegree(degree, 1e-6);
            Expect.Numbers((curve.IsPeriodic ? curve : curve.Clamp()).Knots, back.Knots);
            Assert.InRange(deviation, Sampled.Distance(curve, back), 1e-9);
        },
        iterations: 60);

    [Theory]
    [InlineData(25, 1e-6)]
    [InlineData(25, 1e-7)]
    [InlineData(25, 1e-20)]
    [InlineData(15, 1e-7)]
    [InlineData(7, 1e-7)]
    public void Far_from_the_origin_the_result_is_about_that_at_the_origin(int degree, double tolerance)
    {
        NurbsCurve At(double x, double y) =>
            NurbsCurve.Bezier([.. Enumerable.Range(0, 28).Select(i => new Point3(x + i, y + (i * i % 7), 0))]);
        NurbsCurve far = At(500_000, 5_400_000);
        var (reduced, deviation) = far.ReduceDegree(degree, tolerance);

        Assert.InRange(reduced.Knots.PointCount, degree + 1, At(0, 0).ReduceDegree(degree, tolerance).Value.Knots.PointCount + 5);
        Assert.InRange(deviation, Sampled.Distance(far, reduced), Math.Max(tolerance, 3e-14 * 5_400_000));
        Assert.Equal((far.StartPoint, far.EndPoint), (reduced.StartPoint, reduced.EndPoint));
    }

    [Fact]
    public void Control_points_stay_near_where_many_degrees_go()
    {
        NurbsCurve curve = Shapes.Curve(new Random(1), 100, 101, rational: false);
        var (reduced, deviation) = curve.ReduceDegree(60, 1e-6);

        Assert.InRange(deviation, Sampled.Distance(curve, reduced), 1e-6);
        Assert.All(reduced.ControlPoints.ToArray(), point => Near.Equal(Point3.Origin, point, 2e4));
    }

    [Theory]
    [InlineData(27, 25)]
    [InlineData(60, 30)]
    [InlineData(100, 80)]
    public void A_tolerance_below_round_off_counts_as_the_floor(int degree, int lower)
    {
        NurbsCurve curve = Shapes.Curve(new Random(degree), degree, degree + 1, rational: false);
        var (reduced, deviation) = curve.ReduceDegree(lower, 1e-20);
        Assert.InRange(deviation, Sampled.Distance(curve, reduced), 3e-14 * 10);
    }

    [Fact]
    public void Reduction_can_be_cancelled()
    {
        NurbsCurve circle = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 1);
        CancellationToken cancelled = new(canceled: true);
        Assert.Throws<OperationCanceledException>(() => circle.ReduceDegree(1, 1e-3, cancelled));
        Assert.Throws<OperationCanceledException>(() => NurbsSurface.Extrude(circle, Vec3.UnitZ).ReduceDegree(default, 1, 1e-3, cancelled));
        Assert.Throws<OperationCanceledException>(() => new Spline(2, [0, 0, 0, 1, 1, 1], [0, 0, 1]).ReduceDegree(1, 1e-3, cancelled));
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        NurbsCurve circle = NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 1);
        Expect.Refusal("degree is 3; expected 1 to 2", () => circle.ReduceDegree(3, 1));
        Expect.Refusal("tolerance is 0", () => circle.ReduceDegree(1, 0));
    }
}
