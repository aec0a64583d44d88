namespace CadSplines.Validation.Repair;

/// <summary>
/// Removes curves and faces no larger than the tolerance. Tiny ones that touch each other may trace something large, and stay.
/// So does a face of a solid, whose shell it would leave open.
/// </summary>
internal static class TinyEntityRemoval
{
    /// <summary>In tolerances. An entity this small is a point with round-off, and is removed whatever its neighbours are.</summary>
    private const double PointSize = 1e-6;

    public static void Remove(EntityRepair[] repairs, double tolerance)
    {
        EntityRepair[] tiny = [.. repairs.Where(repair => IsTiny(repair.Entity))];
        BoxTree boxes = new(tiny.Select(repair => repair.Entity!.RoughBounds));
        for (int i = 0; i < tiny.Length; i++)
        {
            bool isOfSolid = tiny[i].Membership.Solid is not null;
            if (!isOfSolid && (IsPoint(i) || !HasTinyNeighbour(i)))
            {
                double size = boxes[i].Diagonal;
                tiny[i].TryChange(null, size, "zero-length", Invariant($"It is removed, being only {size:G3} across."));
            }
        }

        bool IsTiny(CadEntity? entity) => entity is CurveEntity or FaceEntity && entity.RoughBounds.Diagonal <= tolerance;

        bool IsPoint(int i) => boxes[i].Diagonal <= PointSize * tolerance;

        bool HasTinyNeighbour(int i) => boxes.Any(boxes[i].Inflate(tolerance), other => other != i && !IsPoint(other));
    }
}
