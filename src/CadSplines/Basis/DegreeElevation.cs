namespace CadSplines;

/// <summary>Degree elevation by blossoms, which needs no Bézier pieces and no knot removal, and so works on unclamped knots too.</summary>
internal static class DegreeElevation
{
    public static Spline Once(Spline spline)
    {
        KnotVector target = spline.Knots.Elevated();
        int order = target.Degree, stride = spline.Dimension;
        double[] coefficients = new double[target.PointCount * stride];
        Span<double> weights = stackalloc double[order];
        for (int j = 0, span = 0; j < target.PointCount; j++)
        {
            span = Oslo.SpanUnder(spline.Knots, target, j, span);
            Weights(spline.Knots, span, target.AsSpan().Slice(j + 1, order), weights);
            spline.Combine(span, weights, coefficients.AsSpan(j * stride));
        }

        return new Spline(target, coefficients, stride);
    }

    /// <summary>The weights of a span's coefficients in the blossom of degree p + 1 at some arguments.</summary>
    /// <remarks>That blossom is the mean of the p + 1 blossoms of degree p that leave out one argument each.</remarks>
    public static void Weights(KnotVector knots, int span, ReadOnlySpan<double> arguments, Span<double> mean)
    {
        int order = arguments.Length;
        Span<double> kept = stackalloc double[order - 1], weights = stackalloc double[order];
        mean.Clear();
        for (int omitted = 0, equal; omitted < order; omitted += equal)
        {
            equal = arguments.LastIndexOf(arguments[omitted]) + 1 - omitted;
            arguments[..omitted].CopyTo(kept);
            arguments[(omitted + 1)..].CopyTo(kept[omitted..]);
            CoxDeBoor.Blossom(knots.AsSpan(), span, kept, weights);
            for (int i = 0; i < order; i++)
            {
                mean[i] += weights[i] * equal / order;
            }
        }
    }
}
