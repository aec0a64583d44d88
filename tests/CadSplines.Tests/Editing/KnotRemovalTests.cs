namespace CadSplines.Tests;

public class KnotRemovalTests
{
    [Fact]
    public void Removing_an_inserted_knot_gives_the_curve_back() => Shapes.CurvesWithBreaks.ForAll((curve, random) =>
    {
        double t = curve.Domain.At(random.NextDouble());
        int times = random.Next(1, curve.Degree + 2);
        var (back, removed, deviation) = curve.InsertKnot(t, times).RemoveKnot(t, 1e-9, times);
        Assert.Equal(times, removed);
        Assert.InRange(deviation, 0, 1e-11);
        Expect.Numbers(curve.Knots, back.Knots);
        Expect.Points(curve.ControlPoints.ToArray(), back.ControlPoints, 1e-8);
    });

    [Theory]
    [InlineData(1e-15)]
    [InlineData(1e-9)]
    public void Two_quarter_circles_are_not_merged_by_a_control_point_near_infinity(double excessWeight)
    {
        // The half circle of the weights 1, 0, 1, cut in the middle.
        Point3[] points = [new(1, 0, 0), new(1, 1, 0), new(0, 1, 0), new(-1, 1, 0), new(-1, 0, 0)];
        double middle = 0.5 + excessWeight;
        NurbsCurve half = new(new KnotVector(2, [0, 0, 0, 1, 1, 2, 2, 2]), points, [1, middle, middle, middle, 1]);

        Assert.InRange(Box3.Around(half.RemoveKnots(1e-6).Value.ControlPoints).Diagonal, 2, 3);
    }

    [Fact]
    public void Removing_all_knots_undoes_a_refinement() => Shapes.CurvesWithBreaks.ForAll((curve, random) =>
    {
        var back = curve.Refine([.. Enumerable.Range(0, 40).Select(_ => curve.Domain.At(random.NextDouble()))]).RemoveKnots(1e-9);
        Assert.Equal(40, back.Removed);
        Expect.Numbers(curve.Knots, back.Value.Knots);
        SameShape.Holds(curve, back.Value, 1e-10);
    });

    [Fact]
    public void The_deviation_lies_between_the_truth_and_the_tolerance()
    {
        int removals = 0;
        Shapes.CurvesWithBreaks.ForAll((curve, random) =>
        {
            double tolerance = Math.Pow(10, (3 * random.NextDouble()) - 0.5);
            var (coarser, removed, deviation) = curve.RemoveKnots(tolerance);
            double truth = Sampled.Distance(curve, coarser);
            Assert.InRange(deviation, truth, Math.Min(tolerance, (1.5 * truth) + 1e-12));
            Assert.Equal(curve.Knots.Count - removed, coarser.Knots.Count);
            Assert.Equal(curve.IsPeriodic, coarser.IsPeriodic);
            removals += removed;
        }, 500);
        Assert.True(removals > 250, $"Only {removals} knots went.");
    }

    [Theory]
    [InlineData(1e-6, 0, 0)]
    [InlineData(1e6, 0, 0)]
    [InlineData(1, 1e6, 0)]
    [InlineData(1, 0, 1e6)]
    public void The_result_does_not_depend_on_scale_or_place(double size, double offset, double start)
    {
        NurbsCurve wave = Wave(200, rational: true);
        NurbsCurve moved = wave.Transform(Transform3.Translation(new Vec3(offset, offset, 0)) * Transform3.Scaling(size))
            .WithDomain(new Interval(start, start + 10));
        var result = moved.RemoveKnots(1e-3 * size);
        Assert.InRange(result.Removed - wave.RemoveKnots(1e-3).Removed, -3, 3);
        Assert.InRange(result.Deviation, Sampled.Distance(moved, result.Value), 1e-3 * size);
    }

