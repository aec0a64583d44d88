using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The Cox-de Boor recurrence: the p + 1 B-splines of a span that is not empty, their derivatives and their blossoms.</summary>
internal static class CoxDeBoor
{
    public static void Values(ReadOnlySpan<double> knots, int degree, int span, double t, Span<double> values)
    {
        values[0] = 1;
        for (int level = 1; level <= degree; level++)
        {
            Raise(knots, span, level, t, values);
        }
    }

    /// <summary>
    /// The recurrence with another argument at each level. The results weigh the span's coefficients into the blossom;
    /// with the knots of a finer vector as arguments they are the discrete B-splines.
    /// </summary>
    /// <remarks>Sorted arguments are taken from the span outwards, so in a refinement every factor that counts is in [0, 1].</remarks>
    public static void Blossom(ReadOnlySpan<double> knots, int span, ReadOnlySpan<double> arguments, Span<double> weights)
    {
        int before = 0;
        while (before < arguments.Length && arguments[before] <= knots[span])
        {
            before++;
        }

        // An argument that is a knot adds no weight, so only a few are not zero. The recurrence is run on those alone.
        weights[..(arguments.Length + 1)].Clear();
        weights[0] = 1;
        for (int level = 1, first = 0, last = 0; level <= arguments.Length; level++)
        {
            Raise(knots, span, level, arguments[level <= before ? before - level : level - 1], weights, first, last);
            last += weights[last + 1] == 0 ? 0 : 1;
            first += weights[first] == 0 && first < last ? 1 : 0;
        }
    }

    /// <summary>Row k of <paramref name="rows"/>, p + 1 long, gets derivative k.</summary>
    public static void Derivatives(ReadOnlySpan<double> knots, int degree, int span, double t, int order, Span<double> rows)
    {
        int length = degree + 1;
        rows[..((order + 1) * length)].Clear();
        rows[0] = 1;
        for (int level = 1; level <= degree; level++)
        {
            // Derivative k of degree p comes from the values of degree p - k, by k steps of differencing.
            int k = degree - level + 1;
            if (k <= order)
            {
                Span<double> row = rows.Slice(k * length, length);
                rows[..level].CopyTo(row);
                for (int step = level; step <= degree; step++)
                {
                    Differentiate(knots, span, step, row);
                }
            }

            Raise(knots, span, level, t, rows);
        }
    }

    /// <summary>The values and the first derivatives together, which share all but the last level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void ValuesAndSlopes(ReadOnlySpan<double> knots, int span, double t, Span<(double Value, double Slope)> basis)
    {
        int degree = basis.Length - 1;
        basis[0] = (1, 0);
        for (int level = 1; level <= degree; level++)
        {
            ReadOnlySpan<double> lefts = knots.Slice(span - level + 1, level), rights = knots.Slice(span + 1, level);
            double value = 0, slope = 0;
            for (int j = 0; j < lefts.Length; j++)
            {
                double scaled = basis[j].Value / (rights[j] - lefts[j]);
                basis[j] = (value + ((rights[j] - t) * scaled), slope - (level * scaled));
                value = (t - lefts[j]) * scaled;
                slope = level * scaled;
            }

            basis[level] = (value, slope);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Raise(ReadOnlySpan<double> knots, int span, int level, double t, Span<double> values) =>
        Raise(knots, span, level, t, values, 0, level - 1);

    /// <summary>One level of the recurrence, for values that are zero before the first and after the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Raise(ReadOnlySpan<double> knots, int span, int level, double t, Span<double> values, int first, int last)
    {
        double carried = 0;
        for (int j = first; j <= last; j++)
        {
            // Dividing before multiplying makes the factors exactly 0 and 1 at a knot.
            double left = knots[span - level + 1 + j], right = knots[span + 1 + j], value = values[j];
            values[j] = carried + ((right - t) / (right - left) * value);
            carried = (t - left) / (right - left) * value;
        }

        values[last + 1] = carried;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Differentiate(ReadOnlySpan<double> knots, int span, int level, Span<double> values)
    {
        double carried = 0;
        for (int j = 0; j < level; j++)
        {
            double slope = level * values[j] / (knots[span + 1 + j] - knots[span - level + 1 + j]);
            values[j] = carried - slope;
            carried = slope;
        }

        values[level] = carried;
    }
}
