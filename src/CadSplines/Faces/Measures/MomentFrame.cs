namespace CadSplines;

/// <summary>An origin amid some faces, and a unit of about their distance from it.</summary>
/// <remarks>In it a distant origin costs no digits, a fifth power does not overflow, and moments of all orders are of one size.</remarks>
internal readonly record struct MomentFrame(Point3 Origin, double Unit)
{
    /// <summary>Where a face's range of u and of v is sampled, since a closed face may reach far beyond its boundary.</summary>
    private static readonly double[] InnerFractions = [0.2, 0.5, 0.8];

    /// <summary>The frame amid the <see cref="SampledBox"/> of all faces.</summary>
    public static MomentFrame Amid(Box3 box) => new(box.Centre, box.Diagonal > 0 ? box.Diagonal / 2 : 1);

    /// <summary>About the box of a face. That of its control points will not do: a surface may be far larger than its face.</summary>
    public static Box3 SampledBox(TrimmedSurface face)
    {
        UvBox range = face.Region.Box;
        IEnumerable<Uv> inner = InnerFractions.SelectMany(_ => InnerFractions, (u, v) => new Uv(range.U.At(u), range.V.At(v)));
        return Box3.Enclosing(face.Region.Arcs.Select(arc => arc.Start).Concat(inner).Select(uv => face.Surface.PointAt(uv)));
    }

    public Vec3 PositionOf(Point3 point) => (point - Origin) / Unit;
}
