namespace CadSplines;

/// <summary>Slows a spline down towards some of its knots, exactly: it runs through the same values, and no knot moves.</summary>
/// <remarks>
/// Each span is composed with a C1 map onto itself of two quadratic pieces, which doubles the degree. The coefficients are convex
/// combinations of blossoms.
/// </remarks>
internal static class SpanEasing
{
    /// <summary>The spline with its first derivative multiplied by a factor at each end of each span.</summary>
    /// <param name="spline">A clamped spline.</param>
    /// <param name="factorAt">From 0 to 1, for a knot and a side of it. It must be 1 at an inner knot of multiplicity below p.</param>
    public static Spline Of(Spline spline, Func<double, Side, double> factorAt)
    {
        int degree = 2 * spline.Degree, dimension = spline.Dimension;
        List<double> knots = [], coefficients = [];
        double[] breaks = spline.Knots.Breaks();
        for (int i = 1; i < breaks.Length; i++)
        {
            Interval span = new(breaks[i - 1], breaks[i]);
            int smoothness = Math.Sign(spline.Degree - spline.Knots.ExactMultiplicity(span.Start));
            double startFactor = factorAt(span.Start, Side.After), endFactor = factorAt(span.End, Side.Before);
            bool hasRoom = span.Start < span.Middle && span.Middle < span.End;
            if ((startFactor == 1 && endFactor == 1) || !hasRoom)
            {
                Append(span.Start, smoothness, Composed(spline, span.Start, span.Middle, span.End));
                continue;
            }

            double early = span.At(startFactor / 4), late = span.At(1 - (endFactor / 4)), halfway = Real.Lerp(early, late, 0.5);
            Append(span.Start, smoothness, Composed(spline, span.Start, early, halfway));
            Append(span.Middle, smoothness: 1, Composed(spline, halfway, late, span.End));
        }

        knots.AddRange(Enumerable.Repeat(breaks[^1], degree + 1));
        return new Spline(new KnotVector([.. knots], degree), [.. coefficients], dimension);

        // Pieces that are C0 share a coefficient. If they are C1, its neighbours determine it, and it goes.
        void Append(double start, int smoothness, double[] bezier)
        {
            knots.AddRange(Enumerable.Repeat(start, degree - smoothness));
            if (smoothness == 1)
            {
                coefficients.RemoveRange(coefficients.Count - dimension, dimension);
            }

            coefficients.AddRange(bezier.Skip(smoothness < 0 ? 0 : dimension));
        }
    }

    /// <summary>The Bézier coefficients of a spline along a quadratic within one span, given by its own three.</summary>
    private static double[] Composed(Spline spline, double first, double middle, double last)
    {
        int degree = spline.Degree, dimension = spline.Dimension, span = spline.Knots.SpanAt(first);
        double[] bezier = new double[((2 * degree) + 1) * dimension], arguments = new double[degree];
        double[] ofDegree = Bernstein.Binomials(degree), ofDouble = Bernstein.Binomials(2 * degree);
        for (int middles = 0; middles <= degree; middles++)
        {
            double[] ofRest = Bernstein.Binomials(degree - middles);
            for (int lasts = 0; middles + lasts <= degree; lasts++)
            {
                arguments.AsSpan().Fill(first);
                arguments.AsSpan(degree - middles - lasts, middles).Fill(middle);
                arguments.AsSpan(degree - lasts).Fill(last);
                double[] blossom = spline.Blossom(span, arguments);

                int index = middles + (2 * lasts);
                double share = ofDegree[middles] * ofRest[lasts] * Math.Pow(2, middles) / ofDouble[index];
                for (int d = 0; d < dimension; d++)
                {
                    bezier[(index * dimension) + d] += share * blossom[d];
                }
            }
        }

        return bezier;
    }
}
