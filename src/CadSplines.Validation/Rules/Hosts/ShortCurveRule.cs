namespace CadSplines.Validation.Rules;

/// <summary>A curve below a host's minimum length, or such a segment of a polyline, since the host makes each a curve of its own.</summary>
internal sealed class ShortCurveRule() : FlawRule("short-curve", Severity.Warning, Quantity.Length)
{
    /// <summary>Revit's short-curve tolerance, rounded up.</summary>
    private const double RevitMinimumInMillimetres = 0.8;

    /// <summary>Relative. The spans of one arc agree in tangent and curvature to round-off, which is far below this.</summary>
    private const double SameArcTolerance = 1e-6;

    public override bool IsOnByDefault => false;

    protected override bool IsLowerLimit => true;

    protected override double DefaultThreshold(RuleContext context) => RevitMinimumInMillimetres / context.Model.Unit.Millimetres();

    protected override IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context)
    {
        NurbsCurve curve = entity.Curve;
        if (SpanLengths.CurveLengthBelow(curve, threshold) is double length)
        {
            return [new Flaw(length, curve.Domain.Start)];
        }

        return CurveJoint.IsPolyline(entity)
            ? SpanLengths.Below(curve, threshold).Where(span => IsWholeSegment(curve, span.Parameter))
            : [];
    }

    protected override FormattableString Describe(Flaw flaw) => $"The piece from {flaw.Place} is only {flaw.Value:G4} long";

    /// <summary>
    /// Whether the span that starts at a knot is a whole segment. An arc of a wide angle is one segment but several spans.
    /// </summary>
    private static bool IsWholeSegment(NurbsCurve polyline, double start)
    {
        double end = polyline.Knots[polyline.Knots.SpanAt(start) + 1];
        return !IsInsideArc(polyline, start) && !IsInsideArc(polyline, end);
    }

    private static bool IsInsideArc(NurbsCurve polyline, double knot)
    {
        bool isInnerKnot = knot > polyline.Domain.Start && knot < polyline.Domain.End;
        if (!polyline.IsRational || !isInnerKnot)
        {
            return false;
        }

        return polyline.ContinuityAt(knot, SameArcTolerance).Geometric == 2 && polyline.CurvatureAt(knot) > 0;
    }
}
