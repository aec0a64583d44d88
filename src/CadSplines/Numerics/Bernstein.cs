using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>Polynomials on [0, 1] in Bernstein form, with four numbers to a coefficient.</summary>
internal static class Bernstein
{
    /// <summary>The rows of Pascal's triangle for the usual degrees and their products.</summary>
    private static readonly double[]?[] _firstRows = new double[12][];

    /// <summary>Row n of Pascal's triangle. It may be shared, and must not change.</summary>
    public static double[] Binomials(int degree) => degree < _firstRows.Length ? _firstRows[degree] ??= RowOf(degree) : RowOf(degree);

    private static double[] RowOf(int degree)
    {
        double[] row = new double[degree + 1];
        row[0] = row[degree] = 1;
        for (int i = 1; 2 * i <= degree; i++)
        {
            row[i] = row[degree - i] = row[i - 1] * (degree - i + 1) / i;
        }

        return row;
    }

    /// <summary>C(p, i) C(q, j) for each point of a patch, with j running fastest.</summary>
    public static double[] Binomials(int degreeU, int degreeV)
    {
        double[] inU = Binomials(degreeU), inV = Binomials(degreeV), products = new double[inU.Length * inV.Length];
        for (int k = 0; k < products.Length; k++)
        {
            products[k] = inU[k / inV.Length] * inV[k % inV.Length];
        }

        return products;
    }

    /// <summary>The value, nested as in Horner's rule. All terms are positive: de Casteljau's stability at a linear cost.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lane4 Value(ReadOnlySpan<Lane4> points, ReadOnlySpan<double> binomials, double t)
    {
        Lane4 sum = points[0], rest = Lane4.All(1 - t);
        double power = 1;
        for (int i = 1; i < points.Length; i++)
        {
            power *= t;
            sum = (sum * rest) + (points[i] * (power * binomials[i]));
        }

        return sum;
    }

    /// <summary>As <see cref="Value"/> up to de Casteljau's last step, which gives the slope too. Binomials are one degree down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lane4 ValueAndSlope(ReadOnlySpan<Lane4> points, ReadOnlySpan<double> binomials, double t, out Lane4 slope)
    {
        Lane4 before = points[0], after = points[points.Length > 1 ? 1 : 0], rest = Lane4.All(1 - t);
        double power = 1;
        for (int i = 2; i < points.Length; i++)
        {
            power *= t;
            Lane4 factor = Lane4.All(power * binomials[i - 1]);
            before = (before * rest) + (points[i - 1] * factor);
            after = (after * rest) + (points[i] * factor);
        }

        slope = (after - before) * (points.Length - 1);
        return (before * rest) + (after * t);
    }

    /// <summary>As <see cref="ValueAndSlope"/> with the second derivative too. Binomials are two degrees down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lane4 ValueSlopeAndBend(ReadOnlySpan<Lane4> points, double[] binomials, double t, out Lane4 slope, out Lane4 bend)
    {
        int degree = points.Length - 1;
        Lane4 at = Lane4.All(t), rest = Lane4.All(1 - t), before = points[0], after = points[degree], difference = default;
        if (points.Length > 2)
        {
            Lane4 a = before, b = points[1], c = points[2], power = at;
            for (int i = 3; i < points.Length; i++, power *= at)
            {
                Lane4 factor = power * binomials[i - 2];
                a = (a * rest) + (points[i - 2] * factor);
                b = (b * rest) + (points[i - 1] * factor);
                c = (c * rest) + (points[i] * factor);
            }

            before = (a * rest) + (b * at);
            after = (b * rest) + (c * at);
            difference = c - b - (b - a);
        }

        slope = (after - before) * degree;
        bend = difference * (degree * (degree - 1));
        return (before * rest) + (after * at);
    }

    /// <summary>The value and the first derivative by de Casteljau's algorithm, which overwrites the points.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (Lane4 Value, Lane4 Slope) Reduce(Span<Lane4> points, double t)
    {
        for (int count = points.Length - 1; count > 1; count--)
        {
            for (int i = 0; i < count; i++)
            {
                points[i] = Lane4.Lerp(points[i], points[i + 1], t);
            }
        }

        return points.Length == 1
            ? (points[0], default)
            : (Lane4.Lerp(points[0], points[1], t), (points[1] - points[0]) * (points.Length - 1));
    }

    /// <summary>De Casteljau's subdivision: <paramref name="points"/> becomes the part after t. Both have the given stride.</summary>
    public static void Split(Span<Lane4> points, Span<Lane4> before, int degree, int stride, double t)
    {
        for (int level = 0; level <= degree; level++)
        {
            before[level * stride] = points[0];
            for (int k = 0; k < (degree - level) * stride; k += stride)
            {
                points[k] = Lane4.Lerp(points[k], points[k + stride], t);
            }
        }
    }

    /// <summary>Splits in the middle. Either half may take the place of the points. A cubic stays in registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Halve(ReadOnlySpan<Lane4> points, Span<Lane4> before, Span<Lane4> after, int degree, int stride)
    {
        if (degree != 3)
        {
            for (int k = 0; k <= degree * stride; k += stride)
            {
                after[k] = points[k];
            }

            Split(after, before, degree, stride, 0.5);
            return;
        }

        Lane4 half = Lane4.All(0.5), a = points[0], b = points[stride], c = points[2 * stride], d = points[3 * stride];
        Lane4 ab = (a + b) * half, bc = (b + c) * half, cd = (c + d) * half;
        Lane4 abc = (ab + bc) * half, bcd = (bc + cd) * half, middle = (abc + bcd) * half;
        (before[0], before[stride], before[2 * stride], before[3 * stride]) = (a, ab, abc, middle);
        (after[0], after[stride], after[2 * stride], after[3 * stride]) = (middle, bcd, cd, d);
    }
}
