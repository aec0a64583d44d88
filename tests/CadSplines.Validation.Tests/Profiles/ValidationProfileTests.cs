namespace CadSplines.Validation.Tests;

public class ValidationProfileTests
{
    private static readonly CurveEntity Corner = new(NurbsCurve.PolyBezier(2, CurveRuleTest.Points(0, 9, 5, 9, 9, 9, 9, 12, 9, 15)));

    [Fact]
    public void A_file_of_version_1_sets_and_inherits_thresholds_and_severities()
    {
        ValidationProfile profile = ValidationProfile.Load(TestData.PathOf("profile-v1.json"));
        CadEntity[] entities =
            [CurveRuleTest.Line(0, 0, 100, 0), CurveRuleTest.Line(100, 0.5, 100, 99), CurveRuleTest.Line(5, 5, 5, 5.15), Corner];

        ValidationReport report = Validate(profile, LengthUnit.Millimetre, entities);

        Assert.Equal(("laser cutting", 0.05), (report.Profile.Name, report.Tolerance));
        Assert.Equal(
            [("near-miss", Severity.Error, 1), ("tiny", Severity.Error, 0.2)],
            report.Findings.Select(finding => (finding.Rule, finding.Severity, finding.Threshold)));
    }

    [Fact]
    public void Lengths_follow_the_models_unit_and_angles_do_not()
    {
        ValidationReport report = Validate(ValidationProfile.Pdq, LengthUnit.Inch, CurveRuleTest.Line(0, 0, 0.0003, 0), Corner);

        Assert.Equal([("tiny", 0.01 / 25.4), ("kink", 0.1)], report.Findings.Select(finding => (finding.Rule, finding.Threshold)));
        Assert.Empty(Validate(ValidationProfile.Pdq, LengthUnit.Inch, CurveRuleTest.Line(0, 0, 0.0005, 0)).Findings);
        ValidationProfile own = ValidationProfile.Parse("""{ "version": 1, "rules": { "tiny": { "threshold": 500 } } }""");
        Assert.Equal(0.5, Assert.Single(Validate(own, LengthUnit.Metre, CurveRuleTest.Line(0, 0, 0.4, 0)).Findings).Threshold);
    }

    [Fact]
    public void A_stated_tolerance_beats_the_profiles() => Assert.Equal(
        2, Validator.Validate(new CadModel(LengthUnit.Inch, [Corner]), new() { Profile = ValidationProfile.Pdq, Tolerance = 2 }).Tolerance);

    [Fact]
    public void A_readers_finding_can_be_graded_and_a_hosts_rule_is_on_once_named()
    {
        ValidationProfile profile = ValidationProfile.Parse(
            """{ "version": 1, "rules": { "weight": { "severity": "info" }, "unclamped": {} } }""");
        ReadResult read = CadFile.Read(Open(Dxf(Spline(weights: "1 0 1") + Spline(knots: "0 1 2 3 4 5"))));

        Assert.Equal(
            [("unclamped", Severity.Warning), ("weight", Severity.Info)],
            Validator.Validate(read, new() { Profile = profile }).Findings.Select(finding => (finding.Rule, finding.Severity)));
    }

    [Theory]
    [InlineData("""{ }""", "no member 'version'")]
    [InlineData("""{ "version": 2, "future": 1 }""", "expected version 1")]
    [InlineData("""{ "version": 1, "tolerence": 1 }""", "unknown member 'tolerence'")]
    [InlineData("""{ "version": 1, "tolerance": 0 }""", "a positive number")]
    [InlineData("""{ "version": 1, "extends": "vda" }""", "default, pdq, revit")]
    [InlineData("{ \"version\": 1,\n\"rules\": { \"kinks\": {} } }", "Line 2 has the unknown rule 'kinks'")]
    [InlineData("""{ "version": 1, "rules": { "kink": { "treshold": 1 } } }""", "unknown member 'treshold'")]
    [InlineData("""{ "version": 1, "rules": { "kink": { "severity": "fatal" } } }""", "error, warning or info")]
    [InlineData("""{ "version": 1, "rules": { "weight": { "threshold": 1 } } }""", "'weight' has none")]
    [InlineData("""{ "version": 1, """, "expected")]
    [InlineData("", "expected")]
    public void What_is_not_understood_is_refused_by_name(string json, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => ValidationProfile.Parse(json)).Message);

    [Fact]
    public void Built_in_profiles_name_only_rules_that_exist() => Assert.Empty(
        ValidationProfile.BuiltIn.SelectMany(profile => profile.Settings.Keys)
            .Except(Validation.Rules.RuleCatalog.All.Select(rule => rule.Name)));

    private static ValidationReport Validate(ValidationProfile profile, LengthUnit unit, params CadEntity[] entities) =>
        Validator.Validate(new CadModel(unit, entities), new() { Profile = profile });
}
