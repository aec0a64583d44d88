namespace CadSplines;

/// <summary>The curve C(t) + d (N × T), for a unit normal N and the unit tangent T: to the left of travel, seen from N's tip.</summary>
/// <remarks>
/// A line or an arc at a constant distance has an exact offset, which is an image of it. No other offset has a NURBS form.
/// This is the raw offset: a corner leaves a gap or an overlap, and loops are not trimmed away.
/// </remarks>
internal static class CurveOffset
{
    /// <summary>The tolerance of a fit, as a fraction of the offset's size.</summary>
    private const double RelativeFitTolerance = 1e-7;

    /// <summary>Tangents that differ by more than this, in radians, make a corner, across which the offset jumps.</summary>
    private const double CornerAngle = 1e-9;

    /// <summary>The sine of the angle between N and an arc's axis that is round-off. The offset of a tilted arc is no arc.</summary>
    private const double TiltTolerance = 1e-12;

    /// <summary>The relative change in curvature along an arc that is round-off. More means that a map has stretched it.</summary>
    private const double CurvatureTolerance = 1e-9;

    /// <summary>The fraction of the domain at which curvature is compared. At 0.5 or 1, an ellipse may have that of its start.</summary>
    private const double CurvatureProbe = 0.3;

    /// <summary>The translation that takes a line to its offset.</summary>
    public static Transform3 MapOfLine(NurbsCurve line, Vec3 normal, double distance) =>
        Transform3.Translation(MoveAtStart(line, normal, distance));

    /// <summary>The scaling about its centre that takes an arc to its offset; null unless it is circular and about the normal.</summary>
    public static Transform3? MapOfArc(NurbsCurve arc, Vec3 normal, double distance)
    {
        Vec3 move = MoveAtStart(arc, normal, distance);
        FrenetFrame frame = arc.FrameAt(arc.Domain.Start);
        double curvature = arc.CurvatureAt(arc.Domain.Start);
        if (normal.Cross(frame.Binormal).Length > TiltTolerance
            || Math.Abs(arc.CurvatureAt(arc.Domain.At(CurvatureProbe)) - curvature) > CurvatureTolerance * curvature)
        {
            return null;
        }

        double factor = 1 - (curvature * move.Dot(frame.Normal));
        Vec3 centre = arc.StartPoint + (frame.Normal / curvature) - Point3.Origin;
        return Transform3.Translation(centre) * Transform3.Scaling(factor) * Transform3.Translation(-centre);
    }

    /// <summary>Fits the offset of any curve, with one piece for each stretch between corners.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="range">The range of the offset's parameter t, within the curve's domain.</param>
    /// <param name="parameterAt">The curve's parameter at t. The two agree at the knots.</param>
    /// <param name="normal">N.</param>
    /// <param name="distanceAt">d at t.</param>
    public static IEnumerable<Approximation<NurbsCurve>> Fit(
        NurbsCurve curve, Interval range, Func<double, double> parameterAt, Vec3 normal, Func<double, double> distanceAt)
    {
        double[] breaks = [range.Start, .. curve.Knots.Breaks().Where(t => t > range.Start && t < range.End), range.End];
        double tolerance = RelativeFitTolerance * (curve.Net.Box.Diagonal + Math.Abs(distanceAt(range.Middle)));
        int first = 0;
        for (int last = 1; last < breaks.Length; last++)
        {
            double end = breaks[last];
            if (end == range.End || curve.TangentAt(end, Side.Before).AngleTo(curve.TangentAt(end)) > CornerAngle)
            {
                IEnumerable<double> stretch = breaks.Skip(first).Take(last - first + 1);
                yield return CubicFit.Of(t => PointAt(t, t < end ? Side.After : Side.Before), stretch, tolerance);
                first = last;
            }
        }

        Point3 PointAt(double t, Side side)
        {
            double parameter = parameterAt(t);
            return curve.PointAt(parameter, side) + (distanceAt(t) * normal.Cross(curve.TangentAt(parameter, side)));
        }
    }

    private static Vec3 MoveAtStart(NurbsCurve curve, Vec3 normal, double distance) =>
        distance * normal.Cross(curve.TangentAt(curve.Domain.Start));
}
