namespace CadSplines.Validation.Rules;

/// <summary>A place where a spline stops and runs back the way it came. The value is the radius of the turn.</summary>
/// <remarks>
/// A cusp lies either at a joint whose tangents are opposed, or inside a span at a minimum of speed. Its two arms are the chords from
/// its tip to the curve on either side.
/// </remarks>
internal sealed class CuspRule() : FlawRule("cusp", Severity.Warning, Quantity.Length)
{
    /// <summary>In thresholds. At 64 times its least radius from its apex, a parabola's arms are 20 degrees apart.</summary>
    private const double ArmLength = 64;

    /// <summary>In degrees. It leaves a margin over that parabola. Arms that are farther apart make a corner, not a cusp.</summary>
    private const double MaxArmAngle = 30;

    /// <summary>As a fraction of the curve's size, so that the arms of a small curve still show its shape near the tip.</summary>
    private const double MaxRelativeArmLength = 0.05;

    /// <summary>An arm starts at 2⁻⁴⁸ of the way to the domain's end, near the resolution of a double, and doubles from there.</summary>
    private const int ArmDoublings = 48;

    protected override bool IsLowerLimit => true;

    protected override double DefaultThreshold(RuleContext context) => context.Detail;

    protected override IEnumerable<Flaw> FlawsOf(CurveEntity entity, double threshold, RuleContext context)
    {
        NurbsCurve curve = entity.Curve;
        if (entity.Form != CurveForm.Spline || curve.Degree == 1)
        {
            return [];
        }

        CurveJoint[] joints = [.. CurveJoint.Of(entity, order: 1, context.Tolerance)];
        IEnumerable<Flaw> atJoints = joints
            .Where(joint => joint.VisibleTurn(threshold) > 180 - MaxArmAngle && joint.Turn() > CurveJoint.CuspAngle)
            .Select(joint => new Flaw(0, joint.After));
        IEnumerable<Flaw> betweenJoints = SpeedMinima.Find(curve, [.. joints.Select(joint => joint.After)], threshold)
            .Select(t => new Flaw(SpeedMinima.RadiusAt(curve, t), t))
            .Where(turn => turn.Value < threshold && TurnsBack(curve, turn.Parameter, threshold));
        return atJoints.Concat(betweenJoints);
    }

    protected override FormattableString Describe(Flaw flaw) =>
        $"The curve turns back on itself at {flaw.Place}, with a radius of {flaw.Value:G3}";

    /// <summary>
    /// A small radius is not enough: the curve may stop and go on in the same direction, or curl up within the threshold.
    /// </summary>
    private static bool TurnsBack(NurbsCurve curve, double t, double threshold)
    {
        double length = Math.Min(ArmLength * threshold, MaxRelativeArmLength * curve.Net.Box.Diagonal);
        Vec3 backward = Arm(curve, t, curve.Domain.Start, length);
        Vec3 forward = Arm(curve, t, curve.Domain.End, length);
        bool isVisible = Math.Min(backward.Length, forward.Length) > threshold;
        return isVisible && backward.AngleTo(forward) * CurveJoint.DegreesPerRadian < MaxArmAngle;
    }

    /// <summary>
    /// The chord from t towards an end of the domain, up to about the given length or until the curve comes nearer again.
    /// </summary>
    private static Vec3 Arm(NurbsCurve curve, double t, double end, double length)
    {
        Point3 tip = curve.PointAt(t);
        Vec3 arm = Vec3.Zero;
        for (int halvings = ArmDoublings; halvings >= 0 && arm.Length < length; halvings--)
        {
            Vec3 next = curve.PointAt(Real.Lerp(t, end, 1.0 / (1L << halvings))) - tip;
            if (next.Length < arm.Length - curve.Net.Resolution)
            {
                break;
            }

            arm = next;
        }

        return arm;
    }
}
