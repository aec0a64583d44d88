namespace CadSplines;

/// <summary>Proves a patch far from the origin by a plane that has all its control points beyond it.</summary>
/// <remarks>
/// The coefficients of the squared distance stand off it by the square of a patch's length, so they rule out a long, thin patch only
/// once it is cut very short. A plane along the patch is off by no more than its width.
/// </remarks>
internal static class SeparatingPlane
{
    /// <summary>Whether the patch is seen to come no nearer than a distance.</summary>
    public static bool KeepsBeyond(ReadOnlySpan<Lane4> patch, PatchLayout layout, double distance)
    {
        patch = patch[..layout.Size];
        Vec3 first = patch[0].Project();
        Vec3 diagonal = patch[^1].Project() - first;
        Vec3 otherDiagonal = patch[layout.Size - 1 - layout.DegreeV].Project() - patch[layout.DegreeV].Project();
        Vec3 length = diagonal.LengthSquared >= otherDiagonal.LengthSquared ? diagonal : otherDiagonal;

        // One plane faces the origin. The other is that of the corners, which is the better one near a foot.
        Vec3 facing = length.Cross(first).Cross(length), normal = diagonal.Cross(otherDiagonal);
        return IsBeyond(patch, facing, distance) || IsBeyond(patch, normal.Dot(first) < 0 ? -normal : normal, distance);
    }

    private static bool IsBeyond(ReadOnlySpan<Lane4> patch, Vec3 direction, double distance)
    {
        if (!direction.TryNormalize(out Vec3 unit))
        {
            return false;
        }

        foreach (Lane4 point in patch)
        {
            if (unit.Dot(point.Xyz) < distance * point.W)
            {
                return false;
            }
        }

        return true;
    }
}
