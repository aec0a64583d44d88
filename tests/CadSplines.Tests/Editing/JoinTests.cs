namespace CadSplines.Tests;

public class JoinTests
{
    [Fact]
    public void Curves_of_mixed_degrees_and_weights_keep_their_shapes() => Shapes.Curves.ForAll((first, random) =>
    {
        NurbsCurve second = Shapes.Curve(random, random.Next(1, 6), 8, random.Next(2) == 0, KnotStyle.Unclamped);
        second = second.Transform(Transform3.Translation(first.EndPoint - second.StartPoint));
        NurbsCurve joined = NurbsCurve.Join([first, random.Next(2) == 0 ? second : second.Reverse()], 1e-9);
        var (before, after) = joined.Split(first.Domain.End);
        SameShape.Holds(first, before);
        SameShape.Holds(second.WithDomain(after.Domain), after, 1e-10);
        Assert.Equal(joined.Degree, joined.Knots.Multiplicity(first.Domain.End));
    });

    [Fact]
    public void Ends_meet_halfway_and_a_wider_gap_is_refused()
    {
        NurbsCurve[] lines = [NurbsCurve.Line(new(1, 0, 0), new(0, 0, 0)), NurbsCurve.Line(new(1, 0.5, 0), new(2, 0, 0))];
        Expect.Points([new(0, 0, 0), new(1, 0.25, 0), new(2, 0, 0)], NurbsCurve.Join(lines, 0.5).ControlPoints);
        Expect.Refusal("Curve 1 starts 0.5 from the end of curve 0", () => NurbsCurve.Join([lines[0].Reverse(), lines[1]], 0.1));
        Expect.Refusal("no curves", () => NurbsCurve.Join([], 0.1));
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(100)]
    public void A_loop_is_closed_as_its_other_gaps_are(double tolerance)
    {
        NurbsCurve[] sides =
        [
            NurbsCurve.Line(new(0, 0, 0), new(10, 0, 0)),
            NurbsCurve.Line(new(10, 0.001, 0), new(5, 5, 0)),
            NurbsCurve.Line(new(5, 5, 0), new(0, 0.001, 0)),
        ];
        NurbsCurve loop = NurbsCurve.Join(sides, tolerance);

        Expect.Points([new(0, 0.0005, 0), new(10, 0.0005, 0), new(5, 5, 0), new(0, 0.0005, 0)], loop.ControlPoints);
        Assert.Equal(loop.StartPoint, loop.EndPoint);
    }

    [Fact]
    public void One_curve_and_a_tube_are_closed_only_within_the_tolerance()
    {
        NurbsCurve arc = NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 1, 0, Math.Tau - 0.001);
        var (first, second) = NurbsSurface.Extrude(arc, Vec3.UnitZ).Split(SurfaceDirection.U, 3);

        Assert.True(NurbsCurve.Join([arc], 0.002).IsClosed);
        Assert.Same(arc, NurbsCurve.Join([arc], 0.0005));
        Assert.True(NurbsSurface.Join(SurfaceDirection.U, [first, second], 0.002).CurveAtV(0.3).IsClosed);
        Assert.False(NurbsSurface.Join(SurfaceDirection.U, [first, second], 0.0005).CurveAtV(0.3).IsClosed);
    }

    [Theory]
    [InlineData(0.01)]
    [InlineData(double.MaxValue)]
    public void A_chain_that_is_shorter_than_the_tolerance_keeps_its_ends(double tolerance)
    {
        Point3[] points = [new(0, 0, 0), new(0.003, 0, 0), new(0.003, 0.004, 0)];
        NurbsCurve[] lines = [NurbsCurve.Line(points[0], points[1]), NurbsCurve.Line(points[1], points[2])];

        Expect.Points(points, NurbsCurve.Join(lines, tolerance).ControlPoints);
        Assert.Same(lines[0], NurbsCurve.Join([lines[0]], tolerance));
    }

    [Fact]
    public void Weights_do_not_overflow_along_a_chain()
    {
        NurbsCurve Quarter(int i) => NurbsCurve.Bezier([new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 1, 2])
            .Transform(Transform3.Rotation(Vec3.UnitZ, i % 4 * Math.PI / 2));
        NurbsCurve coil = NurbsCurve.Join(Enumerable.Range(0, 5000).Select(Quarter), 1e-12);
        Assert.All(Shapes.Parameters(coil.Domain, 997), t => Near.Equal(1, coil.PointAt(t).DistanceTo(Point3.Origin)));
    }

    [Fact]
    public void The_halves_of_a_surface_join_in_either_direction() => Shapes.Surfaces.ForAll((surface, random) =>
    {
        var direction = (SurfaceDirection)random.Next(2);
        var (before, after) = surface.Split(direction, surface.KnotsAlong(direction).Domain.At(0.4));
        SameShape.Holds(surface, NurbsSurface.Join(direction, [before, after.ElevateDegree(SurfaceDirection.U)], 1e-9));
        Expect.Refusal("Surface 1 starts", () => NurbsSurface.Join(direction, [before, before], 1e-9));
    }, 50);
}
