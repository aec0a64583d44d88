using CadSplines.Validation.Rules;

namespace CadSplines.Validation.Tests;

/// <summary>What becomes of an exception inside a rule.</summary>
public class RuleFailureTests
{
    private static readonly CurveEntity Line = CurveRuleTest.Line(0, 0, 10, 0);

    [Fact]
    public void Numbers_that_the_kernel_refuses_cost_one_rule_and_are_reported()
    {
        Finding[] findings = Check(
            new Stub("overflowing", () => Line.Curve.Transform(Transform3.Scaling(1e100))), new Stub("sound", () => Line));

        Assert.Equal(["unchecked", "sound"], findings.Select(finding => finding.Rule));
        Assert.StartsWith("It is not checked for overflowing: ", findings[0].Message);
        Assert.Same(Line, findings[0].Entity);
    }

    [Fact]
    public void A_cusp_whose_derivatives_overflow_is_reported_as_unchecked()
    {
        // Over a domain of 1e-90, a size of 1e90 gives C′ near 1e180 and C″ near 1e270.
        NurbsCurve hairpin = NurbsCurve.Bezier([Point3.Origin, new(1e90, 0, 0), new(1e89, 0, 0)]).WithDomain(new Interval(0, 1e-90));

        Finding finding = Assert.Single(
            Validator.Validate(new CadModel(LengthUnit.Millimetre, [new CurveEntity(hairpin)])).Findings,
            finding => finding.Rule == "unchecked");

        Assert.Equal("It is not checked for cusp: The curve's derivatives are beyond the range of a double.", finding.Message);
    }

    [Fact]
    public void A_bug_in_a_rule_is_not_blamed_on_the_file()
    {
        Assert.Throws<ArgumentOutOfRangeException>(() => Check(new Stub("bad-index", () => new List<int>()[0])));
        Assert.Throws<ArgumentOutOfRangeException>(() => Check(new Stub("bad-parameter", () => Line.Curve.PointAt(1000))));
        Assert.Throws<InvalidOperationException>(() => Check(new Stub("empty-sequence", () => Enumerable.Empty<int>().Max())));
    }

    private static Finding[] Check(params Rule[] rules)
    {
        RuleContext context = new(new CadModel(LengthUnit.Millimetre, [Line]), null, ModelTolerance.Stated(0.01), _ => default, default);
        return Validator.CheckEntity(0, rules, context);
    }

    /// <summary>Does some work, and gives one finding if that does not throw.</summary>
    private sealed class Stub(string name, Func<object> work) : Rule(name)
    {
        public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
        {
            work();
            yield return Found(Severity.Info, "It is checked.", entity);
        }
    }
}
