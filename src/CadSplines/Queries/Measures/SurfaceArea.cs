namespace CadSplines;

/// <summary>The area of a whole surface, by Gauss's rules on Bézier patches, halving the worst patch until the rules agree.</summary>
internal static class SurfaceArea
{
    /// <summary>Integrates until the error is within <paramref name="absolute"/> plus <paramref name="relative"/> times the area.</summary>
    public static Estimate Of(PatchGrid surface, double absolute, double relative)
    {
        AdaptiveIntegral<BezierPatch> area = new(Measure, (patch, direction) => patch.Halve(direction));
        foreach (BezierPatch patch in surface.All())
        {
            area.Add(patch);
        }

        return area.Refine(absolute, relative, roundOff: 64 * Real.Epsilon * surface.Net.Box.Diagonal * surface.Net.Box.Diagonal);
    }

    private static (Estimate Area, SurfaceDirection Worse) Measure(BezierPatch patch)
    {
        int nodesU = Math.Min(patch.DegreeU + 3, 20), nodesV = Math.Min(patch.DegreeV + 3, 20);
        double coarse = Integrate(patch, nodesU, nodesV);
        double gainU = Integrate(patch, nodesU + 3, nodesV) - coarse, gainV = Integrate(patch, nodesU, nodesV + 3) - coarse;
        if (patch.WeightRatio > 16)
        {
            // Most of the area may lie between the nodes, so the patch counts as unknown.
            double diagonal = patch.Box.Diagonal;
            return (new Estimate(coarse, coarse + (diagonal * diagonal)), SteeperWeights(patch));
        }

        return (new Estimate(coarse + gainU + gainV, Math.Abs(gainU) + Math.Abs(gainV)),
            Math.Abs(gainU) >= Math.Abs(gainV) ? SurfaceDirection.U : SurfaceDirection.V);
    }

    public static SurfaceDirection SteeperWeights(BezierPatch patch)
    {
        double inU = 0, inV = 0;
        for (int i = 0; i <= patch.DegreeU; i++)
        {
            for (int j = 0; j <= patch.DegreeV; j++)
            {
                inU = Math.Max(inU, Math.Abs(Math.Log(patch[i, j].W / patch[0, j].W)));
                inV = Math.Max(inV, Math.Abs(Math.Log(patch[i, j].W / patch[i, 0].W)));
            }
        }

        return inU >= inV ? SurfaceDirection.U : SurfaceDirection.V;
    }

    private static double Integrate(BezierPatch patch, int nodesU, int nodesV)
    {
        GaussRule ruleU = GaussRule.Of(nodesU), ruleV = GaussRule.Of(nodesV);
        int width = patch.DegreeV + 1;
        Span<Lane4> column = stackalloc Lane4[patch.DegreeU + 1], work = stackalloc Lane4[width];
        Span<Lane4> values = stackalloc Lane4[width], slopes = stackalloc Lane4[width];
        double sum = 0;
        for (int a = 0; a < nodesU; a++)
        {
            for (int j = 0; j < width; j++)
            {
                for (int i = 0; i < column.Length; i++)
                {
                    column[i] = patch[i, j];
                }

                (values[j], slopes[j]) = Bernstein.Reduce(column, ruleU.Nodes[a]);
            }

            for (int b = 0; b < nodesV; b++)
            {
                values.CopyTo(work);
                (Lane4 value, Lane4 alongV) = Bernstein.Reduce(work, ruleV.Nodes[b]);
                slopes.CopyTo(work);
                Lane4 alongU = Bernstein.Reduce(work, ruleV.Nodes[b]).Value;
                Vec3 normal = value.Slope(alongU).Cross(value.Slope(alongV));
                sum += ruleU.Weights[a] * ruleV.Weights[b] * normal.LengthOfAnySize;
            }
        }

        return sum;
    }
}
