namespace CadSplines;

/// <summary>Finds and removes the kinks that the denominator of a smooth rational curve has, as a circle's has at each quadrant.</summary>
/// <remarks>
/// In one curve the numerator's kink cancels the denominator's. In a sum of homogeneous curves it does so only if all have the same
/// kink, so a surface that is skinned through them has a crease.
/// </remarks>
internal static class WeightKinks
{
    /// <summary>The degree that <see cref="Removed"/> adds.</summary>
    public const int FactorDegree = 3;

    /// <summary>Kinks that differ by less leave a crease of about as many radians. The rounded weights of a file stay below it.</summary>
    private const double Negligible = 1e-8;

    /// <summary>The most that the factor's tangent at a joint rises or falls over a span, for a value of 1. 3 would reach zero.</summary>
    private const double SteepestRise = 2;

    /// <summary>Whether a sum of curves on common knots has a crease or a gap, inside or at the seam, that none of them has.</summary>
    public static bool Differ(NurbsCurve[] compatible)
    {
        Spline[] denominators = Array.ConvertAll(compatible, Denominator);
        double meanSpan = compatible[0].Domain.Length / compatible[0].Knots.Spans.Count;
        return SectionJoint.Of(compatible).Any(DifferAt);

        bool DifferAt(SectionJoint joint)
        {
            (double before, double after) = joint;
            double Jump(Spline weight) => Math.Log(weight.ValueAt(after)[0] / weight.ValueAt(before, 0, Side.Before)[0]);
            double Kink(Spline weight) =>
                meanSpan * (RelativeSlope(weight, after, Side.After) - RelativeSlope(weight, before, Side.Before));

            return Varies(Jump) || (Varies(Kink) && !compatible.Any(curve => joint.TurnOf(curve) > SectionJoint.CornerAngle));
        }

        bool Varies(Func<Spline, double> measure) => denominators.Max(measure) - denominators.Min(measure) > Negligible;
    }

    /// <summary>
    /// The same curve at the same speed, with numerator and denominator multiplied by a cubic spline. That makes the denominator 1 and
    /// level at each joint and at both ends, so the homogeneous curve is C1 wherever the curve is.
    /// </summary>
    public static NurbsCurve Removed(NurbsCurve curve)
    {
        if (!curve.IsRational || !SectionJoint.Of(curve).Any())
        {
            return curve;
        }

        NurbsCurve clamped = curve.Clamp();
        TensorSpline homogeneous = new([clamped.Knots], clamped.Net.ToCoefficients(4), 4);
        return NurbsCurve.From(SplineProduct.Of(homogeneous, Factor(Denominator(clamped))).Along(0));
    }

    private static Spline Denominator(NurbsCurve curve) =>
        new(curve.Knots, [.. Enumerable.Range(0, curve.Knots.PointCount).Select(curve.Net.WeightAt)], 1);

    private static double RelativeSlope(Spline weight, double t, Side side) =>
        weight.ValueAt(t, 1, side)[0] / weight.ValueAt(t, 0, side)[0];

    /// <summary>The Hermite interpolant of the denominator's reciprocal between joints. Simple knots keep it positive.</summary>
    private static TensorSpline Factor(Spline weight)
    {
        double[] joints = [weight.Domain.Start, .. SectionJoint.InnerKnots(weight.Knots), weight.Domain.End];
        List<double> knots = [], coefficients = [];
        for (int i = 1; i < joints.Length; i++)
        {
            Interval piece = new(joints[i - 1], joints[i]);
            double first = 1 / weight.ValueAt(piece.Start)[0], last = 1 / weight.ValueAt(piece.End, 0, Side.Before)[0];
            double startSlope = -RelativeSlope(weight, piece.Start, Side.After), endSlope = -RelativeSlope(weight, piece.End, Side.Before);
            double steepest = Math.Max(Math.Abs(startSlope), Math.Abs(endSlope));
            bool isSteep = steepest * piece.Length > SteepestRise;
            double endSpan = isSteep ? Math.Min(SteepestRise / steepest, piece.Length / 3) : piece.Length;

            bool startsAfresh = weight.Knots.ExactMultiplicity(piece.Start) > weight.Degree;
            knots.AddRange(Enumerable.Repeat(piece.Start, startsAfresh ? FactorDegree + 1 : FactorDegree));
            if (startsAfresh)
            {
                coefficients.Add(first);
            }

            coefficients.Add(first * (1 + (startSlope * endSpan / FactorDegree)));
            if (isSteep)
            {
                knots.AddRange([piece.Start + endSpan, piece.End - endSpan]);
                coefficients.AddRange([first, last]);
            }

            coefficients.AddRange([last * (1 - (endSlope * endSpan / FactorDegree)), last]);
        }

        knots.AddRange(Enumerable.Repeat(weight.Domain.End, FactorDegree + 1));
        return new TensorSpline([new KnotVector([.. knots], FactorDegree)], [.. coefficients], 1);
    }
}
