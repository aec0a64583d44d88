namespace CadSplines.Validation.Rules;

/// <summary>A curve or a surface that is discontinuous at a knot of full multiplicity.</summary>
internal sealed class GapRule() : FlawRule("gap", Severity.Warning, Quantity.Length, "G-CU-LG", "G-SU-LG")
{
    protected override double DefaultThreshold(RuleContext context) => context.Tolerance;

    protected override IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context) =>
        InnerKnot.Of(entity.Curve.Knots)
            .Select(knot => new Flaw(knot.GapIn(entity.Curve), knot.Value))
            .Where(gap => gap.Value > threshold);

    protected override IEnumerable<Flaw> FlawsOf(TrimmedSurface face, double threshold, RuleContext context) =>
        KnotLine.Of(face, order: 0, threshold)
            .Select(line => line.Worst((before, after) => before.Point.DistanceTo(after.Point)))
            .Where(gap => gap.Value > threshold);

    protected override FormattableString Describe(Flaw flaw) => $"The {flaw.Noun} has a gap of {flaw.Value:G4} at {flaw.Place}";
}
