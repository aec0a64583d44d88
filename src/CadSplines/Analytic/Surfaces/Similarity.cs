namespace CadSplines;

/// <summary>A map that keeps shapes: a rigid motion, perhaps with a mirror and a uniform scaling.</summary>
/// <param name="Map">The map.</param>
/// <param name="Scale">Its factor on lengths: exactly 1 for a rigid motion.</param>
internal readonly record struct Similarity(Transform3 Map, double Scale)
{
    /// <summary>What a product of many rotations may lose. A matrix of a few printed digits is further off, and does distort.</summary>
    private const double RelativeRoundOff = 1e-13;

    public bool IsMirror => Map.Determinant < 0;

    /// <summary>Null if the map stretches, shears or is projective.</summary>
    public static Similarity? Of(Transform3 map)
    {
        Vec3 x = map.Apply(Vec3.UnitX), y = map.Apply(Vec3.UnitY), z = map.Apply(Vec3.UnitZ);
        double scale = x.Length;
        double stretch = Math.Max(Math.Abs(y.Length - scale), Math.Abs(z.Length - scale)) / scale;
        double shear = Math.Max(Math.Abs(x.Dot(y)), Math.Max(Math.Abs(y.Dot(z)), Math.Abs(z.Dot(x)))) / (scale * scale);
        bool keepsShapes = map.IsAffine && stretch <= RelativeRoundOff && shear <= RelativeRoundOff;
        return keepsShapes ? new Similarity(map, Math.Abs(scale - 1) <= RelativeRoundOff ? 1 : scale) : null;
    }

    /// <summary>The image of a frame. It keeps its hand, so under a mirror its Y is reversed.</summary>
    public Frame Apply(Frame frame)
    {
        Frame image = new(Map.Apply(frame.Origin), Map.Apply(frame.X) / Scale, Map.Apply(frame.Y) / Scale, Map.Apply(frame.Z) / Scale);
        return IsMirror ? image.WithYReversed() : image;
    }
}
