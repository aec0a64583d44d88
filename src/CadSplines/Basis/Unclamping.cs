namespace CadSplines;

/// <summary>Spreads the knots at an end outside the domain. The control points there are blossoms of the end span, extrapolated.</summary>
internal static class Unclamping
{
    /// <summary>Extrapolation grows as the factorial of the degree, and every power of ten in the control points costs a digit.</summary>
    private const double MostGrowth = 1e4;

    /// <summary>Enough to take a step of any ordinary size down to 0.</summary>
    private const int MostHalvings = 1100;

    /// <summary>Whether an end's knot stands once, so that a smooth join can build on it.</summary>
    public static bool IsUnclamped(KnotVector knots, Side end) =>
        knots.ExactMultiplicity(end == Side.Before ? knots.Domain.Start : knots.Domain.End) == 1;

    public static double EndSpan(KnotVector knots, Side end) =>
        end == Side.Before ? knots[knots.FirstSpan + 1] - knots.Domain.Start : knots.Domain.End - knots[knots.LastSpan];

    /// <summary>Unclamps both ends with the spacing of their spans, so that evenly spaced knots stay evenly spaced.</summary>
    public static Spline Both(Spline spline, CoefficientMetric metric)
    {
        foreach (Side end in (Side[])[Side.Before, Side.After])
        {
            Spline given = spline;
            if (!IsUnclamped(given.Knots, end))
            {
                spline = Shrinking(EndSpan(given.Knots, end), step => TryEnd(given, metric, end, step));
            }
        }

        return spline;
    }

    /// <summary>The same, but geometry that is closed and smooth across its seam becomes periodic.</summary>
    public static ControlRows Both(ControlRows rows, Func<ControlRows, bool> isPeriodic)
    {
        if (IsUnclamped(rows.Knots, Side.Before) && IsUnclamped(rows.Knots, Side.After))
        {
            return rows;
        }

        CoefficientMetric metric = CoefficientMetric.For(rows.Net);
        Spline spline = rows.ToSpline(metric.Dimension);
        KnotVector knots = rows.Knots;
        Spline wrapped = Oslo.Rewrite(spline, KnotVector.Wrapped(knots.Degree, knots.AsSpan()[knots.FirstSpan..(knots.LastSpan + 2)]));
        if (metric.HasValidWeights(wrapped.Coefficients))
        {
            ControlRows ring = ControlRows.From(wrapped, metric.Dimension);
            if (isPeriodic(ring))
            {
                return ring;
            }
        }

        return ControlRows.From(Both(spline, metric), metric.Dimension);
    }

    /// <summary>
    /// The spline with its outer knots at one end a step apart; null if a weight is not positive or the control points spread too far.
    /// </summary>
    public static Spline? TryEnd(Spline spline, CoefficientMetric metric, Side end, double step)
    {
        KnotVector knots = spline.Knots;
        IEnumerable<double> offsets = Enumerable.Range(1, knots.Degree).Select(i => i * step);
        double[] spread = end == Side.Before
            ? [.. offsets.Reverse().Select(offset => knots.Domain.Start - offset), .. knots.AsSpan()[knots.FirstSpan..]]
            : [.. knots.AsSpan()[..(knots.LastSpan + 2)], .. offsets.Select(offset => knots.Domain.End + offset)];
        Spline unclamped = Oslo.Rewrite(spline, new KnotVector(spread, knots.Degree));
        bool staysNear = Extent(unclamped, metric) <= MostGrowth * (Extent(spline, metric) + metric.RoundOff);
        return staysNear && metric.HasValidWeights(unclamped.Coefficients) ? unclamped : null;
    }

    /// <summary>Halves a step until an attempt succeeds. The rows are continuous in the step, and valid when it is 0.</summary>
    public static T Shrinking<T>(double step, Func<double, T?> attempt)
        where T : class
    {
        for (int halvings = 0; halvings < MostHalvings; halvings++, step /= 2)
        {
            if (attempt(step) is { } result)
            {
                return result;
            }
        }

        throw new InvalidOperationException("The weights at an end differ too much to stay positive on unclamped knots.");
    }

    /// <summary>The largest difference of a coordinate from that of the first point.</summary>
    private static double Extent(Spline spline, CoefficientMetric metric)
    {
        ReadOnlySpan<double> coefficients = spline.Coefficients;
        double extent = 0;
        for (int k = 0; k < coefficients.Length; k++)
        {
            bool isWeight = metric.IsHomogeneous && k % 4 == 3;
            if (!isWeight)
            {
                extent = Math.Max(extent, Math.Abs(coefficients[k] - coefficients[k % metric.Dimension]));
            }
        }

        return extent;
    }
}
