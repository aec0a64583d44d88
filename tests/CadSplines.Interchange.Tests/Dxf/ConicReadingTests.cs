using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

public class ConicReadingTests
{
    private static readonly double Root = Math.Sqrt(0.5);

    [Fact]
    public void An_arc_about_minus_Z_is_mirrored() => Read("0 ARC 10 5 20 0 30 2 40 1 50 0 51 90 210 0 220 0 230 -1").OnlyCurve()
        .RunsThrough(new(-6, 0, -2), new(-5 - Root, Root, -2), new(-5, 1, -2));

    [Theory]
    [InlineData("210 1 220 0 230 0", 3, 2, 2)]
    [InlineData("210 0 220 -5 230 0", 2, -3, 2)]
    [InlineData("210 0 220 0 230 0", 2, 2, 3)]
    [InlineData("230 -1", -2, 2, -3)]
    public void The_axes_follow_from_the_normal(string normal, double x, double y, double z) =>
        Assert.Equal(new Point3(x, y, z), Read($"0 CIRCLE 10 1 20 2 30 3 40 -1 {normal}").OnlyCurve().StartPoint);

    [Theory]
    [InlineData(0.0156, 1)]
    [InlineData(0.0157, 0)]
    public void The_axes_switch_at_one_64th(double tilt, double x) => Assert.Equal(
        x, Read("0 CIRCLE 10 0 20 0 40 1" + Values(210, tilt) + Values(230, Math.Sqrt(1 - (tilt * tilt)))).OnlyCurve().StartPoint.X, 1e-3);

    [Theory]
    [InlineData(350, 10, 20, CurveForm.Arc)]
    [InlineData(-90, 540, 270, CurveForm.Arc)]
    [InlineData(90, 0, 270, CurveForm.Arc)]
    [InlineData(4, 364, 360, CurveForm.Circle)]
    [InlineData(0, 360.0000000000001, 360, CurveForm.Circle)]
    public void Arcs_run_anticlockwise(double start, double end, double sweep, CurveForm form)
    {
        CurveEntity arc = Assert.Single(Read("0 ARC 10 0 20 0 40 2" + Values(50, start) + Values(51, end)).Curves());
        arc.Curve.RunsThrough(At(start), At(start + (sweep / 2)), At(start + sweep));
        Assert.Equal(form, arc.Form);

        static Point3 At(double angle) => new(2 * double.CosPi(angle / 180), 2 * double.SinPi(angle / 180), 0);
    }

    [Fact]
    public void An_ellipse_is_in_world_coordinates_and_turns_about_its_normal() =>
        Read("0 ELLIPSE 10 1 20 0 11 2 21 0 40 0.5 210 0 220 0 230 -1 41 0" + Values(42, Math.PI / 2)).OnlyCurve()
            .RunsThrough(new(3, 0, 0), new(1 + (2 * Root), -Root, 0), new(1, -1, 0));

    [Theory]
    [InlineData("")]
    [InlineData("41 0 42 6.283185")]
    [InlineData("41 0 42 6.2832")]
    [InlineData("41 1 42 1")]
    public void A_rounded_turn_is_a_whole_ellipse(string range)
    {
        NurbsCurve ellipse = Read("0 ELLIPSE 10 0 20 0 11 0 21 2 40 0.5 " + range).OnlyCurve();
        Assert.True(ellipse.IsClosed);
        Assert.Equal(9.688448220547675, ellipse.Length(), 1e-9);
    }

    [Theory]
    [InlineData("CIRCLE 10 1 20 2 40 0")]
    [InlineData("ARC 10 1 20 0 40 2 50 90 51 90")]
    [InlineData("ELLIPSE 10 1 20 2 11 0 21 0 40 1")]
    [InlineData("LWPOLYLINE 70 1 10 1 20 2 42 1 10 1 20 2")]
    public void A_curve_without_extent_is_a_point_with_a_warning(string entity)
    {
        ReadResult read = Read("0 " + entity);
        Assert.Equal([new Point3(1, 2, 0)], read.Positions());
        read.OnlyDiagnostic(Severity.Warning, "compatibility");
    }

    [Theory]
    [InlineData("CIRCLE 10 1 20 2", "syntax")]
    [InlineData("LINE 10 1 20 2 11 x 21 0", "syntax")]
    [InlineData("POINT 10 1e200 20 2", "not-finite")]
    [InlineData("CIRCLE 10 1e100 20 2 40 1e100", "not-finite")]
    [InlineData("ELLIPSE 10 0 20 0 11 0 21 0 31 1 40 1", "range")]
    [InlineData("POLYLINE 0 VERTEX 10 1 0 VERTEX 10 1 20 1 0 SEQEND", "syntax")]
    public void Bad_numbers_cost_one_entity(string entity, string code)
    {
        ReadResult read = Read($"0 {entity} 0 LINE 10 0 20 0 11 3 21 4 31 12");
        Assert.Equal(13, read.OnlyCurve().Length(), 1e-12);
        Assert.Equal(5, read.OnlyDiagnostic(Severity.Error, code).Origin.Line);
        Assert.Equal([Fidelity.Skipped, Fidelity.Exact], read.Report.Outcomes.Select(outcome => outcome.Fidelity));
    }

    [Theory]
    [InlineData("LINE 11 1 21 1", 0, 0, 1, 1)]
    [InlineData("LINE 10 2 21 3", 0, 0, 2, 3)]
    [InlineData("POINT 20 4", 0, 4, 0, 4)]
    [InlineData("CIRCLE 40 2", -2, -2, 2, 2)]
    [InlineData("ELLIPSE 21 4 40 0.5", -2, -4, 2, 4)]
    [InlineData("3DFACE 11 1 12 1 22 1 23 2", 0, 0, 1, 2)]
    [InlineData("POLYLINE 0 VERTEX 0 VERTEX 10 1 20 2 0 VERTEX 0 SEQEND", 0, 0, 1, 2)]
    public void Omitted_coordinates_are_zero_with_one_warning(string entity, double left, double bottom, double right, double top)
    {
        ReadResult read = Read("0 " + entity);
        Box3 box = Assert.Single(read.Model.Entities).Bounds();
        Near.Equal(new Point3(left, bottom, 0), box.Min, 1e-9);
        Near.Equal(new Point3(right, top, 0), box.Max, 1e-9);
        Assert.Contains("read as 0", read.OnlyDiagnostic(Severity.Warning, "syntax").Message);
    }

    [Fact]
    public void A_helix_is_its_spline_without_the_groups_that_follow() => Assert.Equal(
        new Point3(3, 0, 0),
        Read($"0 HELIX 100 AcDbSpline {Arch} 100 AcDbHelix 90 29 91 63 10 9 20 9 11 8 21 8 40 5 41 3 42 1").OnlyCurve().EndPoint);
}
