namespace CadSplines.Validation.Rules;

/// <summary>A knot or a seam at which a curve holds together but may be less than smooth.</summary>
/// <param name="Curve">The curve.</param>
/// <param name="Before">The parameter at which it arrives.</param>
/// <param name="After">The parameter at which it leaves: the same, except at a seam.</param>
internal readonly record struct CurveJoint(NurbsCurve Curve, double Before, double After)
{
    /// <summary>A corner sharper than this many degrees is a cusp.</summary>
    public const double CuspAngle = 179;

    public const double Degrees = 180 / Math.PI;

    private const int FarthestLeg = 64;

    /// <summary>The joints at which the knots and control points do not promise Gᵏ for the given k.</summary>
    public static IEnumerable<CurveJoint> Of(CurveEntity entity, int order, double tolerance)
    {
        NurbsCurve curve = entity.Curve;
        int degree = curve.Degree;
        if (IsPolyline(entity) || curve.Net.Box.Diagonal <= tolerance)
        {
            yield break;
        }

        if (curve.IsClosedWithin(tolerance))
        {
            yield return new(curve, curve.Domain.End, curve.Domain.Start);
        }

        foreach (InnerKnot knot in InnerKnot.Of(curve.Knots))
        {
            // Where the control points that act on a knot coincide, the curve stops, and may leave in any direction.
            bool free = knot.Multiplicity > degree - order || Rests(curve, knot.Last - degree, knot.First - 1);
            if (free && !Rests(curve, knot.First - 1 - degree, knot.First - 1) && GapRule.Width(curve, knot) <= tolerance)
            {
                yield return new(curve, knot.Value, knot.Value);
            }
        }
    }

    public static bool IsPolyline(CurveEntity entity) => entity.Form == CurveForm.Polyline || entity.Curve.Degree == 1;

    /// <summary>The angle between the two tangents in degrees; 0 where rounding alone may have caused it.</summary>
    public double Turn() =>
        Germs(1) is var (arriving, leaving) && arriving.Tangent.AngleTo(leaving.Tangent) is double angle
        && angle > arriving.TangentUncertainty + leaving.TangentUncertainty ? angle * Degrees : 0;

    /// <summary>
    /// The turn of the control polygon in degrees, without the points within a distance of the joint. Two control points that differ
    /// only in a file's last digit give a tangent, but none that anyone sees.
    /// </summary>
    public double VisibleTurn(double distance) =>
        Arm(Before, Side.Before, distance) is { } back && Arm(After, Side.After, distance) is { } on ? (-back).AngleTo(on) * Degrees : 0;

    /// <summary>How far the two curvature vectors differ, and the larger one's length; zeros where either is unbounded.</summary>
    public (double Jump, double Larger) Curvatures()
    {
        if (Germs(2) is not var (arriving, leaving) || !Real.IsFinite(arriving.Curvature + leaving.Curvature))
        {
            return (0, 0);
        }

        Vec3 jump = (arriving.Curvature * arriving.Normal) - (leaving.Curvature * leaving.Normal);
        return (jump.Length, Math.Max(arriving.Curvature, leaving.Curvature));
    }

    /// <summary>The chord of the shorter of the two spans.</summary>
    public double Reach()
    {
        KnotVector knots = Curve.Knots;
        Point3 start = Curve.PointAt(knots[knots.SpanAt(Before, Side.Before)]), at = Curve.PointAt(After);
        return Math.Min(at.DistanceTo(start), at.DistanceTo(Curve.PointAt(knots[knots.SpanAt(After) + 1], Side.Before)));
    }

    private static bool Rests(NurbsCurve curve, int first, int last)
    {
        Point3[] points = curve.Net.Points;
        for (int i = first; i < last; i++)
        {
            if (points[i].DistanceTo(points[last]) > curve.Net.Resolution)
            {
                return false;
            }
        }

        return true;
    }

    private (CurveLocalProperties Arriving, CurveLocalProperties Leaving)? Germs(int terms) =>
        CurveLocalProperties.At(Curve, Before, Side.Before, terms) is { } arriving && CurveLocalProperties.At(Curve, After, Side.After, terms) is { } leaving
            ? (arriving, leaving)
            : null;

    private Vec3? Arm(double t, Side side, double distance)
    {
        Point3[] points = Curve.Net.Points;
        Point3 at = Curve.PointAt(t, side);
        int span = Curve.Knots.SpanAt(t, side), step = side == Side.After ? 1 : -1;
        int next = side == Side.After ? span - Curve.Degree + 1 : span - 1;
        Vec3? arm = null;
        for (int legs = 0; legs < FarthestLeg && !(arm?.Length > distance); legs++, next += step)
        {
            if (next < 0 || next >= points.Length)
            {
                return null;
            }

            arm = points[next] - at;
        }

        return arm;
    }
}
