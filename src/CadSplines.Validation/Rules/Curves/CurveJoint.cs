namespace CadSplines.Validation.Rules;

/// <summary>A knot or a seam at which a curve is connected but may not be smooth.</summary>
/// <param name="Curve">The curve.</param>
/// <param name="Before">The parameter at which it arrives.</param>
/// <param name="After">The parameter at which it leaves: the same, except at a seam.</param>
internal readonly record struct CurveJoint(NurbsCurve Curve, double Before, double After)
{
    /// <summary>In degrees. A corner that turns by more is reported as a cusp, not as a kink.</summary>
    public const double CuspAngle = 179;

    public const double DegreesPerRadian = 180 / Math.PI;

    /// <summary>Bounds the walk along the control polygon, which would otherwise be quadratic in a long run of close points.</summary>
    private const int MaxLegs = 64;

    /// <summary>The joints at which the knots and control points do not guarantee geometric continuity of the given order.</summary>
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
            // Where the control points that act at a knot coincide, the curve stops, and may leave in any direction.
            int lastPoint = knot.First - 1;
            bool mayBreak = knot.Multiplicity > degree - order || PointsCoincide(curve, knot.Last - degree, lastPoint);

            // After a span of no length, this is the same joint as at the knot before.
            bool isNewJoint = mayBreak && !PointsCoincide(curve, lastPoint - degree, lastPoint);
            if (isNewJoint && knot.GapIn(curve) <= tolerance)
            {
                yield return new(curve, knot.Value, knot.Value);
            }
        }
    }

    public static bool IsPolyline(CurveEntity entity) => entity.Form == CurveForm.Polyline || entity.Curve.Degree == 1;

    /// <summary>The angle between the two tangents in degrees; 0 where round-off alone may have caused it.</summary>
    public double Turn()
    {
        if (Sides(terms: 1) is not ({ } arriving, { } leaving))
        {
            return 0;
        }

        double angle = arriving.Tangent.AngleTo(leaving.Tangent);
        double uncertainty = arriving.TangentUncertainty + leaving.TangentUncertainty;
        return angle > uncertainty ? angle * DegreesPerRadian : 0;
    }

    /// <summary>
    /// The turn of the control polygon in degrees, ignoring the points within a distance of the joint. Two control points that differ
    /// only in a file's last digit give a tangent, but one that cannot be seen.
    /// </summary>
    public double VisibleTurn(double distance)
    {
        if (ToControlPoint(Before, Side.Before, distance) is not { } backward
            || ToControlPoint(After, Side.After, distance) is not { } forward)
        {
            return 0;
        }

        return (-backward).AngleTo(forward) * DegreesPerRadian;
    }

    /// <summary>How far the two curvature vectors differ, and the larger one's length; zeros where either is unbounded.</summary>
    public (double Jump, double Larger) Curvatures()
    {
        if (Sides(terms: 2) is not ({ } arriving, { } leaving) || !Real.IsFinite(arriving.Curvature + leaving.Curvature))
        {
            return (0, 0);
        }

        Vec3 jump = (arriving.Curvature * arriving.Normal) - (leaving.Curvature * leaving.Normal);
        return (jump.Length, Math.Max(arriving.Curvature, leaving.Curvature));
    }

    /// <summary>The shorter of the chords of the two spans that meet here.</summary>
    public double ShorterChord()
    {
        KnotVector knots = Curve.Knots;
        Point3 previous = Curve.PointAt(knots[knots.SpanAt(Before, Side.Before)]);
        Point3 joint = Curve.PointAt(After);
        Point3 next = Curve.PointAt(knots[knots.SpanAt(After) + 1], Side.Before);
        return Math.Min(joint.DistanceTo(previous), joint.DistanceTo(next));
    }

    private static bool PointsCoincide(NurbsCurve curve, int first, int last)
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

    /// <summary>Null where a side has no direction.</summary>
    private (CurveLocalProperties Arriving, CurveLocalProperties Leaving)? Sides(int terms)
    {
        CurveLocalProperties? arriving = CurveLocalProperties.At(Curve, Before, Side.Before, terms);
        CurveLocalProperties? leaving = CurveLocalProperties.At(Curve, After, Side.After, terms);
        return arriving is null || leaving is null ? null : (arriving, leaving);
    }

    /// <summary>
    /// The vector from the joint to the first control point on one side that is beyond a distance; null if the curve ends.
    /// </summary>
    private Vec3? ToControlPoint(double t, Side side, double distance)
    {
        Point3[] points = Curve.Net.Points;
        Point3 joint = Curve.PointAt(t, side);
        int span = Curve.Knots.SpanAt(t, side);
        int index = side == Side.After ? span - Curve.Degree + 1 : span - 1;
        int step = side == Side.After ? 1 : -1;
        Vec3 offset = Vec3.Zero;
        for (int leg = 0; leg < MaxLegs; leg++, index += step)
        {
            if (index < 0 || index >= points.Length)
            {
                return null;
            }

            offset = points[index] - joint;
            if (offset.Length > distance)
            {
                break;
            }
        }

        return offset;
    }
}
