namespace CadSplines;

/// <summary>Finds and removes the jumps in speed that a smooth curve has where, say, a line was joined to an arc.</summary>
/// <remarks>
/// Along u, a loft runs in the direction of a weighted sum of its sections' derivatives. Where one of them changes its length and the
/// others do not, the sum changes its direction, and the surface has a crease.
/// </remarks>
internal static class SpeedJumps
{
    /// <summary>Speeds that differ by a smaller fraction count as equal.</summary>
    private const double NegligibleJump = 1e-8;

    /// <summary>In radians. A smaller crease is rounding, and not worth a higher degree.</summary>
    private const double NegligibleCrease = 1e-7;

    /// <summary>A crease within this multiple of the sections' own turn, as between fine polylines, is theirs.</summary>
    private const double InheritedCrease = 3;

    /// <summary>In radians. A polyline is not meant to be smooth, so any turn beyond rounding is a corner.</summary>
    private const double PolylineCornerAngle = 1e-6;

    /// <summary>The degree is doubled here, and may be raised once more for the weights.</summary>
    private const int HighestDegree = (KnotVector.MaxDegree - WeightKinks.FactorDegree) / 2;

    private static readonly double[] ProbeFractions = [0.2, 0.5, 0.8];

    /// <summary>Whether a loft has a crease at a joint where its sections, given on common knots, change only their speed.</summary>
    public static bool Crease(NurbsSurface loft, NurbsCurve[] compatible)
    {
        NurbsCurve[] sections = Array.FindAll(compatible, curve => !IsPoint(curve));
        if (sections.Length == 0)
        {
            return false;
        }

        (SectionJoint Joint, double Turn)[] suspects =
        [
            .. SectionJoint.Of(sections)
                .Where(joint => sections.Any(curve => Jumps(joint, curve)))
                .Select(joint => (Joint: joint, Turn: sections.Max(joint.TurnOf)))
                .Where(suspect => suspect.Turn <= SectionJoint.CornerAngle),
        ];
        double[] breaks = loft.KnotsV.Breaks();
        IEnumerable<double> probes = breaks.Skip(1).SelectMany((end, i) => ProbeFractions.Select(part => Real.Lerp(breaks[i], end, part)));
        return suspects.Length > 0 && probes.Any(CreasesAt);

        bool CreasesAt(double v)
        {
            NurbsCurve between = loft.CurveAtV(v);
            return suspects.Any(suspect =>
            {
                (Vec3 before, Vec3 after) = suspect.Joint.DerivativesOf(between);
                Vec3 across = loft.DerivativeAt(suspect.Joint.After, v, 0, 1);
                double crease = before.Cross(across).AngleTo(after.Cross(across));
                return crease > NegligibleCrease + (InheritedCrease * suspect.Turn);
            });
        }
    }

    /// <summary>
    /// The same shape, C1 wherever its tangent runs on: the span on the faster side of each joint slows down towards it. Every knot keeps
    /// its parameter, so joints and corners stay matched with those of other curves. The degree is doubled, unless nothing jumps.
    /// </summary>
    public static NurbsCurve Removed(NurbsCurve curve)
    {
        if (IsPoint(curve) || curve.Degree > HighestDegree)
        {
            return curve;
        }

        double cornerAngle = curve.Degree == 1 ? PolylineCornerAngle : SectionJoint.CornerAngle;
        Dictionary<double, double> arriving = [], leaving = [];
        foreach (SectionJoint joint in SectionJoint.Of(curve))
        {
            if (Jumps(joint, curve) && joint.TurnOf(curve) <= cornerAngle)
            {
                (Vec3 before, Vec3 after) = joint.DerivativesOf(curve);
                arriving[joint.Before] = before.Length > after.Length ? after.Length / before.Length : 1;
                leaving[joint.After] = after.Length > before.Length ? before.Length / after.Length : 1;
            }
        }

        return arriving.Count == 0 ? curve : NurbsCurve.From(SpanEasing.Of(curve.Clamp().ToSpline(), SpeedFactor));

        double SpeedFactor(double knot, Side side) =>
            (side == Side.Before ? arriving : leaving).TryGetValue(knot, out double factor) ? factor : 1;
    }

    private static bool IsPoint(NurbsCurve curve) => curve.Net.Box.Diagonal <= curve.Net.Resolution;

    private static bool Jumps(SectionJoint joint, NurbsCurve curve)
    {
        (Vec3 before, Vec3 after) = joint.DerivativesOf(curve);
        return Math.Abs(after.Length - before.Length) > NegligibleJump * Math.Max(before.Length, after.Length);
    }
}
