namespace CadSplines.Validation.Rules;

/// <summary>Measures the chains of curves whose ends meet, as the lines and arcs of a contour do.</summary>
internal static class ChainSizes
{
    /// <summary>For each entity, the diagonal of the box round its chain; 0 if it is no curve.</summary>
    /// <param name="ends">The ends of all the model's entities.</param>
    /// <param name="context">The run.</param>
    public static double[] Of(CurveEnds ends, RuleContext context)
    {
        IReadOnlyList<CadEntity> entities = context.Model.Entities;
        int[] groups = CurveChains.Groups(ends, context.Tolerance, context.Cancellation);

        // A curve that is a chain by itself needs no box of its own.
        Dictionary<int, Box3> boxes = [];
        for (int i = 0; i < entities.Count; i++)
        {
            if (groups[i] != i)
            {
                boxes[groups[i]] = BoxOf(groups[i]).Union(entities[i].RoughBounds);
            }
        }

        return Array.ConvertAll(groups, group => entities[group] is CurveEntity ? BoxOf(group).Diagonal : 0);

        Box3 BoxOf(int group) => boxes.TryGetValue(group, out Box3 box) ? box : entities[group].RoughBounds;
    }
}
