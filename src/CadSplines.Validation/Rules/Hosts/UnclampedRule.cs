namespace CadSplines.Validation.Rules;

/// <summary>A spline whose end knots do not have multiplicity degree + 1, as in every periodic one.</summary>
internal sealed class UnclampedRule() : Rule("unclamped")
{
    public override bool IsOnByDefault => false;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context) => entity switch
    {
        CurveEntity { Form: CurveForm.Spline, Curve.Knots.IsClamped: false } spline =>
            [Found(Severity.Warning, "The curve's knots are not clamped.", spline, spline.Curve.Domain.Start)],
        FaceEntity face => SurfaceDirections.Both
            .Where(direction => !face.Surface.KnotsAlong(direction).IsClamped)
            .Select(direction => Found(Severity.Warning, $"The surface's knots in {KnotLine.Letter(direction)} are not clamped.", face)),
        _ => [],
    };
}
