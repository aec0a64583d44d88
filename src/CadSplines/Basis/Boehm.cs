namespace CadSplines;

/// <summary>Boehm's insertion of one knot (Piegl and Tiller, The NURBS Book, section 5.2).</summary>
internal static class Boehm
{
    /// <summary>In span k, Q[i] = (1 − a) P[i − 1] + a P[i] with a = (t − U[i]) / (U[i + p] − U[i]), for k − p &lt; i ≤ k.</summary>
    public static Spline Insert(Spline spline, double t)
    {
        ReadOnlySpan<double> knots = spline.Knots.AsSpan(), old = spline.Coefficients;
        int degree = spline.Degree, stride = spline.Dimension, span = spline.Knots.SpanAt(t);
        double[] coefficients = [.. old[..((span + 1) * stride)], .. old[(span * stride)..]];
        for (int i = span - degree + 1; i <= span; i++)
        {
            double fraction = (t - knots[i]) / (knots[i + degree] - knots[i]);
            for (int k = i * stride; k < (i + 1) * stride; k++)
            {
                coefficients[k] = Real.Lerp(old[k - stride], old[k], fraction);
            }
        }

        return new Spline(new KnotVector([.. knots[..(span + 1)], t, .. knots[(span + 1)..]], degree), coefficients, stride);
    }
}
