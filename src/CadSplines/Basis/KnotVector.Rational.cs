namespace CadSplines;

public sealed partial class KnotVector
{
    /// <summary>As <see cref="BasisAt"/>, for the rational functions w[i] N[i] / Σ w[j] N[j], given one weight for each B-spline.</summary>
    /// <returns>The index of the first function that may be non-zero.</returns>
    /// <exception cref="ArgumentException">
    /// The parameter is outside the domain, the order is not 0 to 400, there is too little room, or a weight that counts is not positive.
    /// </exception>
    public int RationalBasisAt(double t, ReadOnlySpan<double> weights, Span<double> values, int order = 0)
    {
        ConstructionGuard.Count(weights.Length, PointCount, nameof(weights));
        int first = BasisAt(t, values, Guard.InRange(order, 0, MaxDegree)), length = Degree + 1;
        for (int i = first; i < first + length; i++)
        {
            ConstructionGuard.Weight(weights[i], i, nameof(weights));
        }

        // Leibniz's rule on w N = R W, solved for each derivative of R in turn.
        Span<double> denominator = stackalloc double[order + 1];
        for (int k = 0; k <= order; k++)
        {
            Span<double> row = values.Slice(k * length, length);
            denominator[k] = 0;
            for (int j = 0; j < length; j++)
            {
                row[j] *= weights[first + j];
                denominator[k] += row[j];
            }

            for (int j = 0; j < length; j++)
            {
                double binomial = 1;
                for (int i = 1; i <= k; i++)
                {
                    binomial = binomial * (k - i + 1) / i;
                    row[j] -= binomial * denominator[i] * values[((k - i) * length) + j];
                }

                row[j] /= denominator[0];
                if (!Real.IsFinite(row[j]))
                {
                    throw GeometryRefusal.OutOfRange(nameof(order), order, Invariant($"less than {k}, at which the derivatives overflow"));
                }
            }
        }

        return first;
    }
}
