namespace CadSplines;

/// <summary>Surfaces that are an affine image of their domain, on which curves go to and from (u, v) exactly.</summary>
internal static class AffinePlane
{
    /// <summary>
    /// The map from (u, v, height) into space and its distance from the surface, or null if that is more than a tolerance.
    /// </summary>
    public static Approximation<Transform3>? Of(NurbsSurface surface, double tolerance)
    {
        (Interval u, Interval v) = (surface.DomainU, surface.DomainV);
        Point3 corner = surface.PointAt(u.Start, v.Start);
        Vec3 alongU = (surface.PointAt(u.End, v.Start) - corner) / u.Length, alongV = (surface.PointAt(u.Start, v.End) - corner) / v.Length;
        if (surface.IsRational || !alongU.Cross(alongV).TryNormalize(out Vec3 normal))
        {
            return null;
        }

        // A spline reproduces a linear function from its values at the Greville abscissae.
        Transform3 map = Transform3.FromAxes(corner - (u.Start * alongU) - (v.Start * alongV), alongU, alongV, normal);
        double[] us = surface.KnotsU.Greville(), vs = surface.KnotsV.Greville();
        double gap = 0, allowed = Math.Min(tolerance, surface.Net.DefaultTolerance);
        for (int k = 0; k < surface.ControlPoints.Length && gap <= allowed; k++)
        {
            gap = Math.Max(gap, map.Apply(new Point3(us[k / vs.Length], vs[k % vs.Length], 0)).DistanceTo(surface.ControlPoints[k]));
        }

        return gap <= allowed ? new Approximation<Transform3>(map, gap <= surface.Net.Resolution ? 0 : gap) : null;
    }

    /// <summary>Whether a curve in (u, v) stays in the domain, to within rounding, so that clamping would not change it.</summary>
    public static bool Holds(NurbsSurface surface, NurbsCurve curve)
    {
        return Holds(curve.Net.Box)
            || Holds(curve.Bounds(Math.Max(SurfaceDirections.Both.Min(axis => surface.RoundOffAlong(axis)), double.Epsilon)));

        bool Holds(Box3 box) => SurfaceDirections.Both.All(axis =>
            box.Min.Along(axis) >= surface.DomainAlong(axis).Start - (4 * surface.RoundOffAlong(axis))
            && box.Max.Along(axis) <= surface.DomainAlong(axis).End + (4 * surface.RoundOffAlong(axis)));
    }
}
