using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

public class SplineReadingTests
{
    private static readonly string Square = Points(10, (0, 0), (6, 0), (6, 6), (0, 6));
    private static readonly string Five = Points(10, (1, 1), (2, 3), (4, 3), (5, 1), (7, 2));

    [Theory]
    [InlineData(0)]
    [InlineData(11)]
    [InlineData(3339)]
    public void Flags_never_change_a_clamped_closed_spline(int flags)
    {
        NurbsCurve curve = Spline(
            $"70 {flags} 71 3 {Values(40, 0, 0, 0, 0, 1, 1, 2, 2, 2, 2)} {Points(10, (0, 0), (2, 0), (4, 2), (2, 4), (0, 2), (0, 0))}");
        Assert.Equal((6, true, false), (curve.ControlPoints.Length, curve.IsClosed, curve.IsRational));
        Near.Equal(new Point3(3, 3, 0), curve.PointAt(1));
    }

    [Fact]
    public void A_closed_rational_circle_stays_round()
    {
        double w = Math.Sqrt(0.5);
        NurbsCurve curve = Spline($"70 15 71 2 {Values(40, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4)} {Values(41, 1, w, 1, w, 1, w, 1, w, 1)}"
            + Points(10, (1, 0), (1, 1), (0, 1), (-1, 1), (-1, 0), (-1, -1), (0, -1), (1, -1), (1, 0)));
        Assert.All(Enumerable.Range(0, 41), i => Near.Equal(1, curve.PointAt(i / 10.0).DistanceTo(Point3.Origin)));
    }

    [Theory]
    [InlineData("10 1 20 0 41 1 10 1 20 1 41 1 10 0 20 1 41 2")]
    [InlineData("41 1 10 1 20 0 41 1 10 1 20 1 41 2 10 0 20 1")]
    [InlineData("41 1 41 1 41 2 10 1 20 0 10 1 20 1 10 0 20 1")]
    public void Weights_count_in_any_layout_and_without_their_flag(string points) =>
        Near.Equal(new Point3(0.6, 0.8, 0), Spline($"70 8 71 2 {Values(40, 0, 0, 0, 1, 1, 1)} {points}").PointAt(0.5));

    [Fact]
    public void Weights_of_minus_one_mean_none() => Assert.True(Spline(Arch + Values(41, -1, -1, -1)).Weights.IsEmpty);

    [Theory]
    [InlineData(8, 0, 1)]
    [InlineData(8, 1, 0)]
    [InlineData(12, 0, 0)]
    public void Weights_that_are_all_zero_mean_none_unless_it_is_flagged_rational(int flags, double last, int curves) =>
        Assert.Equal(curves, Read($"0 SPLINE 70 {flags} {Arch} {Values(41, 0, 0, last)}").Curves().Length);

    [Fact]
    public void A_rectangle_of_one_cubic_keeps_its_corners_as_a_polyline()
    {
        string points = Points(10, (0, 0), (1, 0), (2, 0), (6, 0), (6, 1), (6, 2), (6, 3), (5, 3), (1, 3), (0, 3), (0, 2), (0, 1), (0, 0));
        ReadResult read = Read($"0 SPLINE 71 3 {Values(40, 0, 0, 0, 0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 4, 4)} {points}");
        using MemoryStream file = new();
        CadFile.Write(read.Model, file, CadFormat.Dxf, new() { Curves = CurveOutput.Polylines, Tolerance = 0.5 });
        Assert.Equal(18, Read(file.ToArray()).OnlyCurve().Length(), 1e-12);
    }

    [Fact]
    public void The_normal_moves_nothing() => Assert.Equal(new Point3(3, 0, 0), Spline($"210 0 220 0 230 -1 {Arch}").EndPoint);

    [Fact]
    public void A_closed_flag_on_open_data_is_a_warning()
    {
        ReadResult read = Read($"0 SPLINE 70 11 71 3 {Values(40, 0, 0, 0, 0, 1, 1, 1, 1)} {Square}");
        Assert.Equal(new Point3(0, 6, 0), read.OnlyCurve().EndPoint);
        Assert.Contains("6 apart", read.OnlyDiagnostic(Severity.Warning, "flag-mismatch").Message);
        Assert.True(read.Model.Entities[0].StatedFlags.Closed);
    }

