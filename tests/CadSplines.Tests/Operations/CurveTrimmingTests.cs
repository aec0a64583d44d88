namespace CadSplines.Tests;

public class CurveTrimmingTests
{
    private static readonly NurbsCurve Line = NurbsCurve.Line(Point3.Origin, new Point3(10, 0, 0));

    [Theory]
    [InlineData(2, 7)]
    [InlineData(7, 2)]
    public void The_part_runs_from_the_first_point_to_the_second(double from, double to)
    {
        NurbsCurve part = Assert.Single(CurveTrimming.Between(Line, new(from, 0, 0), new(to, 0, 0), resolution: 0));
        Near.Equal(new Point3(from, 0, 0), part.StartPoint);
        Near.Equal(new Point3(to, 0, 0), part.EndPoint);
    }

    [Fact]
    public void Points_near_the_ends_leave_no_slivers() =>
        Assert.Same(Line, Assert.Single(CurveTrimming.Between(Line, new(0.001, 0, 0), new(9.999, 0, 0), resolution: 0)));

    [Fact]
    public void An_open_curve_has_nothing_between_a_point_and_itself() =>
        Assert.Empty(CurveTrimming.Between(Line, new(3, 0, 0), new(3, 0, 0), resolution: 0));

    [Fact]
    public void A_closed_curve_is_followed_forwards_across_its_seam()
    {
        NurbsCurve circle = NurbsCurve.Ellipse(Point3.Origin, Vec3.UnitX, Vec3.UnitY);
        NurbsCurve[] parts = CurveTrimming.Between(circle, new(0, -1, 0), new(-1, 0, 0), resolution: 0);
        Expect.Numbers([Math.PI / 2, Math.PI], parts.Select(part => part.Length()), 1e-8);
        Near.Equal(new Point3(1, 0, 0), parts[0].EndPoint);
    }
}
