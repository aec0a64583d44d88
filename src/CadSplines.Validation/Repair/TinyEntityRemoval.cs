namespace CadSplines.Validation.Repair;

/// <summary>Removes curves and faces of no extent. A run of tiny ones may trace something large, so those stay.</summary>
internal static class TinyEntityRemoval
{
    public static void Remove(EntityRepair[] repairs, double tolerance)
    {
        EntityRepair[] tiny =
            [.. repairs.Where(repair => repair.Entity is CurveEntity or FaceEntity && repair.Entity.RoughBounds.Diagonal <= tolerance)];
        Box3[] boxes = [.. tiny.Select(repair => repair.Entity!.RoughBounds)];
        BoxTree index = new(boxes);
        for (int i = 0; i < tiny.Length; i++)
        {
            if (IsPoint(i) || !index.Any(boxes[i].Inflate(tolerance), other => other != i && !IsPoint(other)))
            {
                string message = Invariant($"It is removed, being only {boxes[i].Diagonal:G3} across.");
                tiny[i].TryChange(null, boxes[i].Diagonal, "zero-length", message);
            }
        }

        bool IsPoint(int i) => boxes[i].Diagonal <= 1e-6 * tolerance;
    }
}
