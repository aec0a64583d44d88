namespace CadSplines.Topology;

/// <summary>The part of a face just inside one place of its boundary. It tells in which direction the face leaves an edge.</summary>
internal sealed class FaceWing
{
    /// <summary>Faces that leave an edge at less than this angle, in radians, are tangent there and may coincide.</summary>
    private const double TangentAngle = 0.1;

    /// <summary>The step that orders faces round an edge, as a fraction of the face's extent in (u, v). It parts tangent faces.</summary>
    private const double NearFraction = 0.02;

    /// <summary>The step at which tangent faces are compared. Those that only form a cusp are well apart by then.</summary>
    private const double FarFraction = 0.25;

    /// <summary>Two splines for one surface agree to about this fraction of a step along them.</summary>
    private const double CoincidenceFraction = 1e-3;

    private readonly NurbsSurface _surface;
    private readonly Uv _uv;
    private readonly Point3 _point;

    /// <summary>The step in (u, v) at a right angle to the boundary that is as long as the face's extent.</summary>
    private readonly Uv _across;

    /// <summary>The unit tangent of the surface in that direction; zero where the surface is singular.</summary>
    private readonly Vec3 _inwards;

    public FaceWing(FreeCoedge coedge, TrimFoot place)
    {
        _surface = coedge.Image.Surface;
        _uv = place.Uv;
        _point = place.Point;
        Uv slope = place.Span.Arc.At(place.Span.Part.At(place.Fraction)).Slope;

        // Derivatives that overflow leave the wing without a direction, as at a pole.
        Span<Vec3> derivatives = stackalloc Vec3[4];
        _surface.DerivativesAt(_uv.U, _uv.V, 1, 1, derivatives);
        Vec3 alongU = derivatives[2], alongV = derivatives[1];
        Vec3 tangent = (slope.U * alongU) + (slope.V * alongV);

        // The quarter turn to the left in the surface's metric, up to a positive factor.
        Uv left = new(-tangent.Dot(alongV), tangent.Dot(alongU));
        UvBox extent = coedge.Coedge.Face.UvHull;
        double inExtents = Math.Max(Math.Abs(left.U) / extent.U.Length, Math.Abs(left.V) / extent.V.Length);
        if (Real.IsFinite(1 / inExtents) && ((left.U * alongU) + (left.V * alongV)).TryNormalize(out _inwards))
        {
            _across = 1 / inExtents * left;
        }
    }

    /// <summary>From the boundary to a point a little way into the face.</summary>
    public Vec3 Direction => PointAt(NearFraction) - _point;

    /// <summary>Whether two faces that leave the same edge lie on top of each other, so that no material fits between them.</summary>
    public bool CoincidesWith(FaceWing other)
    {
        bool areTangent = _inwards.Dot(other._inwards) > Math.Cos(TangentAngle);
        return areTangent && (LiesOn(other) || other.LiesOn(this));
    }

    /// <summary>Whether the face is only a thin strip between this place and another of its boundary, and no slit or seam.</summary>
    public bool IsSliverUpTo(FaceWing other)
    {
        double gap = _point.DistanceTo(other._point);
        bool isMaterialBetween = gap > _surface.Net.Resolution && _inwards.Dot(other._point - _point) > 0;
        Point3 between = _surface.PointAt(Uv.Lerp(_uv, other._uv, 0.5));
        return isMaterialBetween && between.DistanceTo(_point) <= 2 * gap;
    }

    private Point3 PointAt(double fraction) => _surface.PointAt(_uv + (fraction * _across));

    private bool LiesOn(FaceWing other)
    {
        Point3 inside = PointAt(FarFraction);
        double tolerance = (2 * _point.DistanceTo(other._point)) + (CoincidenceFraction * inside.DistanceTo(_point));
        return other._surface.ClosestPoint(inside).Distance <= tolerance;
    }
}
