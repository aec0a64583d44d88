using static CadSplines.Testing.SampleSolids;
using static CadSplines.Validation.Tests.SampleBodies;

namespace CadSplines.Validation.Tests;

public class FreeEdgeRuleTests
{
    private const string Rule = "free-edge";

    public static TheoryData<string> SheetNames => [.. Sheets.Keys];

    private static Dictionary<string, TrimmedSurface[]> Sheets => new()
    {
        ["one face"] = [Cube(10)[Top]],
        ["funnel"] = Cone(Point3.Origin, 2, 20)[..1],
        ["bracket"] = [Cube(10)[Bottom], Cube(10)[Front]],
        ["channel"] = Cube(10)[..3],
        ["floor"] = [.. Enumerable.Range(0, 9).Select(i => Box(new(i % 3, i / 3, 0), 1, 1, 1)[Bottom])],
        ["narrow strip"] = [.. Enumerable.Range(0, 2).Select(i => Box(new(50 * i, 0, 0), 50, 1, 1)[Bottom])],
        ["pipe"] = [.. Enumerable.Range(0, 4).Select(i => Cylinder(new(0, 0, 10 * i), 1, 10)[0])],
        ["duct"] = [.. Enumerable.Range(0, 4).SelectMany(i => Box(new(0, 0, 10 * i), 2, 3, 10).Without(Bottom, Top))],
        ["wing"] = Wing(),
        ["wing with a flat tip"] = [.. Wing(), new(NurbsSurface.Ruled(Profile(30, 2, 1), Profile(30, 2, -1)))],
        ["hull"] = [.. new[] { 1, -1 }.Select(HullSide)],
    };

    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1, 0)]
    [InlineData(1, 1e6)]
    [InlineData(1e6, 0)]
    public void A_missing_face_is_one_finding_on_its_rim(double side, double x)
    {
        Finding finding = Only(Rule, Faults(Sewn(Box(new(x, 0, 0), side, side, side).Without(Top))));

        Assert.Equal((Severity.Warning, "G-SH-FR"), (finding.Severity, finding.PdqCode));
        Assert.Equal(Math.Sqrt(2), finding.Value!.Value / side, 1e-6);
        Assert.Equal(1, finding.Position!.Value.Z / side, 1e-9);
    }

    [Fact]
    public void A_thin_plate_lacks_its_top() => Only(Rule, Faults(Sewn(Box(Point3.Origin, 100, 60, 1).Without(Top))));

    [Theory]
    [InlineData(0.5)]
    [InlineData(2)]
    [InlineData(50)]
    public void A_can_lacks_its_lid(double height) => Only(Rule, Faults(Sewn(Cylinder(Point3.Origin, 1, height)[..2])));

    [Fact]
    public void A_missing_bore_leaves_two_holes() =>
        Assert.Equal([0, 4], Faults(Sewn(DrilledPlate(20, 4, 2)[..6])).Select(finding => Math.Round(finding.Position!.Value.Z, 9)).Order());

    [Theory]
    [MemberData(nameof(SheetNames))]
    public void A_sheet_that_is_meant_to_be_open_is_no_fault(string name)
    {
        CadModel model = Sewn(Sheets[name]);

        Assert.False(Assert.Single(model.Shells).Shell.IsClosed);
        Assert.Empty(Faults(model));
    }

    [Fact]
    public void A_crack_that_sewing_leaves_is_one_finding_with_its_width()
    {
        Finding finding = Only(Rule, Faults(Sewn(CrackedCube(0.05)), new() { Tolerance = 0.001 }));

        Assert.Equal(0.05, finding.Value!.Value, 1e-9);
        Assert.InRange(finding.Position!.Value.Z, 9.949, 10);
        Assert.NotNull(finding.Other);
    }

    [Fact]
    public void A_crack_that_sewing_closes_is_one_gap()
    {
        CadModel model = Sewn(CrackedCube(0.005));

        Assert.Single(model.Solids);
        Assert.Equal(0.005, Only("face-gap", Faults(model)).Value!.Value, 1e-9);
        Assert.Empty(Faults(model, new() { Tolerance = 0.006 }));
    }

    [Theory]
    [InlineData("""{"free-edge": {"enabled": false}}""")]
    [InlineData("""{"face-gap": {"severity": "error"}}""")]
    public void A_profile_that_relies_on_face_gap_still_gets_it(string rules)
    {
        ValidationProfile profile = ValidationProfile.Parse($$"""{"version": 1, "tolerance": 0.001, "rules": {{rules}} }""");

        Assert.Single(Faults(Sewn(CrackedCube(0.05)), new() { Profile = profile }), finding => finding.Rule == "face-gap");
    }

    [Fact]
    public void A_stated_solid_with_a_hole_is_an_error_however_much_it_lacks()
    {
        ValidationReport report = Validator.Validate(new StatedCube { FaceCount = 3 }.Read());

        Assert.Equal(Severity.Error, Only(Rule, Faults(report)).Severity);
    }

    [Fact]
    public void The_report_counts_the_faces_whose_closure_was_not_checked()
    {
        CadModel loose = SampleFaces.Model(Cube(10).Without(Top));

        Assert.Empty(Validator.Validate(loose).Findings);
        Assert.Equal(5, Validator.Validate(loose).LooseFaces);
        Assert.Equal(0, Validator.Validate(loose.Sew()).LooseFaces);
        Assert.Equal(0, Validator.Validate(SampleFaces.Model(Cube(10)[Top])).LooseFaces);
    }

    private static NurbsCurve Profile(double y, double chord, int side) =>
        NurbsCurve.Bezier([new(0, y, 0), new(0, y, 0.1 * side * chord), new(0.4 * chord, y, 0.1 * side * chord), new(chord, y, 0)]);

    private static TrimmedSurface[] Wing() =>
    [
        .. from side in new[] { 1, -1 }
           from bay in Enumerable.Range(0, 3)
           select new TrimmedSurface(NurbsSurface.Ruled(Profile(10 * bay, 5 - bay, side), Profile(10 * (bay + 1), 4 - bay, side))),
    ];

    private static TrimmedSurface HullSide(int side) => new(NurbsSurface.Ruled(
        NurbsCurve.Bezier([new(0, 0, 6), new(50, 10 * side, 6), new(100, 0, 6)]), NurbsCurve.Line(new(5, 0, 0), new(95, 0, 0))));
}
