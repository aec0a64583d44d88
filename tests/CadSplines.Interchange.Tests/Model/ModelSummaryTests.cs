namespace CadSplines.Interchange.Tests;

public class ModelSummaryTests
{
    [Fact]
    public void Lengths_and_areas_add_up_and_the_bounds_are_those_of_the_geometry()
    {
        CurveEntity parabola = new(new NurbsCurve(2, [0, 0, 0, 1, 1, 1], [new(0, 0, 0), new(1, 0, 2), new(2, 0, 0)]));
        CurveEntity line = new(new NurbsCurve(1, [0, 0, 1, 1], [new(0, 0, 0), new(-3, 4, 0)])) { IsVisible = false };
        Point3[,] net = { { new(0, 0, 0), new(0, 4, 0) }, { new(3, 0, 0), new(3, 4, 0) } };
        FaceEntity rectangle = new(new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], net));

        ModelSummary summary = ModelSummary.Of(new CadModel(LengthUnit.Inch, [parabola, rectangle, line, rectangle]));

        Assert.Equal((2, 2), (summary.Curves, summary.Faces));
        Near.Equal(Math.Sqrt(5) + Math.Asinh(2) / 2 + 5, summary.CurveLength, 1e-8);
        Near.Equal(24, summary.Area, 1e-8);
        Near.Equal(new Point3(-3, 0, 0), summary.Bounds.Min, 1e-8);
        Near.Equal(new Point3(3, 4, 1), summary.Bounds.Max, 1e-8);
    }

    [Fact]
    public void An_empty_model_has_empty_bounds() => Assert.True(ModelSummary.Of(new CadModel(LengthUnit.Metre, [])).Bounds.IsEmpty);

    [Fact]
    public void The_box_is_set_by_the_curve_that_reaches_furthest_and_not_by_the_furthest_control_point()
    {
        // A parabolic arch rises half as far as its middle control point, so only the line in the middle of the list reaches 60.
        CadEntity[] entities = [.. Enumerable.Range(0, 100).Select(i => new CurveEntity(i == 57 ? Line() : Arch(i, 10 + i)))];
        Box3 box = ModelSummary.Of(new CadModel(LengthUnit.Millimetre, entities)).Bounds;
        Assert.Equal(new Box3(Point3.Origin, new Point3(101, 60, 0)), box);

        static NurbsCurve Line() => NurbsCurve.Polyline([new(50, 0, 0), new(50, 60, 0)]);
        static NurbsCurve Arch(double x, double top) => NurbsCurve.Bezier([new(x, 0, 0), new(x + 1, top, 0), new(x + 2, 0, 0)]);
    }
}