    [Theory]
    [InlineData(true, new double[] { -3, -2, -1, 0, 1, 2, 3, 4, 5, 6, 7 }, 0)]
    [InlineData(true, new double[] { -2, -1, 0, 1, 2, 3, 4, 5, 6 }, 1)]
    [InlineData(true, new double[0], 1)]
    [InlineData(false, new double[] { 0, 1, 2, 3, 4 }, 1)]
    [InlineData(false, new double[0], 1)]
    public void Every_stored_form_of_a_periodic_spline_gives_the_same_loop(bool wrapped, double[] knots, int warnings)
    {
        ReadResult read = Read($"0 SPLINE 70 3 71 3 {Values(40, knots)} {Square} {(wrapped ? Points(10, (0, 0), (6, 0), (6, 6)) : "")}");
        NurbsCurve curve = read.OnlyCurve();
        Assert.True(curve.IsPeriodic);
        // At a knot, a uniform cubic is (1, 4, 1) / 6 of three points.
        Near.Equal(new Point3(5, 1, 0), curve.PointAt(0));
        Near.Equal(new Point3(1, 1, 0), curve.PointAt(3));
        Assert.Equal(warnings, read.Diagnostics.Count);
    }

    [Theory]
    [InlineData(new double[0])]
    [InlineData(new double[] { 0, 0, 0, 1, 2, 2, 2 })]
    public void Missing_knots_are_supplied_with_a_warning(double[] knots)
    {
        ReadResult read = Read($"0 SPLINE 71 3 {Values(40, knots)} {Five}");
        Assert.Equal([0, 0, 0, 0, 1, 2, 2, 2, 2], read.OnlyCurve().Knots.ToArray());
        read.OnlyDiagnostic(Severity.Warning, "knot-count");
    }

    [Theory]
    [InlineData(-3.402e-13, 1, 2)]
    [InlineData(2.8, 8.6, 22.9)]
    public void The_domain_is_the_knots_own(double start, double middle, double end)
    {
        NurbsCurve curve = Spline($"71 3 {Values(40, start, start, start, start, middle, end, end, end, end)} {Five}");
        Assert.Equal((new Interval(start, end), new Point3(1, 1, 0)), (curve.Domain, curve.StartPoint));
    }

    [Fact]
    public void Knots_that_decrease_by_noise_are_mended()
    {
        ReadResult read = Read($"0 SPLINE 71 3 {Values(40, 0, 0, 0, -3.4e-13, 1, 2, 2, 2, 2)} {Five}");
        Assert.Equal(0, read.OnlyCurve().Domain.Start);
        read.OnlyDiagnostic(Severity.Warning, "knot-order");
    }

    [Fact]
    public void Close_knots_stay_distinct()
    {
        const double A = 1163.376576706019, B = 1163.376593437529;
        double[] knots = [0, 0, 0, 0, A, A, A, B, B, B, 2000, 2000, 2000, 2000];
        Assert.Equal(knots, Spline($"71 3 {Values(40, knots)} {Five} {Five}").Knots.ToArray());
    }

    [Fact]
    public void Chained_Beziers_are_one_curve()
    {
        NurbsCurve curve = Spline($"71 3 {Values(40, 0, 0, 0, 0, 1, 1, 1, 1, 2, 2, 2, 2)}"
            + Points(10, (0, 0), (1, 0), (2, 0), (3, 0), (3, 0), (3, 1), (3, 2), (3, 3)));
        Near.Equal(new Point3(3, 1.5, 0), curve.PointAt(1.5));
    }

    [Fact]
    public void A_spline_of_no_length_is_kept_with_a_warning()
    {
        ReadResult read = Read($"0 SPLINE 71 1 {Values(40, 0, 0, 1, 1)} {Points(10, (2, 3), (2, 3))}");
        Assert.Equal(new Point3(2, 3, 0), read.OnlyCurve().PointAt(0.5));
        read.OnlyDiagnostic(Severity.Warning, "compatibility");
    }

    [Fact]
    public void The_pairs_count_and_not_the_stated_number()
    {
        ReadResult read = Read($"0 SPLINE 73 30000 {Arch}");
        Assert.Equal(3, read.OnlyCurve().ControlPoints.Length);
        read.OnlyDiagnostic(Severity.Warning, "stated-count");
    }

    [Theory]
    [InlineData("40 1", "knot-count")]
    [InlineData("40 0.5 10 4 20 4", "knot-order")]
    [InlineData("41 1 41 0 41 1", "weight")]
    [InlineData("71 0", "degree")]
    [InlineData("30 NaN", "not-finite")]
    [InlineData("30 1.#QNAN", "syntax")]
    [InlineData("30 1,234.5", "syntax")]
    [InlineData("10 4", "syntax")]
    [InlineData("20 4", "syntax")]
    public void A_broken_spline_is_named_with_its_line_and_the_rest_is_read(string fault, string code)
    {
        ReadResult read = Read($"0 SPLINE 5 A1 {Arch} {fault} 0 SPLINE 5 A2 {Arch}");
        Assert.Equal("A2", Assert.Single(read.Model.Entities).Origin.Handle);
        Assert.Contains(read.Diagnostics, d => (d.Severity, d.Code, d.Origin.ToString()) == (Severity.Error, code, "SPLINE A1 at line 5"));
        Assert.Equal([Fidelity.Skipped, Fidelity.Exact], read.Report.Outcomes.Select(outcome => outcome.Fidelity));
    }
}
