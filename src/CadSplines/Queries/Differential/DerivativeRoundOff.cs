namespace CadSplines;

/// <summary>How much of a derivative may be the rounding of control points, which tells one that vanishes from one that is small.</summary>
internal static class DerivativeRoundOff
{
    /// <summary>Within this fraction of a span's end, the outer side has too little room to take a limit from.</summary>
    private const double EndFraction = 1e-6;

    /// <summary>For each order from 0, the most that the derivative changes when every control point moves by 1.</summary>
    public static double[] Gains(KnotVector knots, double[]? weights, int span, double t, int order)
    {
        double[] gains = new double[order + 1];
        Gains(knots, weights, span, t, gains);
        return gains;
    }

    /// <summary>The same without allocation, for as many orders as there is room for.</summary>
    public static void Gains(KnotVector knots, double[]? weights, int span, double t, Span<double> gains)
    {
        int order = gains.Length - 1, width = knots.Degree + 1, size = gains.Length * width;
        Span<double> basis = size <= Scratch.Doubles ? stackalloc double[size] : new double[size], weight = stackalloc double[gains.Length];
        basis.Clear();
        weight.Clear();
        gains.Clear();
        knots.BasisDerivatives(span, t, Math.Min(order, knots.Degree), basis);
        for (int k = 0; k <= order; k++)
        {
            for (int j = 0; j < width; j++)
            {
                double term = basis[(k * width) + j] * (weights?[span - knots.Degree + j] ?? 1);
                gains[k] += Math.Abs(term);
                weight[k] += term;
            }

            double binomial = 1;
            for (int i = 1; i <= k && weights is not null; i++)
            {
                binomial = binomial * (k - i + 1) / i;
                gains[k] += binomial * Math.Abs(weight[i]) * gains[k - i];
            }

            gains[k] /= weight[0];
        }
    }

    /// <summary>
    /// The signed width of a span, pointing to the side from which a limit is taken. Next to the span's ends that is inwards.
    /// </summary>
    public static double Inwards(KnotVector knots, int span, double t, Side side)
    {
        Interval cell = new(knots[span], knots[span + 1]);
        double fraction = cell.FractionOf(t);
        bool forwards = fraction < EndFraction || (side == Side.After && fraction <= 1 - EndFraction);
        return forwards ? cell.Length : -cell.Length;
    }
}
