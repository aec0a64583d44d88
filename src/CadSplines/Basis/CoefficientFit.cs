namespace CadSplines;

/// <summary>Lowers the degree of a spline by least squares: the fit is the spline whose elevation has the nearest coefficients.</summary>
/// <remarks>
/// For a Bézier with free ends that is the best fit in L2 (Lutterkort, Peters and Reif). Unlike interpolation, it undoes an elevation
/// to round-off in any degree.
/// </remarks>
internal static class CoefficientFit
{
    /// <summary>An equation of this weight is met to round-off.</summary>
    private const double ConstraintWeight = 1e10;

    /// <summary>With less damping, round-off alone throws control points out to several times the spline's size.</summary>
    private const double DampingInRoundOffs = 8;

    /// <summary>The fit on knots of a lower degree that have every break of the spline. Clamped ends and corners stay in place.</summary>
    /// <param name="knots">The knots of the fit.</param>
    /// <param name="spline">What to fit.</param>
    /// <param name="periodic">Whether both are periodic.</param>
    /// <param name="noise">The spline's round-off relative to its coefficients. The fit does not swing out to follow that.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Spline On(KnotVector knots, Spline spline, bool periodic, double noise, CancellationToken cancellation)
    {
        (KnotVector raised, Row[] elevation) = Elevation(knots, spline.Degree, cancellation);
        Spline target = Oslo.Rewrite(spline, raised);
        int count = periodic ? knots.PeriodicShift() : knots.PointCount, stride = spline.Dimension;
        int equations = periodic ? raised.PeriodicShift() : raised.PointCount;
        bool LiesOnSpline(int j) => raised[j + 1] == raised[j + raised.Degree];

        BandedLeastSquares system = new(count, stride, periodic);
        for (int j = 0; j < equations; j++)
        {
            double weight = LiesOnSpline(j) ? ConstraintWeight : 1;
            system.Add(elevation[j].First, Scaled(elevation[j].Weights, weight), Scaled(target[j], weight));
        }

        double[] coefficients = system.Solve(DampingInRoundOffs * noise, cancellation);
        foreach (int j in Enumerable.Range(0, equations).Where(LiesOnSpline))
        {
            target[j].CopyTo(coefficients.AsSpan(elevation[j].First % count * stride));
        }

        return Spline.Wrapped(knots, coefficients, stride);
    }

    private static double[] Scaled(ReadOnlySpan<double> values, double factor) => Array.ConvertAll(values.ToArray(), x => x * factor);

    /// <summary>The knots in a higher degree, and each coefficient on them as a sum of those on the given knots.</summary>
    private static (KnotVector Knots, Row[] Rows) Elevation(KnotVector knots, int degree, CancellationToken cancellation)
    {
        Row[] rows = [.. Enumerable.Range(0, knots.PointCount).Select(i => new Row(i, [1]))];
        while (knots.Degree < degree)
        {
            KnotVector raised = knots.Elevated();
            Row[] next = new Row[raised.PointCount];
            double[] weights = new double[raised.Degree];
            for (int j = 0, span = 0; j < next.Length; j++)
            {
                cancellation.ThrowIfCancellationRequested();
                span = Oslo.SpanUnder(knots, raised, j, span);
                DegreeElevation.Weights(knots, span, raised.AsSpan().Slice(j + 1, raised.Degree), weights);
                next[j] = Sum(rows.AsSpan(span - knots.Degree, weights.Length), weights);
            }

            (knots, rows) = (raised, next);
        }

        return (knots, rows);
    }

    private static Row Sum(ReadOnlySpan<Row> rows, double[] weights)
    {
        int first = int.MaxValue, end = 0;
        for (int i = 0; i < rows.Length; i++)
        {
            if (weights[i] != 0)
            {
                first = Math.Min(first, rows[i].First);
                end = Math.Max(end, rows[i].First + rows[i].Weights.Length);
            }
        }

        double[] sum = new double[end - first];
        for (int i = 0; i < rows.Length; i++)
        {
            for (int k = 0; weights[i] != 0 && k < rows[i].Weights.Length; k++)
            {
                sum[rows[i].First - first + k] += weights[i] * rows[i].Weights[k];
            }
        }

        return new Row(first, sum);
    }

    /// <summary>The part of a matrix's row that is not zero.</summary>
    private readonly record struct Row(int First, double[] Weights);
}
