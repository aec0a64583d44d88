namespace CadSplines.Validation.Tests;

/// <summary>A stray entity changes nothing else, and a large neighbour hides no fault of a small part.</summary>
public class DefaultToleranceTests
{
    public static TheoryData<string> Strays => ["point", "points", "line", "circle", "astronomic"];

    [Theory]
    [MemberData(nameof(Strays))]
    public void Strays_are_reported_and_change_no_tolerance_or_other_finding(string kind)
    {
        CadEntity[] strays = StraysOf(kind);
        CadModel part = Model(Plate(gap: 0.05)), both = Model([.. strays, .. Plate(gap: 0.05)]);

        ValidationReport report = Validator.Validate(both);

        Near.Equal(1e-5 * Math.Sqrt(2) * 100, report.Tolerance);
        Assert.Equal(strays, report.Findings.Where(finding => finding.Rule == "outlier").Select(finding => finding.Entity));
        Near.Equal(0.05, Assert.Single(report.Findings, finding => finding.Rule != "outlier").Value.Value);
        Assert.Equal(Repairer.Repair(part).Tolerance, Repairer.Repair(both).Tolerance);
        Assert.True(RoundTrip.Run(both).Passed);
    }

    [Theory]
    [MemberData(nameof(Strays))]
    public void A_moved_hole_differs_beside_strays(string kind)
    {
        CadEntity[] strays = StraysOf(kind);

        DiffReport report = ModelDiff.Compare(Model([.. Plate(), .. strays]), Model([.. Plate(holeShift: 0.001), .. strays]));

        Near.Equal(1e-6 * Math.Sqrt(2) * 100, report.Tolerance);
        Near.Equal(0.001, Assert.Single(report.Entities, entity => entity.Fate == EntityFate.Moved).Deviation.Value);
    }

    [Theory]
    [InlineData(LengthUnit.Millimetre)]
    [InlineData(LengthUnit.Unitless)]
    [InlineData(LengthUnit.Metre)]
    public void A_line_that_runs_off_to_a_stray_vertex_hides_no_gap_or_move(LengthUnit unit)
    {
        CadEntity runaway = Line(200, 0, 3e6, 3e6);
        CadModel model = new(unit, [.. Plate(gap: 0.05), runaway]);

        Assert.Equal("near-miss", Assert.Single(Validator.Validate(model).Findings).Rule);
        Assert.False(ModelDiff.Compare(model, new CadModel(unit, [.. Plate(gap: 0.05, holeShift: 0.02), runaway])).AreSame);
    }

    [Fact]
    public void A_small_contour_is_held_to_its_own_size()
    {
        // A square of 1 with a gap of 0.005. The model's tolerance is 0.01.
        IEnumerable<CadEntity> square = Plate(gap: 0.5).Select(entity => entity.Transform(Transform3.Scaling(0.01)));

        Finding finding = Assert.Single(Validator.Validate(Model([.. square, Line(0, 5, 2e4, 5)])).Findings);

        Assert.Equal("near-miss", finding.Rule);
        Near.Equal(0.005, finding.Value.Value);
    }

    [Fact]
    public void A_tiny_hole_is_held_to_its_own_size()
    {
        // The model's tolerance is 0.01, and the hole's 1e-3 of its diagonal of 0.28.
        CadModel WithHoleAt(double x) => Model(Line(0, 0, 2e4, 0), Circle(x, 5, 0.1));

        Assert.False(ModelDiff.Compare(WithHoleAt(5), WithHoleAt(5.001)).AreSame);
        Assert.True(ModelDiff.Compare(WithHoleAt(5), WithHoleAt(5.0001)).AreSame);
        Assert.True(ModelDiff.Compare(WithHoleAt(5), WithHoleAt(5.001), new() { Tolerance = 0.01 }).AreSame);
    }

    [Fact]
    public void A_small_spline_is_checked_and_repaired_by_its_own_size()
    {
        // Two segments with a gap of 0.005 at their knot, in a curve 1 long. The model's tolerance is 0.01.
        NurbsCurve broken = new(1, [0, 0, 1, 1, 2, 2], [new(0, 5, 0), new(0.5, 5, 0), new(0.5, 5.005, 0), new(1, 5, 0)]);
        CadModel model = Model(Line(0, 0, 2e4, 0), new CurveEntity(broken));

        Finding gap = Assert.Single(Validator.Validate(model).Findings);

        Assert.Equal("gap", gap.Rule);
        Near.Equal(0.005, gap.Value.Value);
        Assert.Empty(Repairer.Repair(model).Changes);
        Assert.Contains(Repairer.Repair(model, new() { Tolerance = 0.01 }).Changes, change => change.Kind == "gap");
    }

    [Theory]
    [InlineData(0.05)]
    [InlineData(5)]
    public void Large_faces_show_both_narrow_and_wide_gaps(double gap)
    {
        FaceEntity Panel(double x) => new(NurbsSurface.Plane(new(x, 0, 0), Vec3.UnitX, Vec3.UnitY, new(0, 1e4), new(0, 1e4)));

        Finding finding = Assert.Single(Validator.Validate(Model(Panel(0), Panel(1e4 + gap))).Findings);

        Assert.Equal("face-gap", finding.Rule);
        Near.Equal(gap, finding.Value.Value, 1e-9);
    }

    [Fact]
    public void Sparse_or_twin_models_have_no_outliers()
    {
        CadEntity[] survey = [.. Enumerable.Range(0, 100).Select(i => new PointEntity(new(1e4 * (i % 10), 1e4 * (i / 10), 0)))];
        CadEntity[][] models =
        [
            [.. Enumerable.Range(0, 25).Select(i => Circle(1000 * (i % 5), 1000 * (i / 5), 1))],
            [.. Plate(), .. Plate().Select(entity => entity.Transform(Transform3.Translation(new Vec3(1e6, 0, 0))))],
            [.. survey, Circle(0, 0, 1)],
            [survey[0], survey[99]],
        ];

        Assert.All(models, entities => Assert.Empty(Validator.Validate(Model(entities)).Findings));
    }

    private static CadEntity[] StraysOf(string kind) => kind switch
    {
        "point" => [new PointEntity(new(3e6, 3e6, 0))],
        "points" => [.. Enumerable.Range(1, 8).Select(i => new PointEntity(new(Math.Pow(-4, i) * 1e4, 50, i)))],
        "line" => [Line(50, -4e6, 60, -4e6)],
        "circle" => [Circle(-2e4, 0, 20)],
        _ => [new PointEntity(new(0, 0, 1e20))],
    };

    /// <summary>A square of 100 with a hole of radius 5.</summary>
    private static CadEntity[] Plate(double gap = 0, double holeShift = 0) =>
        [Line(0, 0, 100, 0), Line(100, 0, 100, 100), Line(100, 100, 0, 100), Line(0, 100, 0, gap), Circle(50 + holeShift, 50, 5)];

    private static CadModel Model(params CadEntity[] entities) => new(LengthUnit.Millimetre, entities);

    private static CurveEntity Line(double x0, double y0, double x1, double y1) => new(NurbsCurve.Line(new(x0, y0, 0), new(x1, y1, 0)));

    private static CurveEntity Circle(double x, double y, double radius) => new(NurbsCurve.Circle(new(x, y, 0), Vec3.UnitZ, radius));
}
