namespace CadSplines.Interchange;

/// <summary>Maps that only turn and move, which are all that an assembly format places a part by.</summary>
internal static class RigidMaps
{
    /// <summary>Splits an affine map into a rigid one with its origin and X axis, and the scale, shear or mirror before that.</summary>
    public static (Transform3 Rigid, Transform3 Distortion) Factor(Transform3 map)
    {
        (Vec3 x, Vec3 y, Vec3 z) = (map.Apply(Vec3.UnitX), map.Apply(Vec3.UnitY), map.Apply(Vec3.UnitZ));
        Transform3 linear = Transform3.FromAxes(Point3.Origin, x, y, z), turn = Transform3.Identity;
        if (x.TryNormalize(out Vec3 along) && along.Cross(y).TryNormalize(out Vec3 up) && Frame.About(default, up, along) is { } frame)
        {
            turn = frame.Placement;
        }

        // A map that is rigid to round-off keeps its very numbers.
        Transform3 distortion = Inverse(turn) * linear;
        return Distance(distortion, Transform3.Identity, reach: 1) <= Rounding.OfUnitSize.RoundOff
            ? (map, Transform3.Identity)
            : (Transform3.Translation(map.Apply(Point3.Origin) - Point3.Origin) * turn, distortion);
    }

    public static Transform3 Inverse(Transform3 rigid) =>
        rigid.TryInvert(out Transform3 inverse) ? inverse : throw new InvalidOperationException("A rigid map has no inverse.");

    /// <summary>A bound on how far apart two affine maps take any point whose coordinates are within a reach.</summary>
    public static double Distance(Transform3 first, Transform3 second, double reach)
    {
        double turned = Apart(Vec3.UnitX) + Apart(Vec3.UnitY) + Apart(Vec3.UnitZ);
        return first.Apply(Point3.Origin).DistanceTo(second.Apply(Point3.Origin)) + (reach * turned);

        double Apart(Vec3 axis) => (first.Apply(axis) - second.Apply(axis)).Length;
    }
}
