namespace CadSplines.Topology;

/// <summary>Finds the shells that are one part moved about, so that what is found for the first of them serves them all.</summary>
internal static class ShellCopies
{
    /// <summary>A part is seldom placed at more scales than this, or mirrored too. Further ones are not looked for.</summary>
    private const int MostSizes = 4;

    /// <summary>What a chain of placements may lose of a length by round-off.</summary>
    private const double RigidWithin = 1e-13;

    /// <summary>For each shell, the index of the first of which it is a rigid copy, and the motion from that; or else its own.</summary>
    public static (int First, Transform3 Motion)[] Among(IReadOnlyList<Shell> shells)
    {
        (int, Transform3)[] copies = new (int, Transform3)[shells.Count];
        Dictionary<Shell, List<(int Index, Transform3 ToPart)>> firstsOfParts = [];
        for (int i = 0; i < shells.Count; i++)
        {
            copies[i] = (shells[i].Original is { } original ? EarlierCopy(original, i) : null) ?? (i, Transform3.Identity);
        }

        return copies;

        (int, Transform3)? EarlierCopy(ShellPlacement placement, int index)
        {
            if (!firstsOfParts.TryGetValue(placement.Unplaced, out List<(int Index, Transform3 ToPart)>? firsts))
            {
                firstsOfParts.Add(placement.Unplaced, firsts = []);
            }

            foreach ((int first, Transform3 toPart) in firsts)
            {
                if (placement.Map * toPart is var motion && IsRigid(motion))
                {
                    return (first, motion);
                }
            }

            if (firsts.Count < MostSizes && placement.Map.TryInvert(out Transform3 inverse))
            {
                firsts.Add((index, inverse));
            }

            return null;
        }
    }

    private static bool IsRigid(Transform3 map)
    {
        (Vec3 x, Vec3 y, Vec3 z) = (map.Apply(Vec3.UnitX), map.Apply(Vec3.UnitY), map.Apply(Vec3.UnitZ));
        double error = Math.Abs(x.Length - 1) + Math.Abs(y.Length - 1) + Math.Abs(x.Dot(y)) + (x.Cross(y) - z).Length;
        return error <= RigidWithin;
    }
}
