namespace CadSplines.Validation.Comparison;

/// <summary>The deviation between two curves, whichever way each of them runs.</summary>
internal static class CurveDeviation
{
    /// <summary>Of the domain. They are uneven, so that they are unlikely all to fall on knots or on points of symmetry.</summary>
    private static readonly double[] SampleFractions = [0, 0.21, 0.47, 0.77, 1];

    public static Deviation Between(NurbsCurve first, NurbsCurve second, double tolerance, CancellationToken cancellation)
    {
        double forwards = SampledGap(first, second, backwards: false);
        double backwards = SampledGap(first, second, backwards: true);
        NurbsCurve aligned = backwards < forwards ? second.Reverse() : second;

        // The cheapest proof first: on the same knots and weights, no point moves farther than the control points.
        NetShift shift = NetShift.Between(first.Patches, aligned.Patches, tolerance);
        if (shift.Largest <= tolerance)
        {
            return Deviation.Proven(shift.Largest);
        }

        // The bound at equal parameters is worth its cost only for an edit, or if the samples show the same parameterisation.
        bool mayBeProven = shift.IsEdit || Math.Min(forwards, backwards) <= tolerance;
        double bound = mayBeProven ? Math.Min(shift.Largest, Bound(first, aligned)) : shift.Largest;
        if (bound <= tolerance || shift.IsEdit)
        {
            return Deviation.Proven(bound);
        }

        // What is left may be the same shape in other parameters, so the geometric distance is measured.
        double sample = SampleFractions.Max(fraction => second.ClosestPoint(first.PointAt(first.Domain.At(fraction))).Distance);
        double measured = first.DistanceFrom(second, Deviation.Accuracy(tolerance, sample), cancellation);
        return Deviation.Best(bound, measured, tolerance);
    }

    /// <summary>
    /// The proven bound at equal fractions of the domains; infinite if the second's knots collapse on the first's domain.
    /// </summary>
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

    private static double SampledGap(NurbsCurve first, NurbsCurve second, bool backwards) => SampleFractions.Max(fraction =>
        first.PointAt(first.Domain.At(fraction)).DistanceTo(second.PointAt(second.Domain.At(backwards ? 1 - fraction : fraction))));
}
