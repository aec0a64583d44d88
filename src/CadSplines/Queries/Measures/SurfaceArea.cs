namespace CadSplines;

/// <summary>The area of a whole surface, by Gauss-Legendre quadrature on Bézier patches, halving the worst until two rules agree.</summary>
internal static class SurfaceArea
{
    /// <summary>The tolerance where a caller gives none, as a fraction of the area.</summary>
    public const double RelativeTolerance = 1e-9;

    // The coarse rule has this many nodes more than the degree, up to a limit beyond which halving is cheaper; the fine one as many again.
    private const int ExtraNodes = 3, MostCoarseNodes = 20;

    /// <summary>With more uneven weights, most of the area may lie between the nodes of both rules.</summary>
    private const double MostWeightRatio = 16;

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
        int nodesU = Math.Min(patch.DegreeU + ExtraNodes, MostCoarseNodes), nodesV = Math.Min(patch.DegreeV + ExtraNodes, MostCoarseNodes);
        double coarse = Integrate(patch, nodesU, nodesV);
        double gainU = Integrate(patch, nodesU + ExtraNodes, nodesV) - coarse;
        double gainV = Integrate(patch, nodesU, nodesV + ExtraNodes) - coarse;
        if (patch.WeightRatio > MostWeightRatio)
        {
            // The area counts as unknown.
            double diagonal = patch.Box.Diagonal;
            return (new Estimate(coarse, coarse + (diagonal * diagonal)), patch.SteeperWeights());
        }

        SurfaceDirection worse = Math.Abs(gainU) >= Math.Abs(gainV) ? SurfaceDirection.U : SurfaceDirection.V;
        return (new Estimate(coarse + gainU + gainV, Math.Abs(gainU) + Math.Abs(gainV)), worse);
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
