namespace CadSplines.Validation.Rules;

/// <summary>A place where a spline stops and runs back the way it came. The value is the radius of the turn.</summary>
internal sealed class CuspRule() : FlawRule("cusp", Severity.Warning, Quantity.Length)
{
    // A parabola's arms, at 64 times its least radius from the vertex, are 20 degrees apart.
    private const double ArmInRadii = 64, WidestArms = 30, ArmShareOfSize = 0.05;
    private const double OnwardCosine = 0.3;
    private const int SamplesPerDegree = 6, Doublings = 48, HullHalvings = 4;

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
        return joints
            .Where(joint => joint.VisibleTurn(threshold) > 180 - WidestArms && joint.Turn() > CurveJoint.CuspAngle)
            .Select(joint => new Flaw(0, joint.After))
            .Concat(Slowest(curve, [.. joints.Select(joint => joint.After)], threshold)
                .Select(t => new Flaw(Radius(curve, t), t))
                .Where(turn => turn.Value < threshold && TurnsBack(curve, turn.U, threshold)));
    }

    protected override FormattableString Describe(Flaw flaw) =>
        $"The curve turns back on itself at {flaw.Place}, with a radius of {flaw.Value:G3}";

    /// <summary>
    /// The minima of speed between joints, where C′·C″ rises through zero. Spans that cannot turn tightly are passed over.
    /// </summary>
    private static IEnumerable<double> Slowest(NurbsCurve curve, HashSet<double> joints, double threshold)
    {
        KnotVector knots = curve.Knots;
        int samples = SamplesPerDegree * curve.Degree;
        double? slowing = null;
        for (int span = knots.FirstSpan; span <= knots.LastSpan; span++)
        {
            Interval cell = new(knots[span], knots[span + 1]);
            if (cell.Length == 0)
            {
                continue;
            }

            bool onward = RunsOnward(curve.ControlPoints.Slice(span - curve.Degree, curve.Degree + 1)) || TurnsWide(curve, span, threshold);
            slowing = onward || joints.Contains(cell.Start) || knots[span - curve.Degree] == cell.Start ? null : slowing;
            for (int i = 0; i <= samples && !onward; i++)
            {
                // Just inside the span's ends, since repeated control points stop the curve exactly there.
                double t = cell.At(Real.Clamp((double)i / samples, 1e-4, 1 - 1e-4)), gain = Gain(curve, t);
                if (gain > 0 && slowing is double from)
                {
                    yield return Bracket.Root(at => Gain(curve, at), from, t);
                }

                slowing = gain < 0 ? t : gain > 0 ? null : slowing;
            }
        }
    }

    // Every tangent is a positive sum of the control polygon's legs.
    private static bool RunsOnward(ReadOnlySpan<Point3> polygon)
    {
        bool onward = (polygon[^1] - polygon[0]).TryNormalize(out Vec3 direction);
        for (int i = 1; i < polygon.Length && onward; i++)
        {
            Vec3 leg = polygon[i] - polygon[i - 1];
            onward = leg.Dot(direction) >= OnwardCosine * leg.Length;
        }

        return onward;
    }

    // No radius is below the least speed squared over the greatest acceleration, and without weights the hodograph's hull bounds both.
    private static bool TurnsWide(NurbsCurve curve, int span, double radius)
    {
        if (curve.Net.IsRational)
        {
            return false;
        }

        Span<Lane4> velocities = stackalloc Lane4[curve.Degree];
        Hodograph.Piece(curve.Knots, curve.Net, span, velocities);
        double change = 0, duration = curve.Knots[span + 1] - curve.Knots[span];
        for (int i = 1; i < velocities.Length; i++)
        {
            change = Math.Max(change, (velocities[i] - velocities[i - 1]).Xyz.Length);
        }

        return KeepsSpeed(velocities, Math.Sqrt(radius * change * (curve.Degree - 1) / duration), HullHalvings);
    }

    private static bool KeepsSpeed(Span<Lane4> velocities, double speed, int halvings)
    {
        bool keeps = (velocities[0] + velocities[^1]).Xyz.TryNormalize(out Vec3 direction);
        for (int i = 0; i < velocities.Length && keeps; i++)
        {
            keeps = velocities[i].Xyz.Dot(direction) > speed;
        }

        if (keeps || halvings == 0)
        {
            return keeps;
        }

        Span<Lane4> before = stackalloc Lane4[velocities.Length];
        Bernstein.Split(velocities, before, velocities.Length - 1, stride: 1, 0.5);
        return KeepsSpeed(before, speed, halvings - 1) && KeepsSpeed(velocities, speed, halvings - 1);
    }

    private static (Vec3 Velocity, Vec3 Acceleration) Motion(NurbsCurve curve, double t)
    {
        Span<Vec3> derivatives = stackalloc Vec3[2];
        curve.DerivativesAt(t, derivatives);
        return (derivatives[0], derivatives[1]);
    }

    private static double Gain(NurbsCurve curve, double t)
    {
        (Vec3 velocity, Vec3 acceleration) = Motion(curve, t);
        return velocity.Dot(acceleration);
    }

    // At a minimum of speed all acceleration is sideways.
    private static double Radius(NurbsCurve curve, double t)
    {
        (Vec3 velocity, Vec3 acceleration) = Motion(curve, t);
        return velocity == Vec3.Zero ? 0 : velocity.LengthSquared / acceleration.Length;
    }

    // A curve may also pause and go on, or curl up within the threshold where nobody sees it.
    private static bool TurnsBack(NurbsCurve curve, double t, double threshold)
    {
        double reach = Math.Min(ArmInRadii * threshold, ArmShareOfSize * curve.Net.Box.Diagonal);
        Vec3 back = Arm(curve, t, curve.Domain.Start, reach), on = Arm(curve, t, curve.Domain.End, reach);
        return Math.Min(back.Length, on.Length) > threshold && back.AngleTo(on) * CurveJoint.Degrees < WidestArms;
    }

    /// <summary>The chord towards an end of the domain, up to about the reach, or to where the curve comes nearer again.</summary>
    private static Vec3 Arm(NurbsCurve curve, double t, double end, double reach)
    {
        Point3 tip = curve.PointAt(t);
        Vec3 arm = Vec3.Zero;
        for (int halvings = Doublings; halvings >= 0 && arm.Length < reach; halvings--)
        {
            Vec3 longer = curve.PointAt(Real.Lerp(t, end, 1.0 / (1L << halvings))) - tip;
            if (longer.Length < arm.Length - curve.Net.Resolution)
            {
                break;
            }

            arm = longer;
        }

        return arm;
    }
}
