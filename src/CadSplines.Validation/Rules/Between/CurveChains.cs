namespace CadSplines.Validation.Rules;

/// <summary>Curves that hang together at their ends, as the lines and arcs of a contour do.</summary>
internal static class CurveChains
{
    /// <summary>For each entity, the diagonal of the box round its chain. Entity i has its ends at 2i and 2i + 1 of the index.</summary>
    public static double[] Sizes(BoxTree ends, RuleContext context)
    {
        int[] leaders = [.. Enumerable.Range(0, context.Model.Entities.Count)];
        Box3[] boxes = [.. context.Model.Entities.Select(entity => entity is CurveEntity ? entity.RoughBounds : Box3.Empty)];
        for (int end = 0; end < 2 * leaders.Length; end++)
        {
            context.Cancellation.ThrowIfCancellationRequested();

            // One link to an earlier end is enough, so a thousand spokes cost a thousand links.
            _ = !ends[end].IsEmpty && ends.Any(ends[end].Inflate(context.Tolerance), other => other < end && TryLink(end, other));
        }

        return [.. Enumerable.Range(0, leaders.Length).Select(i => boxes[LeaderOf(i)].Diagonal)];

        bool TryLink(int end, int other)
        {
            bool meet = ends[end].Min.DistanceTo(ends[other].Min) <= context.Tolerance;
            if (meet)
            {
                (int own, int leader) = (LeaderOf(end / 2), LeaderOf(other / 2));
                (leaders[own], boxes[leader]) = (leader, boxes[leader].Union(boxes[own]));
            }

            return meet;
        }

        int LeaderOf(int entity)
        {
            while (leaders[entity] != entity)
            {
                leaders[entity] = leaders[leaders[entity]];
                entity = leaders[entity];
            }

            return entity;
        }
    }
}
