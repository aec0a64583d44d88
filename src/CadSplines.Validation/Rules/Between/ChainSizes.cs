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
        Box3[] boxes = [.. Enumerable.Repeat(Box3.Empty, entities.Count)];
        for (int i = 0; i < entities.Count; i++)
        {
            if (entities[i] is CurveEntity curve)
            {
                boxes[groups[i]] = boxes[groups[i]].Union(curve.RoughBounds);
            }
        }

        return Array.ConvertAll(groups, group => boxes[group].Diagonal);
    }
}
