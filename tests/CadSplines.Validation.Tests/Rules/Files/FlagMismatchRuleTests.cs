using static CadSplines.Validation.Tests.ValidatorTests;

namespace CadSplines.Validation.Tests;

public class FlagMismatchRuleTests
{
    private const string Cubic = "0 0 0 0 1 1 1 1";
    private const string Loop = "0 0 0  4 0 0  0 4 0  0 0 0";
    private const string Twisted = "0 0 0  4 0 0  4 4 0  4 4 4";

    // A triangular tube, closed in u.
    private const string Tube = "0,0,1,2,3,3,0,0,1,1,1,1,1,1,1,1,1,1,0,0,0,1,0,0,0,1,0,0,0,0,0,0,1,1,0,1,0,1,1,0,0,1,0,3,0,1;";

    public static TheoryData<string, Severity, string> Mismatches => new()
    {
        { Dxf(Spline(flags: 1)), Severity.Warning, "flagged closed, but its ends are 2 apart" },
        { Dxf(Spline(knots: "0 1 2 3 4 5", flags: 2)), Severity.Warning, "flagged periodic" },
        { Dxf(Spline(Loop, Cubic, degree: 3)), Severity.Info, "flagged open" },
        { Dxf(Spline(weights: "1 2 1")), Severity.Warning, "flagged non-rational" },
        { Dxf(Spline(weights: "2 2 2", flags: 4)), Severity.Info, "flagged rational" },
        { Dxf(Spline(Twisted, Cubic, degree: 3, flags: 8)), Severity.Warning, "flagged planar" },
        { Iges(Rectangle("1,0,1,0,0")), Severity.Warning, "flagged closed in u, but its opposite borders are 3 apart" },
        { Iges(Rectangle("0,1,1,0,0")), Severity.Warning, "flagged closed in v, but its opposite borders are 4 apart" },
        { Iges(Rectangle("0,0,1,0,1")), Severity.Warning, "flagged periodic in v" },
        { Iges(Rectangle(weights: "1,2,1,1")), Severity.Warning, "surface is flagged non-rational" },
        { Iges("128,3,1,1,1,0,0,1,0,0," + Tube), Severity.Info, "flagged open in u" },
    };

    public static TheoryData<string> Truths =>
    [
        Dxf(Spline(Loop, Cubic, degree: 3, flags: 1 + 8)),
        Dxf(Spline(Loop, Cubic, degree: 3, flags: 1 + 2 + 8)), // As AutoCAD flags a closed, clamped spline.
        Dxf(Spline("0 0 0  4 0 0  0 4 0  0 0 0  4 0 0", "0 1 2 3 4 5 6 7", flags: 1 + 2)),
        Dxf(Spline(weights: "1 2 1", flags: 4)),
        Dxf(Spline(Twisted, Cubic, degree: 3)),
        Dxf(Spline("0 0 0  1 1 1  2 2 2", flags: 8)),
        Dxf(Spline() + Spline("0 0 0  1e-7 1e-7 0  2e-7 0 0")), // Tiny, not closed.
        Iges("128,3,1,1,1,1,0,1,0,0," + Tube),
    ];

    [Theory]
    [MemberData(nameof(Mismatches))]
    public void A_false_flag_is_found_once(string file, Severity severity, string words)
    {
        Finding finding = Assert.Single(Mismatched(file));

        Assert.Equal(("flag-mismatch", severity), (finding.Rule, finding.Severity));
        Assert.Contains(words, finding.Message);
        Assert.Same(finding.Entity.Origin, finding.Origin);
    }

    [Theory]
    [MemberData(nameof(Truths))]
    public void A_true_flag_is_no_finding(string file) => Assert.Empty(Mismatched(file));

    [Fact]
    public void The_tolerance_decides_whether_ends_meet()
    {
        string file = Dxf(Spline("0 0 0  4 0 0  0 4 0  0 0.01 0", Cubic, degree: 3, flags: 1));

        Assert.Empty(Mismatched(file, 0.011));
        Finding finding = Assert.Single(Mismatched(file, 0.009));
        Near.Equal(0.01, finding.Value.Value);
        Assert.Equal(0.009, finding.Threshold);
        Assert.Equal(new Point3(0, 0.01, 0), finding.Position);
    }

    private static IEnumerable<Finding> Mismatched(string file, double? tolerance = null) =>
        Validate(file, tolerance).Findings.Where(finding => finding.Rule == "flag-mismatch");
}
