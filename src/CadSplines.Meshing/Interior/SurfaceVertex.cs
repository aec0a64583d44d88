namespace CadSplines.Meshing;

/// <summary>A vertex of a curved face's mesh.</summary>
/// <param name="Uv">Its parameters.</param>
/// <param name="Point">Its point in space.</param>
/// <param name="Normal">The surface's unit normal, or zero.</param>
/// <param name="SpeedU">The length of the derivative in u; never quite 0.</param>
/// <param name="SpeedV">The length of the derivative in v; never quite 0.</param>
internal readonly record struct SurfaceVertex(Uv Uv, Point3 Point, Vec3 Normal, double SpeedU, double SpeedV)
{
    /// <summary>Speeds serve as weights, whose sum must not be zero even at a pole.</summary>
    private const double LeastSpeed = 1 / Real.Largest;

    public static SurfaceVertex On(SampledSurface surface, Uv uv)
    {
        Jet jet = surface.At(uv);
        return new(uv, jet.Point, surface.NormalAt(uv, jet), jet.AlongU.Length + LeastSpeed, jet.AlongV.Length + LeastSpeed);
    }

    /// <summary>The centroid of a triangle in (u, v).</summary>
    public static Uv Centroid(in SurfaceVertex a, in SurfaceVertex b, in SurfaceVertex c)
    {
        Uv sum = a.Uv + b.Uv + c.Uv;
        return new(sum.U / 3, sum.V / 3);
    }

    /// <summary>The vertex with the normal and speeds of a smooth cell. They differ from its own on the cell's far crease.</summary>
    public SurfaceVertex SeenFrom(UvBox cell, SampledSurface surface)
    {
        Uv inCell = cell.Clamp(Uv);
        return inCell == Uv ? this : On(surface, inCell) with { Uv = Uv, Point = Point };
    }
}
