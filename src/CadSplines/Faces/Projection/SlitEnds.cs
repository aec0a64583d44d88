namespace CadSplines;

/// <summary>Orders two chain ends that leave the domain's perimeter along the same edges, as the two sides of a slit do.</summary>
/// <remarks>A stated seam is such a slit wherever the surface has its own seam elsewhere.</remarks>
internal static class SlitEnds
{
    /// <summary>Two projections of one edge agree to well within this fraction of the domain.</summary>
    private const double SameEdgeFraction = 1e-5;

    /// <summary>The direction of an edge at one end is taken over this fraction of it, since its speed may vanish there.</summary>
    private const double DirectionFraction = 1e-2;

    /// <summary>Whether two ends are those of a slit, and the second comes first on the way anticlockwise round the perimeter.</summary>
    public static bool AreSwapped(ChainEnd first, ChainEnd second, UvMetric metric)
    {
        NurbsCurve? lastShared = null;
        foreach ((NurbsCurve one, NurbsCurve other) in Inwards(first).Zip(Inwards(second), (one, other) => (one, other)))
        {
            if (!Coincide(one, other))
            {
                // Where they part, the chain that turns further left lies earlier on the perimeter.
                return lastShared is not null && TurnInto(other, lastShared) > TurnInto(one, lastShared);
            }

            lastShared = one;
        }

        // Chains that never part can be put either way, as long as both their ends agree. Each is given the face to its left.
        return second.IsStart && !first.IsStart;

        Vec3 Step(NurbsCurve pcurve, double from, double to) => metric.Scaled(UvAt(pcurve, to) - UvAt(pcurve, from));

        bool Coincide(NurbsCurve one, NurbsCurve other) =>
            metric.Scaled(one.EndUv - other.EndUv).Length <= SameEdgeFraction
            && metric.Scaled(Uv.Of(other.ClosestPoint(UvAt(one, 0.5).ToPoint3()).Point) - UvAt(one, 0.5)).Length <= SameEdgeFraction;

        double TurnInto(NurbsCurve next, NurbsCurve previous)
        {
            Vec3 arrival = Step(previous, 1 - DirectionFraction, 1), departure = Step(next, 0, DirectionFraction);
            return Math.Atan2(arrival.Cross(departure).Z, arrival.Dot(departure));
        }
    }

    private static Uv UvAt(NurbsCurve pcurve, double fraction) => pcurve.UvAt(pcurve.Domain.At(fraction));

    /// <summary>The pcurves of a chain, from one of its ends on.</summary>
    private static IEnumerable<NurbsCurve> Inwards(ChainEnd end) => end.IsStart
        ? end.Chain.Loop.Edges.Select(edge => edge.Curve)
        : end.Chain.Loop.Edges.Reverse().Select(edge => edge.Curve.Reverse());
}
