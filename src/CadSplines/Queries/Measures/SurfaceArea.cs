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
        int nodesU = AreaElement.WholeQuads(Math.Min(patch.DegreeU + ExtraNodes, MostCoarseNodes));
        int nodesV = Math.Min(patch.DegreeV + ExtraNodes, MostCoarseNodes);
        AreaElement element = new(patch);
        GaussRule coarseU = GaussRule.Of(nodesU), fineU = GaussRule.Of(AreaElement.WholeQuads(nodesU + ExtraNodes));
        double coarse = Integrate(element, coarseU, GaussRule.Of(nodesV));
        double gainU = Integrate(element, fineU, GaussRule.Of(nodesV)) - coarse;
        double gainV = Integrate(element, coarseU, GaussRule.Of(nodesV + ExtraNodes)) - coarse;
        if (patch.WeightRatio > MostWeightRatio)
        {
            // The area counts as unknown.
            double diagonal = patch.Box.Diagonal;
            return (new Estimate(coarse, coarse + (diagonal * diagonal)), patch.SteeperWeights());
        }

        SurfaceDirection worse = Math.Abs(gainU) >= Math.Abs(gainV) ? SurfaceDirection.U : SurfaceDirection.V;
        double ofRules = Math.Abs(gainU) + Math.Abs(gainV);
        (double ofFold, SurfaceDirection acrossFold) = FoldError.Of(element);
        return (new Estimate(coarse + gainU + gainV, ofRules + ofFold), ofFold > ofRules ? acrossFold : worse);
    }

    private static double Integrate(AreaElement element, GaussRule inU, GaussRule inV)
    {
        double sum = 0;
        for (int i = 0; i < inV.Nodes.Length; i++)
        {
            element.MoveTo(inV.Nodes[i], rate: 1);
            sum += inV.Weights[i] * element.Integrate(start: 0, width: 1, inU);
        }

        return sum;
    }
}
