namespace CadSplines.Validation.Rules;

/// <summary>
/// An inner knot whose multiplicity is too high for a host that wants C² splines, however smooth the shape is. The value is the order
/// of continuity that the knot leaves. Lines, conics and polylines are exempt, since they do not reach a host as splines.
/// </summary>
internal sealed class KnotMultiplicityRule() : Rule("knot-multiplicity", Quantity.Count)
{
    private const int DefaultContinuity = 2;

    public override bool IsOnByDefault => false;

    public override IEnumerable<Finding> Check(CadEntity entity, int index, RuleContext context)
    {
        if (entity is not CurveEntity { Form: CurveForm.Spline, Curve.Degree: > 1 } spline)
        {
            return [];
        }

        int degree = spline.Curve.Degree;
        double continuity = Threshold(context, DefaultContinuity);
        InnerKnot[] knots = [.. InnerKnot.Of(spline.Curve.Knots).Where(knot => degree - knot.Multiplicity < continuity)];
        if (knots.Length == 0)
        {
            return [];
        }

        InnerKnot worst = knots.OrderByDescending(knot => knot.Multiplicity).First();
        string message = Invariant($"The knot at t = {worst.Value:G7} has multiplicity {worst.Multiplicity} at degree {degree}, ")
            + Invariant($"which is less than C{continuity}; the spline must be split into {knots.Length + 1} pieces.");
        Finding finding = Found(Severity.Warning, message, spline, worst.Value);
        return [finding with { Value = degree - worst.Multiplicity, Threshold = continuity }];
    }
}
