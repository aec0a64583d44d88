namespace CadSplines.Validation.Rules;

/// <summary>
/// Two knots that differ by a tiny fraction of the mean span. Another program may take them for one, and so change the continuity.
/// </summary>
internal sealed class CloseKnotsRule() : FlawRule("close-knots", Severity.Warning, Quantity.Ratio, "G-CU-IK", "G-SU-IK")
{
    /// <summary>As a fraction of the mean span. Knots this close were meant to be one, and differ by a writer's rounding.</summary>
    public const double DefaultRatio = 1e-5;

    protected override bool IsLowerLimit => true;

    protected override double DefaultThreshold(RuleContext context) => DefaultRatio;

    // The knots of any other form, such as a polyline, are the reader's own: they are in no file.
    protected override IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context) =>
        entity.Form == CurveForm.Spline ? NarrowSpans(entity.Curve.Knots, threshold) : [];

    protected override IEnumerable<Flaw> FlawsOf(TrimmedSurface face, double threshold, RuleContext context) =>
        from across in SurfaceDirections.Both
        from span in NarrowSpans(face.Surface.KnotsAlong(across), threshold)
        select Flaw.OnKnotLine(span.Value, across, span.Parameter, along: face.Surface.KnotsAlong(across.Other).Domain.Middle);

    protected override FormattableString Describe(Flaw flaw) =>
        $"The {flaw.Noun} has two knots at {flaw.Place} that differ by {flaw.Value:G3} of its mean span";

    private static IEnumerable<Flaw> NarrowSpans(KnotVector knots, double threshold)
    {
        double[] breaks = knots.Breaks();
        double meanSpan = knots.Domain.Length / (breaks.Length - 1);
        for (int i = 1; i < breaks.Length; i++)
        {
            double ratio = (breaks[i] - breaks[i - 1]) / meanSpan;
            if (ratio < threshold)
            {
                yield return new Flaw(ratio, breaks[i - 1]);
            }
        }
    }
}
