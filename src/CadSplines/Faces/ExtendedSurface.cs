namespace CadSplines;

/// <summary>A surface extended along its tangent planes, which gives a length in space to what pcurves do beyond the domain.</summary>
internal static class ExtendedSurface
{
    public static Point3 PointAt(NurbsSurface surface, Uv uv) => surface.PointAt(uv) + Overhang(surface, uv);

    /// <summary>Where a pcurve has its longest <see cref="Overhang"/>, and that length.</summary>
    public static (Uv Place, double Excess) FarthestOut(NurbsSurface surface, NurbsCurve pcurve)
    {
        (double at, double excess) = SampledMaximum.Along(pcurve, t => Overhang(surface, pcurve.UvAt(t)).Length);
        return (pcurve.UvAt(at), Math.Min(excess, double.MaxValue));
    }

    /// <summary>The vector from the side of the surface to a point beyond the domain; zero within the domain.</summary>
    public static Vec3 Overhang(NurbsSurface surface, Uv uv)
    {
        Uv inside = surface.Domain.Clamp(uv);
        if (inside == uv)
        {
            return Vec3.Zero;
        }

        Span<Vec3> derivatives = stackalloc Vec3[4];
        surface.DerivativesAt(inside.U, inside.V, 1, 1, derivatives);
        Vec3 alongU = derivatives[2], alongV = derivatives[1];
        return ((uv.U - inside.U) * alongU) + ((uv.V - inside.V) * alongV);
    }
}
