namespace CadSplines;

/// <summary>The largest distance between an edge's 3D curve and the image of a pcurve along it, measured by sampling.</summary>
/// <remarks>Where the image goes beyond the curve's ends, that does not count.</remarks>
internal sealed class EdgeDistance
{
    /// <summary>A foot that is found near by is believed within this fraction of the edge's size. Otherwise all is searched.</summary>
    private const double NearFraction = 1e-4;

    private readonly NurbsCurve _curve;
    private readonly TrimImage _image;
    private readonly bool _isReversed;
    private readonly double _near, _roundOff;

    private EdgeDistance(NurbsCurve curve, TrimImage image, bool isReversed)
    {
        (_curve, _image, _isReversed) = (curve, image, isReversed);
        _near = NearFraction * curve.Net.Box.Diagonal;
        _roundOff = image.Surface.Net.Resolution;
    }

    /// <param name="curve">The 3D curve.</param>
    /// <param name="image">The pcurve on its surface.</param>
    /// <param name="isReversed">Whether the two run opposite ways.</param>
    public static double Of(NurbsCurve curve, TrimImage image, bool isReversed) =>
        OnPlane(curve, image, isReversed) ?? new EdgeDistance(curve, image, isReversed).Sampled();

    /// <summary>
    /// On a parallelogram, a pcurve that is the edge's own projection has its knots and weights, and the control points bound the distance.
    /// Null for any other, and if that bound is not negligible.
    /// </summary>
    private static double? OnPlane(NurbsCurve curve, TrimImage image, bool isReversed)
    {
        (NurbsSurface surface, NurbsCurve pcurve) = (image.Surface, image.Pcurve);
        if (!AffinePlane.IsParallelogram(surface) || !HaveSameBasis(curve, pcurve, isReversed))
        {
            return null;
        }

        double bound = 0;
        Point3[] points = curve.Net.Points;
        for (int i = 0; i < points.Length; i++)
        {
            Uv uv = Uv.Of(pcurve.Net.Points[isReversed ? points.Length - 1 - i : i]);
            double distance = surface.Domain.Contains(uv) ? surface.PointAt(uv).DistanceTo(points[i]) : double.PositiveInfinity;
            bound = Math.Max(bound, distance);
        }

        return bound <= surface.Net.DefaultTolerance ? bound : null;
    }

    /// <summary>Whether two curves have the same weights, and the same knots to round-off.</summary>
    private static bool HaveSameBasis(NurbsCurve curve, NurbsCurve other, bool isReversed)
    {
        (KnotVector knots, KnotVector otherKnots) = (curve.Knots, other.Knots);
        if (knots.Degree != otherKnots.Degree || knots.Count != otherKnots.Count)
        {
            return false;
        }

        for (int i = 0; i < knots.Count; i++)
        {
            double fraction = otherKnots.Domain.FractionOf(otherKnots[isReversed ? knots.Count - 1 - i : i]);
            if (Math.Abs(knots.Domain.FractionOf(knots[i]) - (isReversed ? 1 - fraction : fraction)) > 16 * Real.Epsilon)
            {
                return false;
            }
        }

        for (int i = 0; i < knots.PointCount; i++)
        {
            if (curve.Net.WeightAt(i) != other.Net.WeightAt(isReversed ? knots.PointCount - 1 - i : i))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>A pcurve with more spans than the curve may stray between the curve's samples, as fitted ones do beside a pole.</summary>
    private double Sampled()
    {
        NurbsCurve pcurve = _image.Pcurve;
        double negligible = _image.Surface.Net.DefaultTolerance;
        double fromCurve = SampledMaximum.Along(_curve, FromCurve, negligible).Value;
        bool hasFinerDetail = !pcurve.IsSegment && pcurve.Knots.Spans.Count > _curve.Knots.Spans.Count;
        return hasFinerDetail ? Math.Max(fromCurve, SampledMaximum.Along(pcurve, FromImage, negligible).Value) : fromCurve;
    }

    private double FromCurve(double t)
    {
        Point3 point = _curve.PointAt(t);
        double distance = SecantFoot.Of(new ImagePath(_image), point, Opposite(_curve, t), _roundOff).Point.DistanceTo(point);
        return distance <= _near ? distance : _image.Nearest(point).Distance;
    }

    private double FromImage(double t)
    {
        Point3 point = _image.PointAt(t);
        (double fraction, Point3 near) = SecantFoot.Of(new CurvePath(_curve), point, Opposite(_image.Pcurve, t), _roundOff);
        if (near.DistanceTo(point) <= _near)
        {
            return fraction is > 0 and < 1 ? near.DistanceTo(point) : 0;
        }

        CurvePoint foot = _curve.ClosestPoint(point);
        return foot.Parameter > _curve.Domain.Start && foot.Parameter < _curve.Domain.End ? foot.Distance : 0;
    }

    /// <summary>The fraction of the other curve that lies opposite a parameter of one, if they have the same speed.</summary>
    private double Opposite(NurbsCurve own, double t) => _isReversed ? 1 - own.Domain.FractionOf(t) : own.Domain.FractionOf(t);

    private readonly struct ImagePath(TrimImage image) : SecantFoot.IPath
    {
        public Point3 PointAt(double fraction) => image.PointAt(image.Pcurve.Domain.At(fraction));
    }

    private readonly struct CurvePath(NurbsCurve curve) : SecantFoot.IPath
    {
        public Point3 PointAt(double fraction) => curve.PointAt(curve.Domain.At(fraction));
    }
}
