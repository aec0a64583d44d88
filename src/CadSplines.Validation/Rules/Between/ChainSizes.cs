namespace CadSplines.Validation.Rules;

/// <summary>Measures the chains of curves whose ends meet, as the lines and arcs of a contour do.</summary>
internal static class ChainSizes
{
    /// <summary>For each entity, the diagonal of the box round its chain; 0 if it is no curve.</summary>
    public static double[] Of(RuleContext context)
    {
        IReadOnlyList<CadEntity> entities = context.Model.Entities;
        int[] entityOfCurve = [.. Enumerable.Range(0, entities.Count).Where(index => entities[index] is CurveEntity)];
        NurbsCurve[] curves = Array.ConvertAll(entityOfCurve, index => ((CurveEntity)entities[index]).Curve);
        int[] groups = CurveChains.Groups(new CurveEnds(curves), context.Tolerance, context.Cancellation);

        Box3[] boxes = [.. Enumerable.Repeat(Box3.Empty, curves.Length)];
        for (int i = 0; i < curves.Length; i++)
        {
            boxes[groups[i]] = boxes[groups[i]].Union(curves[i].Net.Box);
        }

        double[] sizes = new double[entities.Count];
        for (int i = 0; i < curves.Length; i++)
        {
            sizes[entityOfCurve[i]] = boxes[groups[i]].Diagonal;
        }

        return sizes;
    }
}
