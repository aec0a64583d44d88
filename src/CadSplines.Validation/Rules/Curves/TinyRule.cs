namespace CadSplines.Validation.Rules;

/// <summary>
/// A curve or a surface too small to be intended, which is a warning; or such a span of a larger one, which is information.
/// </summary>
internal sealed class TinyRule() : FlawRule("tiny", Severity.Info, Quantity.Length, "G-CU-TI", "G-SU-TI")
{
    protected override bool IsLowerLimit => true;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        double threshold = Threshold(context, DefaultThreshold(context));
        Finding? whole = entity switch
        {
            CurveEntity curve => CheckWhole(curve, threshold),
            FaceEntity face => CheckWhole(face, threshold),
            _ => null,
        };
        return whole is null ? base.Check(entity, index, context) : [whole with { Threshold = threshold }];
    }

    protected override double DefaultThreshold(RuleContext context) => context.Detail;

    protected override IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context) =>
        entity.Form is CurveForm.Spline or CurveForm.Polyline ? SpanLengths.Below(entity.Curve, threshold) : [];

    protected override IEnumerable<Flaw> FlawsOf(TrimmedSurface face, double threshold, RuleContext context) =>
        SurfaceDirections.Both.SelectMany(across => SpanLengths.Below(face, across, threshold));

    protected override FormattableString Describe(Flaw flaw) =>
        $"The {(flaw.Across is null ? "curve has a segment of length" : "surface has patches of width")} {flaw.Value:G4} at {flaw.Place}";

    private Finding? CheckWhole(CurveEntity entity, double threshold)
    {
        if (SpanLengths.CurveLengthBelow(entity.Curve, threshold) is not double length)
        {
            return null;
        }

        string message = Invariant($"The curve's length is {length:G4}.");
        return Found(Severity.Warning, message, entity, entity.Curve.Domain.Start) with { Value = length };
    }

    private Finding? CheckWhole(FaceEntity entity, double threshold)
    {
        double size = entity.RoughBounds.Diagonal;
        if (size >= threshold)
        {
            return null;
        }

        Uv middle = new(entity.Surface.DomainU.Middle, entity.Surface.DomainV.Middle);
        return Found(Severity.Warning, Invariant($"The surface is {size:G4} across."), entity, middle) with { Value = size };
    }
}
