namespace CadSplines;

/// <summary>The Bézier coefficients of one piece of a spline of any dimension. Each operation is quadratic in the degree.</summary>
/// <param name="Numbers">The coefficients one after another.</param>
/// <param name="Stride">How many numbers make one.</param>
internal readonly record struct BezierRows(double[] Numbers, int Stride)
{
    private int Degree => (Numbers.Length / Stride) - 1;

    /// <summary>A part of one span, as <see cref="BezierExtraction"/> finds it for points.</summary>
    public static BezierRows Of(Spline spline, Interval part)
    {
        int degree = spline.Degree, stride = spline.Dimension, span = spline.Knots.SpanAt(part.Start);
        BezierRows rows = new(spline.Coefficients.Slice((span - degree) * stride, (degree + 1) * stride).ToArray(), stride);
        ReadOnlySpan<double> local = spline.Knots.AsSpan().Slice(span - degree + 1, 2 * degree);
        for (int level = 1; level <= degree; level++)
        {
            for (int i = 0; i <= degree - level; i++)
            {
                double left = local[i + level - 1];
                rows.Blend(into: i, first: i, (part.Start - left) / (local[i + degree] - left));
            }
        }

        for (int level = 1; level <= degree; level++)
        {
            for (int i = degree; i >= level; i--)
            {
                rows.Blend(into: i, first: i - 1, part.Length / (local[degree + i - level] - part.Start));
            }
        }

        return rows;
    }

    /// <summary>The same piece in a degree that is not lower.</summary>
    public BezierRows Elevated(int degree)
    {
        BezierRows raised = new(new double[(degree + 1) * Stride], Stride);
        Numbers.CopyTo(raised.Numbers, 0);
        for (int next = Degree + 1; next <= degree; next++)
        {
            raised.Row(next - 1).CopyTo(raised.Row(next));
            for (int i = next - 1; i > 0; i--)
            {
                raised.Blend(into: i, first: i - 1, (double)(next - i) / next);
            }
        }

        return raised;
    }

    /// <summary>De Casteljau's subdivision in the middle.</summary>
    public (BezierRows Before, BezierRows After) Halves()
    {
        double[] before = new double[Numbers.Length], after = [.. Numbers];
        for (int level = 0; level <= Degree; level++)
        {
            Array.Copy(after, 0, before, level * Stride, Stride);
            for (int k = 0, end = (Degree - level) * Stride; k < end; k++)
            {
                after[k] = (after[k] + after[k + Stride]) / 2;
            }
        }

        return (new(before, Stride), new(after, Stride));
    }

    private Span<double> Row(int i) => Numbers.AsSpan(i * Stride, Stride);

    /// <summary>Sets a row to a fraction of the way from one row to the next.</summary>
    private void Blend(int into, int first, double fraction)
    {
        for (int d = 0, from = first * Stride; d < Stride; d++, from++)
        {
            Numbers[(into * Stride) + d] = Real.Lerp(Numbers[from], Numbers[from + Stride], fraction);
        }
    }
}
