namespace CadSplines;

/// <summary>
/// Brings curves, or surfaces, to the same knots and the same weights, with shape and speed unchanged. A weighted sum of
/// them is then the weighted sum of their control points. Each further set of weights adds its degree to the result's.
/// </summary>
internal static class CommonDenominator
{
    /// <summary>Sets of weights count as one if they are proportional to within the rounding of knot insertion.</summary>
    private const double ProportionTolerance = 1e-14;

    /// <summary>The results have the domain of the first.</summary>
    public static NurbsCurve[] Of(IReadOnlyList<NurbsCurve> curves)
    {
        NurbsCurve[] common = NurbsCurve.MakeCompatible(curves);
        IEnumerable<TensorSpline> clamped = curves.Select(curve => curve.Clamp().WithDomain(curves[0].Domain))
            .Select(curve => new TensorSpline([Snapped(curve.Knots, common[0].Knots)], curve.Net.ToCoefficients(4), 4));
        if (Expand([.. common.Select(curve => curve.Net)], clamped) is { } products)
        {
            common = NurbsCurve.MakeCompatible(products.Select(product => NurbsCurve.From(product.Along(0))));
        }

        return [.. common.Select(curve => new NurbsCurve(curve.Knots, new ControlNet(curve.Net.Points, common[0].Net.Weights)))];
    }

    /// <summary>The degree that curves would have over one denominator, given the same curves on common knots.</summary>
    public static int DegreeOf(NurbsCurve[] curves, NurbsCurve[] compatible)
    {
        int[] leaders = Leaders([.. compatible.Select(curve => curve.Net)]);
        int DenominatorDegree(int leader) => compatible[leader].IsRational ? curves[leader].Degree : 0;
        int product = leaders.Distinct().Sum(DenominatorDegree);
        return curves.Select((curve, i) => curve.Degree + product - DenominatorDegree(leaders[i])).Max();
    }

    /// <summary>The results have the domain of the first.</summary>
    public static NurbsSurface[] Of(IReadOnlyList<NurbsSurface> surfaces)
    {
        NurbsSurface[] common = NurbsSurface.MakeCompatible(surfaces);
        IEnumerable<TensorSpline> clamped = surfaces
            .Select(each => each.Clamp().WithDomain(surfaces[0].DomainU, surfaces[0].DomainV))
            .Select(each => new TensorSpline(
                [Snapped(each.KnotsU, common[0].KnotsU), Snapped(each.KnotsV, common[0].KnotsV)], each.ToTensor(4).Coefficients, 4));
        if (Expand([.. common.Select(surface => surface.Net)], clamped) is { } products)
        {
            common = NurbsSurface.MakeCompatible(products.Select(NurbsSurface.From));
        }

        double[]? weights = common[0].Net.Weights;
        return [.. common.Select(each => new NurbsSurface(each.KnotsU, each.KnotsV, new ControlNet(each.Net.Points, weights)))];
    }

    /// <summary>Multiplies each numerator and denominator by the other distinct denominators; null if all members share one.</summary>
    /// <param name="compatible">The members' nets on common knots, where weights can be compared.</param>
    /// <param name="members">The members in their own degrees, homogeneous and clamped, on one domain.</param>
    private static TensorSpline[]? Expand(ControlNet[] compatible, IEnumerable<TensorSpline> members)
    {
        int[] leaders = Leaders(compatible);
        if (Array.TrueForAll(leaders, leader => leader == 0))
        {
            return null;
        }

        TensorSpline[] tensors = [.. members];
        int[] rational = [.. leaders.Distinct().Where(leader => compatible[leader].IsRational)];
        return [.. tensors.Select((tensor, i) => rational
            .Where(leader => leader != leaders[i])
            .Aggregate(tensor, (product, leader) => SplineProduct.Of(product, WeightsOf(tensors[leader]))))];
    }

    /// <summary>
    /// Each knot moved to the nearest common one. Knots that differ by rounding alone would leave a product with a span too short
    /// to have a tangent.
    /// </summary>
    private static KnotVector Snapped(KnotVector own, KnotVector common)
    {
        double[] breaks = common.Breaks();
        return new KnotVector([.. own.Select(Nearest)], own.Degree);

        double Nearest(double knot)
        {
            int next = Sorted.CountBelow(breaks, knot);
            double below = breaks[Math.Max(next - 1, 0)], above = breaks[Math.Min(next, breaks.Length - 1)];
            return knot - below < above - knot ? below : above;
        }
    }

    /// <summary>For each member, the first that has the same denominator.</summary>
    private static int[] Leaders(ControlNet[] compatible) =>
        [.. compatible.Select(net => Array.FindIndex(compatible, other => InProportion(net, other)))];

    private static bool InProportion(ControlNet first, ControlNet second)
    {
        double ratio = first.WeightAt(0) / second.WeightAt(0);
        return Enumerable.Range(0, first.Points.Length)
            .All(i => Math.Abs((first.WeightAt(i) / second.WeightAt(i)) - ratio) <= ProportionTolerance * ratio);
    }

    /// <summary>The denominator, scaled to start at 1 so that a product of many stays in range.</summary>
    private static TensorSpline WeightsOf(TensorSpline tensor) =>
        new(tensor.Axes, [.. tensor.Coefficients.Where((_, k) => k % 4 == 3).Select(weight => weight / tensor.Coefficients[3])], 1);
}
