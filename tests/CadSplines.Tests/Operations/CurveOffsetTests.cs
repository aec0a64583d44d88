namespace CadSplines.Tests;

public class CurveOffsetTests
{
    private static readonly Point3 Centre = new(1, 2, 3);

    [Fact]
    public void A_line_moves_to_the_left_of_travel()
    {
        Transform3 map = CurveOffset.MapOfLine(NurbsCurve.Line(Point3.Origin, new Point3(5, 0, 0)), Vec3.UnitZ, 2);
        Near.Equal(new Point3(5, 2, 0), map.Apply(new Point3(5, 0, 0)));
    }

    [Fact]
    public void An_anticlockwise_circle_shrinks_about_its_centre()
    {
        NurbsCurve circle = NurbsCurve.Ellipse(Centre, 5 * Vec3.UnitX, 5 * Vec3.UnitY);
        NurbsCurve offset = circle.Transform(CurveOffset.MapOfArc(circle, Vec3.UnitZ, 2).Value);
        Expect.Everywhere(offset, point => Near.Equal(3, point.DistanceTo(Centre)));
    }

    [Fact]
    public void An_ellipse_or_a_tilted_circle_has_no_exact_offset()
    {
        Assert.Null(CurveOffset.MapOfArc(NurbsCurve.Ellipse(Centre, 5 * Vec3.UnitX, 4 * Vec3.UnitY), Vec3.UnitZ, 1));
        Assert.Null(CurveOffset.MapOfArc(NurbsCurve.Ellipse(Centre, 5 * Vec3.UnitX, new Vec3(0, 3, 4)), Vec3.UnitZ, 1));
    }

    [Fact]
    public void The_fit_follows_the_offset_of_a_parabola_at_a_varying_distance()
    {
        // (t, t²), whose unit normal to the left is (-2t, 1) / √(1 + 4t²).
        NurbsCurve parabola = NurbsCurve.Bezier([Point3.Origin, new(0.5, 0, 0), new(1, 1, 0)]);
        NurbsCurve offset = Assert.Single(CurveOffset.Fit(parabola, Interval.Unit, t => t, Vec3.UnitZ, t => t / 4)).Value;
        foreach (double t in new[] { 0, 0.17, 0.5, 0.93, 1 })
        {
            Near.Equal(new Point3(t, t * t, 0) + (t / 4 * new Vec3(-2 * t, 1, 0) / Math.Sqrt(1 + (4 * t * t))), offset.PointAt(t), 1e-6);
        }
    }

    [Fact]
    public void A_corner_splits_the_offset()
    {
        NurbsCurve corner = NurbsCurve.Polyline([Point3.Origin, new(4, 0, 0), new(4, 4, 0)]);
        NurbsCurve[] sides = [.. CurveOffset.Fit(corner, corner.Domain, t => t, Vec3.UnitZ, _ => -1).Select(fit => fit.Value)];
        Point3[] ends = [.. sides.SelectMany(side => new[] { side.StartPoint, side.EndPoint })];
        Expect.Points([new(0, -1, 0), new(4, -1, 0), new(5, 0, 0), new(5, 4, 0)], ends);
    }
}
