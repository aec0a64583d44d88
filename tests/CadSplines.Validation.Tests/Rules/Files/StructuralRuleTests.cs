using static CadSplines.Validation.Tests.ValidatorTests;

namespace CadSplines.Validation.Tests;

public class StructuralRuleTests
{
    public static TheoryData<string, string, string> Cases => new()
    {
        { "degree", Spline(degree: 0, knots: "0 1 2 3"), Spline(degree: 1, knots: "0 0 1 2 2") },
        { "point-count", Spline(degree: 3, knots: "0 0 0 0 1 1 1"), Spline(degree: 2) },
        { "knot-count", Spline(knots: "0 0 0 1 2 3 3 3"), Spline(knots: "0 1 2 3 4 5") },
        { "knot-order", Spline(knots: "0 0 0 2 1 2"), Spline(knots: "0 0 0 2 2 2") },
        { "weight", Spline(weights: "1 0 1", flags: 4), Spline(weights: "1 1e-9 1", flags: 4) },
        { "not-finite", Spline("0 0 0  1e999 2 0  2 0 0"), Spline("0 0 0  1e99 2e99 0  2e99 0 0") },
    };

    [Theory]
    [MemberData(nameof(Cases))]
    public void Broken_data_is_an_error_at_its_line_and_a_near_miss_is_nothing(string rule, string broken, string nearMiss)
    {
        ValidationReport report = Validate(Dxf(broken + Spline()));

        Assert.True(report.HasErrors);
        Assert.Contains(report.Findings, finding => finding.Rule == rule);
        Assert.All(report.Findings, finding => Assert.Equal((Severity.Error, FirstDxfLine), (finding.Severity, finding.Origin.Line)));
        Assert.Empty(Validate(Dxf(nearMiss)).Findings);
    }

    [Fact]
    public void A_broken_surface_is_named_by_its_directory_number()
    {
        Finding finding = Assert.Single(Validate(Iges(Rectangle(), Rectangle("0,0,0,0,0", "1,1,-2,1"))).Findings);
        Assert.Equal(("weight", 3), (finding.Rule, finding.Origin.DirectoryNumber));
    }
}
