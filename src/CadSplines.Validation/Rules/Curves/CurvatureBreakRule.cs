namespace CadSplines.Validation.Rules;

/// <summary>
/// A joint that is G¹ but not G², which shows as a break in reflections. The value is the jump in curvature as a fraction of the
/// larger side's curvature.
/// </summary>
internal sealed class CurvatureBreakRule() : FlawRule("curvature-break", Severity.Info, Quantity.Ratio, "G-CU-NS", "G-SU-NS")
{
    /// <summary>A lower ratio finds fainter breaks, but also the small jumps that approximation leaves at many knots.</summary>
    private const double DefaultRatio = 0.1;

    protected override double DefaultThreshold(RuleContext context) => DefaultRatio;

    protected override IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context)
    {
        foreach (CurveJoint joint in CurveJoint.Of(entity, order: 2, context.Tolerance))
        {
            (double jump, double larger) = joint.Curvatures();
            bool jumps = jump > threshold * larger && MovesShape(jump, joint.ShorterChord(), context.Tolerance);
            if (jumps && joint.Turn() <= KinkRule.DefaultDegrees)
            {
                yield return new Flaw(jump / larger, joint.After);
            }
        }
    }

    protected override IEnumerable<Flaw> FlawsOf(TrimmedSurface face, double threshold, RuleContext context) =>
        KnotLine.Of(face, order: 2, context.Tolerance)
            .Select(line => line.Worst((before, after) => RelativeJump(before, after, context.Tolerance)))
            .Where(flaw => flaw.Value > threshold);

    protected override FormattableString Describe(Flaw flaw) =>
        $"The {flaw.Noun}'s curvature jumps by {100 * flaw.Value:F0}% at {flaw.Place}";

    /// <summary>
    /// Whether a jump in curvature moves the shape by more than the tolerance within a span. Where the shape is nearly straight,
    /// round-off alone is a large fraction of its curvature, and must not count.
    /// </summary>
    private static bool MovesShape(double jump, double spanLength, double tolerance) => jump * spanLength * spanLength / 2 > tolerance;

    /// <summary>0 at a gap or a crease, which have rules of their own, and where a side has no normal.</summary>
    private static double RelativeJump(SurfaceSide before, SurfaceSide after, double tolerance)
    {
        if (before.Point.DistanceTo(after.Point) > tolerance || before.TurnTo(after, tolerance) > KinkRule.DefaultDegrees)
        {
            return 0;
        }

        if (before.CurvatureAcross(tolerance) is not double arriving || after.CurvatureAcross(tolerance) is not double leaving)
        {
            return 0;
        }

        double jump = Math.Abs(arriving - leaving);
        double larger = Math.Max(Math.Abs(arriving), Math.Abs(leaving));
        return MovesShape(jump, Math.Min(before.SpanWidth, after.SpanWidth), tolerance) ? jump / larger : 0;
    }
}
