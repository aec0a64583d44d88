namespace CadSplines.Validation.Tests;

public class ValidatorTests
{
    internal static ValidationReport Validate(string file, double? tolerance = null) =>
        Validator.Validate(CadFile.Read(Open(file)), new() { Tolerance = tolerance });

    [Fact]
    public void Sound_files_have_no_findings()
    {
        Assert.Empty(Validate(Dxf(Spline())).Findings);
        Assert.Empty(Validate(Iges(Rectangle())).Findings);
    }

    [Fact]
    public void The_gravest_findings_come_first_and_then_the_files_order()
    {
        string file = Dxf(Spline(flags: 4, weights: "1 1 1") + Spline(flags: 1) + Spline(knots: "0 0 1 0 1 1") + Spline(weights: "1 0 1"));

        Assert.Equal(
            ["Error knot-order", "Error weight", "Warning flag-mismatch", "Warning duplicate", "Info flag-mismatch"],
            Validate(file).Findings.Select(finding => $"{finding.Severity} {finding.Rule}"));
    }

    [Fact]
    public void The_default_tolerance_follows_the_models_size_up_to_a_hundredth_of_a_millimetre()
    {
        Near.Equal(0.005, Validate(Dxf(Spline("0 0 0  300 0 0  300 400 0"))).Tolerance);
        Near.Equal(0.01, Validate(Dxf(Spline("0 0 0  3000 0 0  3000 4000 0"))).Tolerance);
        Near.Equal(0.01 / 25.4, Validate(Dxf(Spline("0 0 0  300 0 0  300 400 0"), units: 1)).Tolerance);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_tolerance_must_be_finite_and_positive(double tolerance)
    {
        Assert.ThrowsAny<ArgumentException>(() => new ValidationOptions { Tolerance = tolerance });
        Assert.ThrowsAny<ArgumentException>(() => new RoundTripOptions { Tolerance = tolerance });
    }

    [Fact]
    public void An_empty_model_is_not_passed_in_silence()
    {
        Finding finding = Assert.Single(Validator.Validate(new CadModel(LengthUnit.Millimetre, [])).Findings);
        Assert.Equal(("no-geometry", Severity.Warning), (finding.Rule, finding.Severity));
    }

    [Fact]
    public void Geometry_that_was_not_read_is_named_as_unchecked_and_annotation_is_not()
    {
        Finding finding = Assert.Single(Validate(Dxf("0\n3DSOLID\n8\n0\n0\nTEXT\n8\n0\n1\nnote\n" + Spline())).Findings);
        Assert.Equal(("unchecked", Severity.Warning, "3DSOLID"), (finding.Rule, finding.Severity, finding.Origin.Kind));
    }
}
