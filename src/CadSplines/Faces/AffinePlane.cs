namespace CadSplines;

/// <summary>Surfaces that are an affine image of their domain, on which pcurves and 3D curves convert exactly.</summary>
internal static class AffinePlane
{
    /// <summary>A pcurve that was mapped from space carries the round-off of the map, of its inverse and of its bounds.</summary>
    private const double RoundOffFactor = 4;

    /// <summary>
    /// The map from (u, v, height) into space and its distance from the surface, or null if that is more than a tolerance.
    /// </summary>
    public static Approximation<Transform3>? Of(NurbsSurface surface, double tolerance)
    {
        if (surface.IsRational)
        {
            return null;
        }

        (Interval u, Interval v) = surface.Domain;
        Point3 corner = surface.PointAt(u.Start, v.Start);
        Vec3 alongU = (surface.PointAt(u.End, v.Start) - corner) / u.Length;
        Vec3 alongV = (surface.PointAt(u.Start, v.End) - corner) / v.Length;
        if (!alongU.Cross(alongV).TryNormalize(out Vec3 normal))
        {
            return null;
        }

        // A spline reproduces a linear function from its values at the Greville abscissae.
        Transform3 map = Transform3.FromAxes(corner - (u.Start * alongU) - (v.Start * alongV), alongU, alongV, normal);
        double[] us = surface.KnotsU.Greville(), vs = surface.KnotsV.Greville();
        double gap = 0, allowed = Math.Min(tolerance, surface.Net.DefaultTolerance);
        for (int k = 0; k < surface.ControlPoints.Length && gap <= allowed; k++)
        {
            Uv greville = new(us[k / vs.Length], vs[k % vs.Length]);
            gap = Math.Max(gap, map.Apply(greville.ToPoint3()).DistanceTo(surface.ControlPoints[k]));
        }

        double deviation = gap <= surface.Net.Resolution ? 0 : gap;
        return gap <= allowed ? new Approximation<Transform3>(map, deviation) : null;
    }

    /// <summary>Whether a surface is the simplest of them: four control points at the corners of its domain.</summary>
    public static bool IsParallelogram(NurbsSurface surface) =>
        surface.Net is { Points: [var corner, var alongV, var alongU, var opposite], IsRational: false }
        && ((opposite - alongU) - (alongV - corner)).Length <= surface.Net.Resolution;

    /// <summary>Whether a pcurve stays in the domain, to within round-off, so that clamping would not change it.</summary>
    public static bool Holds(NurbsSurface surface, NurbsCurve pcurve)
    {
        if (Holds(surface, pcurve.UvHull))
        {
            return true;
        }

        double accuracy = Math.Min(surface.RoundOffAlong(SurfaceDirection.U), surface.RoundOffAlong(SurfaceDirection.V));
        return Holds(surface, UvBox.Of(pcurve.Bounds(Math.Max(accuracy, double.Epsilon))));
    }

    private static bool Holds(NurbsSurface surface, UvBox box) =>
        Holds(surface, box, SurfaceDirection.U) && Holds(surface, box, SurfaceDirection.V);

    private static bool Holds(NurbsSurface surface, UvBox box, SurfaceDirection direction)
    {
        Interval domain = surface.DomainAlong(direction);
        double slack = RoundOffFactor * surface.RoundOffAlong(direction);
        return box[direction].Start >= domain.Start - slack && box[direction].End <= domain.End + slack;
    }
}
