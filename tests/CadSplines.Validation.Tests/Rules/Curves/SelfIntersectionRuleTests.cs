namespace CadSplines.Validation.Tests;

public class SelfIntersectionRuleTests() : CurveRuleTest("self-intersection")
{
    [Fact]
    public void A_loop_crosses_itself()
    {
        // (t² - 1, t³ - t) times 3, from -2 to 2, has its node at t = ±1.
        Finding finding = Assert.Single(Find(NurbsCurve.Bezier(Points(9, -18, -7, 26, -7, -26, 9, 18))));

        Assert.Equal((Severity.Warning, "G-CU-IS"), (finding.Severity, finding.PdqCode));
        Near.Equal(0.25, finding.Parameter.Value, 1e-9);
        Near.Equal(Point3.Origin, finding.Position.Value, 1e-9);
        Assert.Empty(Find(NurbsCurve.Circle(Point3.Origin, Vec3.UnitZ, 5)));
    }

    [Fact]
    public void An_open_polyline_that_touches_itself_is_information_and_one_that_stays_clear_is_nothing()
    {
        Assert.Equal(Severity.Info, Assert.Single(Find(Hook(0.009), CurveForm.Polyline)).Severity);
        Assert.Empty(Find(Hook(0.011), CurveForm.Polyline));

        static NurbsCurve Hook(double clearance) => NurbsCurve.Polyline(Points(0, 0, 9, 0, 9, 9, 4, clearance));
    }

    [Fact]
    public void A_zigzag_along_an_axis_is_sound_until_one_leg_runs_back()
    {
        Assert.Empty(Find(NurbsCurve.Polyline(Points(0, 0, 1, 9, 2, 1, 3, 9))));
        Assert.Single(Find(NurbsCurve.Polyline(Points(0, 0, 2, 8, 3, 4, 0.5, 4, 0.5, 9))));
    }

    [Fact]
    public void A_curve_of_spans_far_below_the_tolerance_is_searched_at_their_scale()
    {
        // A spiral of steps of 1e-5, whose turns lie 1e-3 apart.
        IEnumerable<double> angles = Enumerable.Range(1000, 20_000).Select(i => Math.Sqrt(2 * i * 1e-5 * Math.Tau / 1e-3));
        Point3[] spiral =
            [.. angles.Select(angle => Point3.Origin + (1e-3 * angle / Math.Tau * new Vec3(Math.Cos(angle), Math.Sin(angle), 0)))];
        Assert.Empty(Find(NurbsCurve.Polyline(spiral)));
        Assert.NotEmpty(Find(NurbsCurve.Polyline([.. spiral, Point3.Origin])));
    }

    [Fact]
    public void A_curve_as_small_as_the_tolerance_does_not_meet_itself_for_that()
    {
        // A spiral 0.03 across, whose turns lie 0.005 apart.
        Assert.Empty(Find(NurbsCurve.Polyline(Points(0, 0, 0.03, 0, 0.03, 0.03, 0, 0.03, 0, 0.005, 0.025, 0.005, 0.025, 0.025))));
    }

    [Fact]
    public void A_spike_retraces_itself_although_it_advances()
    {
        Assert.Contains("retraces", Assert.Single(Find(NurbsCurve.Polyline(Points(0, 0, 5, 0, 5.001, 9, 5.002, 0, 9, 0)))).Message);
        Assert.Empty(Find(NurbsCurve.Polyline(Points(0, 0, 5, 0, 6, 9, 7, 0, 9, 0))));
    }

    [Fact]
    public void A_scribble_is_not_searched_to_its_end()
    {
        Random random = new(5);
        double[] xy = [.. Enumerable.Range(0, 40_000).Select(_ => 100 * random.NextDouble())];

        Assert.Contains("at least", Assert.Single(Find(NurbsCurve.Polyline(Points(xy)), CurveForm.Polyline)).Message);
    }

    [Fact]
    public void A_search_that_stops_at_its_bound_says_how_far_it_came()
    {
        // A square spiral whose 2,000 turns each touch the next several.
        Point3[] corners =
        [
            .. from i in Enumerable.Range(0, 8000)
               select Point3.Origin + ((100 + (i * 0.0005)) * new Vec3(Math.Cos(i * Math.PI / 2), Math.Sin(i * Math.PI / 2), 0)),
        ];
        CadModel model = new(LengthUnit.Millimetre, [new CurveEntity(NurbsCurve.Polyline(corners), CurveForm.Polyline)]);

        ValidationReport report = Validator.Validate(model, new() { Tolerance = 0.01 });

        Assert.Contains(report.Findings, finding => finding.Rule == "self-intersection");
        Assert.Contains("self-intersection: beyond t = ", Assert.Single(report.Findings, finding => finding.Rule == "unchecked").Message);
    }
}