    [Fact]
    public void A_dense_curve_loses_nearly_all_its_points_and_keeps_its_ends()
    {
        NurbsCurve wave = Wave(20_000, rational: false), light = wave.RemoveKnots(1e-3).Value;
        Assert.InRange(light.Knots.PointCount, 4, 100);
        Assert.Equal((wave.StartPoint, wave.EndPoint), (light.StartPoint, light.EndPoint));
    }

    [Fact]
    public void A_corner_goes_only_if_the_tolerance_covers_its_height()
    {
        NurbsCurve roof = NurbsCurve.Polyline([new(0, 0, 0), new(1, 0.25, 0), new(2, 0, 0)]);
        Assert.Same(roof, roof.RemoveKnot(roof.Knots[2], 0.24).Value);
        Near.Equal(0.25, roof.RemoveKnot(roof.Knots[2], 0.26).Deviation);
    }

    [Fact]
    public void Surfaces_lose_knots_in_either_direction() => Shapes.Surfaces.ForAll((surface, random) =>
    {
        var direction = (SurfaceDirection)random.Next(2);
        double t = surface.KnotsAlong(direction).Domain.At(random.NextDouble());
        var back = surface.InsertKnot(direction, t).RemoveKnot(direction, t, 1e-9);
        Assert.Equal(1, back.Removed);
        Expect.Points(surface.ControlPoints.ToArray(), back.Value.ControlPoints, 1e-9);

        var rough = surface.RemoveKnots(30);
        Assert.InRange(rough.Deviation, Sampled.Distance(surface, rough.Value), 30);
    }, 60);

    [Fact]
    public void A_step_function_merges_steps_that_are_near_enough()
    {
        var merged = new Spline(0, [0, 1, 2, 3], [1, 1.2, 5]).RemoveKnots(0.11);
        Expect.Numbers([1.1, 5], merged.Value.Coefficients.ToArray());
        Near.Equal(0.1, merged.Deviation);
    }

    [Fact]
    public void A_knot_that_stands_too_often_goes()
    {
        var line = new Spline(1, [0, 0, 1, 1, 1, 2, 2], [0, 1, 99, 1, 2]).RemoveKnots(1e-9);
        Assert.Equal(3, line.Removed);
        Assert.Equal([0, 2], line.Value.Coefficients.ToArray());
    }

    [Fact]
    public void Bad_arguments_are_refused()
    {
        NurbsCurve wave = Wave(6, rational: false);
        Expect.Refusal(
            "t is 1.25; expected a knot strictly inside the domain [0, 3]; the nearest knot is 1", () => wave.RemoveKnot(1.25, 1));
        Expect.Refusal("t is 3", () => wave.RemoveKnot(3, 1));
        Expect.Refusal("tolerance is NaN", () => wave.RemoveKnots(double.NaN));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void At_degree_100_inserted_knots_go_and_the_control_points_stay_in_place(bool isRational)
    {
        Random random = new(1);
        Point3[] points = [.. Enumerable.Range(0, 130).Select(i => new Point3(i, 10 * random.NextDouble(), 0))];
        NurbsCurve curve = new(KnotVector.Clamped(100, 130), points, [.. points.Select(_ => isRational ? 1 + random.NextDouble() : 1)]);

        var (back, removed, deviation) = curve.Refine([curve.Domain.At(0.31), curve.Domain.At(0.62)]).RemoveKnots(1e-8);

        Assert.Equal(2, removed);
        Assert.InRange(deviation, 0, 1e-8);
        Expect.Points(points, back.ControlPoints, 1e-6);
    }

    private static NurbsCurve Wave(int count, bool rational)
    {
        KnotVector knots = KnotVector.Clamped(3, count);
        double[] xs = [.. knots.Greville().Select(t => 12 * t / knots.Domain.End)];
        return new NurbsCurve(
            knots, [.. xs.Select(x => new Point3(x, Math.Sin(x), 0))], [.. xs.Select(x => rational ? 2 + Math.Cos(x) : 1)]);
    }
}
