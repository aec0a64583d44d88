namespace CadSplines.Validation.Rules;

/// <summary>A surface's point and derivatives on a knot line, as the limit from one side of the line.</summary>
internal readonly struct SurfaceSide
{
    /// <summary>Where the sine of the angle between the two tangents is smaller, round-off decides the normal.</summary>
    private const double LeastSine = 1e-3;

    /// <summary>The derivatives up to the second in each direction come as a table of 3 by 3, with a row for each order in u.</summary>
    private const int RowLength = 3;

    // First and second derivatives across and along the line. They are scaled to the span across and the domain along, which makes
    // them lengths that can be compared with a tolerance.
    private readonly Vec3 _across, _along, _acrossTwice, _mixed, _alongTwice;

    public SurfaceSide(NurbsSurface surface, SurfaceDirection across, double knot, double along, Side side)
    {
        Span<Vec3> table = stackalloc Vec3[RowLength * RowLength];
        bool isU = across == SurfaceDirection.U;
        Point = isU
            ? surface.DerivativesAt(knot, along, 2, 2, table, sideU: side)
            : surface.DerivativesAt(along, knot, 2, 2, table, sideV: side);
        int strideAcross = isU ? RowLength : 1;
        int strideAlong = isU ? 1 : RowLength;

        KnotVector knots = surface.KnotsAlong(across);
        int span = knots.SpanAt(knot, side);
        double width = knots[span + 1] - knots[span];
        double length = surface.KnotsAlong(across.Other).Domain.Length;
        _across = table[strideAcross] * width;
        _along = table[strideAlong] * length;
        _acrossTwice = table[2 * strideAcross] * width * width;
        _mixed = table[strideAcross + strideAlong] * width * length;
        _alongTwice = table[2 * strideAlong] * length * length;
    }

    public Point3 Point { get; }

    /// <summary>Roughly how wide the span on this side is in space.</summary>
    public double SpanWidth => _across.Length;

    /// <summary>The angle between the two sides' normals in degrees; 0 where they do not meet, or one has no normal.</summary>
    public double TurnTo(SurfaceSide other, double tolerance)
    {
        bool meet = Point.DistanceTo(other.Point) <= tolerance;
        return meet && Normal(tolerance) is { } normal && other.Normal(tolerance) is { } otherNormal
            ? normal.AngleTo(otherNormal) * CurveJoint.DegreesPerRadian
            : 0;
    }

    /// <summary>The normal curvature at right angles to the line; null where there is no normal.</summary>
    public double? CurvatureAcross(double tolerance)
    {
        // The second fundamental form over the first, for the parameter direction (1, -skew), which is perpendicular to the line.
        double skew = _across.Dot(_along) / _along.LengthSquared;
        Vec3 first = _across - (skew * _along);
        Vec3 second = _acrossTwice - (2 * skew * _mixed) + (skew * skew * _alongTwice);
        return Normal(tolerance)?.Dot(second) / first.LengthSquared;
    }

    /// <summary>
    /// The unit normal; null where the surface has shrunk to within the tolerance, as at a pole, or its tangents are parallel.
    /// </summary>
    private Vec3? Normal(double tolerance)
    {
        Vec3 normal = _across.Cross(_along);
        bool hasExtent = _across.Length > tolerance && _along.Length > tolerance;
        return hasExtent && normal.Length > LeastSine * _across.Length * _along.Length ? normal / normal.Length : null;
    }
}
