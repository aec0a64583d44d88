namespace CadSplines.Validation.Comparison;

/// <summary>The deviation between two curves, run either way.</summary>
internal static class CurveDeviation
{
    private static readonly double[] Fractions = [0, 0.21, 0.47, 0.77, 1];

    public static Deviation Between(NurbsCurve first, NurbsCurve second, double tolerance, CancellationToken cancellation)
    {
        double forwards = SampledGap(first, second, backwards: false), backwards = SampledGap(first, second, backwards: true);
        NurbsCurve aligned = backwards < forwards ? second.Reverse() : second;
        NetShift shift = NetShift.Between(first.Patches, aligned.Patches, tolerance);
        if (shift.Largest <= tolerance)
        {
            return Deviation.Proven(shift.Largest);
        }

        bool mayBeProven = shift.IsEdit || Math.Min(forwards, backwards) <= tolerance;
        double bound = mayBeProven ? Math.Min(shift.Largest, Bound(first, aligned)) : shift.Largest;
        if (bound <= tolerance || shift.IsEdit)
        {
            return Deviation.Proven(bound);
        }

        double sample = Fractions.Max(share => second.ClosestPoint(first.PointAt(first.Domain.At(share))).Distance);
        return Deviation.Best(bound, first.DistanceFrom(second, Deviation.Accuracy(tolerance, sample), cancellation), tolerance);
    }

    /// <summary>The proven bound at equal fractions; infinite where the second's knots run together on the first's domain.</summary>
    public static double Bound(NurbsCurve first, NurbsCurve second)
    {
        try
        {
            return first.DeviationFrom(second);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            return double.PositiveInfinity;
        }
    }

    private static double SampledGap(NurbsCurve first, NurbsCurve second, bool backwards) => Fractions.Max(share =>
        first.PointAt(first.Domain.At(share)).DistanceTo(second.PointAt(second.Domain.At(backwards ? 1 - share : share))));
}
