namespace CadSplines.Validation.Tests;

public class CloseKnotsRuleTests() : CurveRuleTest("close-knots")
{
    [Theory]
    [InlineData(1e-6)]
    [InlineData(1e6)]
    public void Knots_are_close_as_a_fraction_of_the_mean_span_at_any_scale(double scale)
    {
        Finding finding = Assert.Single(Find(WithKnotsApart(9e-6, scale)));

        Assert.Equal((Severity.Warning, "G-CU-IK", scale), (finding.Severity, finding.PdqCode, finding.Parameter));
        Near.Equal(9e-6, finding.Value.Value);
        Assert.Equal(scale, Assert.Single(Find(Wall(WithKnotsApart(9e-6, scale)).Transpose())).Uv.Value.Y);
        Assert.Empty(Find(WithKnotsApart(1.1e-5, scale)));
        Assert.Empty(Find(WithKnotsApart(0, scale)));
    }

    [Fact]
    public void An_iges_range_that_misses_a_knot_by_rounding_makes_none() => Assert.Empty(
        ValidatorTests.Validate(Iges("126,2,1,0,0,1,0,-1,-1,0,1,1,1,1,1,0,0,0,5,0,0,5,5,0,-5E-16,1;")).Findings);

    private static NurbsCurve WithKnotsApart(double step, double scale) =>
        new(2, Array.ConvertAll([0, 0, 0, 1, 1 + step, 3, 3, 3], knot => knot * scale), Points(0, 0, 5, 5, 10, 5, 15, 5, 20, 0));
}
