namespace CadSplines;

/// <summary>
/// The Oslo algorithm (Cohen, Lyche and Riesenfeld): coefficient j on new knots T is the blossom at T[j + 1] … T[j + p], a sum by
/// discrete B-splines.
/// </summary>
internal static class Oslo
{
    /// <summary>Writes a spline on other knots of its degree: this refines, trims, clamps, unclamps and extends.</summary>
    /// <remarks>Strictly inside its domain, the target must have every knot of the spline at least as often.</remarks>
    public static Spline Rewrite(Spline spline, KnotVector target)
    {
        int degree = spline.Degree, stride = spline.Dimension;
        double[] coefficients = new double[target.PointCount * stride];
        Span<double> weights = stackalloc double[degree + 1];
        for (int j = 0, span = 0; j < target.PointCount; j++)
        {
            span = SpanUnder(spline.Knots, target, j, span);
            CoxDeBoor.Blossom(spline.Knots.AsSpan(), span, target.AsSpan().Slice(j + 1, degree), weights);
            spline.Combine(span, weights, coefficients.AsSpan(j * stride));
        }

        return new Spline(target, coefficients, stride);
    }

    /// <summary>The first span of <paramref name="knots"/> on which B-spline j of the target lives, given that of B-spline j − 1.</summary>
    public static int SpanUnder(KnotVector knots, KnotVector target, int j, int previous)
    {
        double start = target.Domain.Clamp(target[j]);
        if (start == target.Domain.End)
        {
            return knots.SpanAt(start, Side.Before);
        }

        return j > 0 && start < knots[previous + 1] ? previous : knots.SpanAt(start);
    }
}
