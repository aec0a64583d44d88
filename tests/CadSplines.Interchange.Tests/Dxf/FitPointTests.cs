using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

/// <remarks>
/// The long decimals are the control points that SciPy's make_interp_spline gives at the chord-length parameters: with natural ends, with
/// unit tangents, and for the loop with the end derivative of its periodic CubicSpline. The start derivative is one published for BricsCAD.
/// </remarks>
public class FitPointTests
{
    private static readonly string Four = Points(11, (0, 0), (3, 4), (3, 10), (11, 16));

    [Theory]
    [InlineData("70 8 71 3 72 0 73 0 74 4")]
    [InlineData("71 2")]
    [InlineData("12 0 22 0 32 0 13 0 23 0 33 0")]
    [InlineData("11 0 21 0")]
    public void Without_tangents_the_ends_are_natural(string head) => AssertNet(
        Spline(head + Four),
        [0, 0, 0, 0, 5, 11, 21, 21, 21, 21],
        [(0, 0), (1.299401197605, 1.223552894212), (4.158083832335, 3.915369261477), (1.316167664671, 12.097405189621),
            (7.275449101796, 14.499001996008), (11, 16)]);

    [Fact]
    public void Tangents_count_at_unit_length() => AssertNet(
        Spline("12 7 22 0 13 0 23 1" + Four),
        [0, 0, 0, 0, 5, 11, 21, 21, 21, 21],
        [(0, 0), (5 / 3.0, 0), (4.142507645260, 4.500917431193), (0.392048929664, 12.245871559633), (11, 38 / 3.0), (11, 16)]);

    [Theory]
    [InlineData("11 0 21 0")]
    [InlineData("")]
    public void A_loop_without_tangents_is_periodic(string repeat) => AssertNet(
        Spline("70 1067" + Points(11, (0, 0), (4, 0), (4, 3)) + repeat),
        [0, 0, 0, 0, 4, 7, 12, 12, 12, 12],
        [(0, 0), (0.323404255319, -0.998581560284), (4.880851063830, -1.316312056738), (4.651063829787, 5.287943262411),
            (-0.404255319149, 1.248226950355), (0, 0)]);

    [Fact]
    public void Each_end_has_its_own_condition()
    {
        NurbsCurve curve = Spline("12 1 22 0" + Four);
        Near.Equal(Vec3.UnitX, curve.DerivativeAt(0));
        Near.Equal(Vec3.Zero, curve.DerivativeAt(21, 2));
    }

    [Fact]
    public void The_start_derivative_is_BricsCADs()
    {
        Vec3 derivative = Spline(Points(11, (0, 0), (0, 10), (10, 10), (20, 10), (20, 0))).DerivativeAt(0);
        (double sin, double cos) = Math.SinCos(double.DegreesToRadians(101.00354085));
        Near.Equal(new Vec3(cos, sin, 0) * 1.30979434448, derivative, 1e-9);
    }

    [Fact]
    public void Two_points_give_a_straight_cubic() =>
        AssertNet(Spline(Points(11, (0, 0), (3, 0))), [0, 0, 0, 0, 3, 3, 3, 3], [(0, 0), (1, 0), (2, 0), (3, 0)]);

    [Theory]
    [InlineData(1024 + 64, 2, 5)]
    [InlineData(1024 + 128, 1, 2)]
    public void Flags_choose_other_knots(int flags, double middle, double end) =>
        Assert.Equal([0, middle, end], Spline($"70 {flags}" + Points(11, (0, 0), (4, 0), (4, 9))).Knots.Distinct().ToArray());

    [Fact]
    public void Control_points_win_over_fit_points() => Assert.Equal(2, Spline(Arch + Four).Degree);

    [Fact]
    public void Fit_points_stand_in_for_broken_control_points()
    {
        ReadResult read = Read($"0 SPLINE {Arch} 40 1 {Four}");
        Assert.Equal(new Point3(11, 16, 0), read.OnlyCurve().EndPoint);
        Assert.Equal(Fidelity.Approximated, Assert.Single(read.Report.Outcomes).Fidelity);
    }

    [Theory]
    [InlineData("11 1 21 1 11 1 21 1", "point-count")]
    [InlineData("11 1 21 1 11 NaN 21 1", "not-finite")]
    [InlineData("11 1e140 21 1 11 0 21 1", "not-finite")]
    [InlineData("11 1e308 21 1 11 -1e308 21 1", "not-finite")]
    public void Points_that_make_no_curve_are_an_error(string points, string code) =>
        Read("0 SPLINE " + points).OnlyDiagnostic(Severity.Error, code);

    private static void AssertNet(NurbsCurve curve, double[] knots, (double X, double Y)[] points)
    {
        Assert.Equal(knots, curve.Knots.ToArray());
        Assert.Equal(points.Length, curve.ControlPoints.Length);
        Assert.All(points, (point, i) => Near.Equal(new Point3(point.X, point.Y, 0), curve.ControlPoints[i], 1e-11));
    }
}
