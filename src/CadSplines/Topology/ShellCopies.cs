namespace CadSplines.Topology;

/// <summary>Finds the shells that are one part moved about, so that what is found for the part serves them all.</summary>
internal static class ShellCopies
{
    /// <summary>A part is seldom placed at more scales than this, or mirrored too. Further ones are not looked for.</summary>
    private const int MostSizes = 4;

    /// <summary>What a chain of placements may lose of a length by round-off.</summary>
    private const double RigidWithin = 1e-13;

    /// <summary>Each shell as a rigid copy: of its part, or else of the first copy at its scale, which may be itself.</summary>
    public static ShellPlacement[] Among(IEnumerable<Shell> shells)
    {
        Dictionary<Shell, List<(Shell Master, Transform3 ToPart)>> mastersOfParts = [];
        return [.. shells.Select(shell => AsCopy(shell) ?? new(shell, Transform3.Identity))];

        ShellPlacement? AsCopy(Shell shell)
        {
            if (shell.Original is not { } placement)
            {
                return null;
            }

            if (!mastersOfParts.TryGetValue(placement.Unplaced, out List<(Shell Master, Transform3 ToPart)>? masters))
            {
                mastersOfParts.Add(placement.Unplaced, masters = [(placement.Unplaced, Transform3.Identity)]);
            }

            foreach ((Shell master, Transform3 toPart) in masters)
            {
                if (placement.Map * toPart is var motion && IsRigid(motion))
                {
                    return new(master, motion);
                }
            }

            if (masters.Count < MostSizes && placement.Map.TryInvert(out Transform3 inverse))
            {
                masters.Add((shell, inverse));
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
