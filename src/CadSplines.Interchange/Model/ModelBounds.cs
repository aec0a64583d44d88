namespace CadSplines.Interchange;

/// <summary>The tight box of many entities. One whose control points lie within the box reached so far is never measured.</summary>
internal static class ModelBounds
{
    /// <summary>
    /// Entities are measured in batches, each on all cores. The sizes are fixed, so the box does not depend on the number of cores;
    /// they double, so that few entities are measured in vain and few batches are needed.
    /// </summary>
    private const int FirstBatchSize = 4;

    public static Box3 Of(IReadOnlyList<CadEntity> entities, CancellationToken cancellation = default)
    {
        Box3 box = Box3.Empty;
        List<int> open = [.. Enumerable.Range(0, entities.Count)];
        Box3[] hulls = [.. entities.Select(entity => entity.RoughBounds)];
        for (int batchSize = FirstBatchSize; open.Count > 0; batchSize *= 2)
        {
            int[] batch = [.. Outermost(open, hulls).Union(open.Take(batchSize))];
            box = box.Union(Box3.Enclosing(AllCores.Map(batch.Length, i => entities[batch[i]].Bounds(), cancellation: cancellation)));
            foreach (int measured in batch)
            {
                hulls[measured] = Box3.Empty;
            }

            open.RemoveAll(i => box.Union(hulls[i]) == box);
        }

        return box;
    }

    /// <summary>For each side of the box, the entity whose hull reaches furthest that way. It is the likeliest to set that side.</summary>
    private static int[] Outermost(List<int> open, Box3[] hulls)
    {
        int[] best = [.. Enumerable.Repeat(open[0], 6)];
        foreach (int i in open)
        {
            (Point3 min, Point3 max) = hulls[i];
            best[0] = min.X < hulls[best[0]].Min.X ? i : best[0];
            best[1] = min.Y < hulls[best[1]].Min.Y ? i : best[1];
            best[2] = min.Z < hulls[best[2]].Min.Z ? i : best[2];
            best[3] = max.X > hulls[best[3]].Max.X ? i : best[3];
            best[4] = max.Y > hulls[best[4]].Max.Y ? i : best[4];
            best[5] = max.Z > hulls[best[5]].Max.Z ? i : best[5];
        }

        return best;
    }
}
