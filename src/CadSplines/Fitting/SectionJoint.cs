namespace CadSplines;

/// <summary>A place where a section of a loft need not be C1: an inner knot of multiplicity p or more, or the seam of a loop.</summary>
/// <param name="Before">The parameter at which the section arrives.</param>
/// <param name="After">The parameter at which it leaves. They differ only at a seam.</param>
internal readonly record struct SectionJoint(double Before, double After)
{
    /// <summary>In radians. A section that turns by more at a joint has a corner, and the surface rightly has a crease.</summary>
    public const double CornerAngle = 0.02;

    /// <summary>Ends within this fraction of a section's size make a seam. Few files are more accurate.</summary>
    private const double SeamGap = 1e-6;

    /// <summary>The joints of curves on common knots. They have a seam only if all are loops.</summary>
    public static IEnumerable<SectionJoint> Of(params NurbsCurve[] compatible)
    {
        KnotVector knots = compatible[0].Knots;
        IEnumerable<SectionJoint> inner = InnerKnots(knots).Select(t => new SectionJoint(t, t));
        return Array.TrueForAll(compatible, IsLoop) ? inner.Append(new(knots.Domain.End, knots.Domain.Start)) : inner;
    }

    public static IEnumerable<double> InnerKnots(KnotVector knots) =>
        knots.Breaks().Where(t => t > knots.Domain.Start && t < knots.Domain.End && knots.ExactMultiplicity(t) >= knots.Degree);

    public (Vec3 Before, Vec3 After) DerivativesOf(NurbsCurve curve) =>
        (curve.DerivativeAt(Before, 1, Side.Before), curve.DerivativeAt(After));

    /// <summary>The angle between the tangents, which a curve has even where it comes to rest. A point does not turn.</summary>
    public double TurnOf(NurbsCurve curve) => Tangent(curve, Before, Side.Before).AngleTo(Tangent(curve, After, Side.After));

    private static Vec3 Tangent(NurbsCurve curve, double t, Side side) => CurveLocalProperties.At(curve, t, side, 1)?.Tangent ?? Vec3.Zero;

    private static bool IsLoop(NurbsCurve curve) => curve.IsClosedWithin(SeamGap * curve.Net.Box.Diagonal);
}
