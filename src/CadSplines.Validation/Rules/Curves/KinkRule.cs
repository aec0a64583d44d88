namespace CadSplines.Validation.Rules;

/// <summary>A corner in a spline or a crease in a surface. Most are intended, and a polyline's corners are never reported.</summary>
internal sealed class KinkRule() : FlawRule("kink", Severity.Info, Quantity.Angle, "G-CU-NT", "G-SU-NT")
{
    /// <summary>A joint that turns by no more than this counts as tangent-continuous, here and in the other rules.</summary>
    public const double DefaultDegrees = 1;

    protected override double DefaultThreshold(RuleContext context) => DefaultDegrees;

    protected override IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context) =>
        from joint in CurveJoint.Of(entity, order: 1, context.Tolerance)
        where joint.VisibleTurn(context.Detail) > threshold
        let turn = joint.Turn()
        where turn > threshold && turn <= CurveJoint.CuspAngle
        select new Flaw(turn, joint.After);

    protected override IEnumerable<Flaw> FlawsOf(TrimmedSurface face, double threshold, RuleContext context) =>
        KnotLine.Of(face, order: 1, context.Tolerance)
            .Select(line => line.Worst((before, after) => before.TurnTo(after, context.Tolerance)))
            .Where(crease => crease.Value > threshold);

    protected override FormattableString Describe(Flaw flaw) =>
        $"The {flaw.Noun} has a {(flaw.Across is null ? "corner" : "crease")} of {flaw.Value:G4} degrees at {flaw.Place}";
}
