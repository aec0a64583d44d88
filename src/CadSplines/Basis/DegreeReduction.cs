namespace CadSplines;

/// <summary>Lowers the degree by interpolating at the Greville abscissae, and adds simple knots where that is not near enough.</summary>
/// <remarks>
/// Interpolation gives back a spline that was elevated. A clamped end and a corner are Greville abscissae, so they stay in place.
/// </remarks>
internal static class DegreeReduction
{
    // Limits on the work. A span is cut into few parts at a time, since the error follows its power law only once spans are short.
    private const int MaxRounds = 40;
    private const int MostParts = 16;

    // Limits on the result: a multiple of the given control points, and so many coefficients more.
    private const long MostGrowth = 16;
    private const int MostAddedNumbers = 1 << 21;

    public static Approximation<Spline> To(int degree, Spline spline, CoefficientMetric metric, bool periodic, double tolerance)
    {
        double budget = metric.Budget(Guard.Tolerance(tolerance));
        if (degree == spline.Degree)
        {
            return new(spline, 0);
        }

        // The continuity C(p − m) needs the multiplicity m − (p − q) in degree q, and a knot that stays cannot stand less than once.
        int Times(double knot) => Math.Max(1, Math.Min(spline.Knots.ExactMultiplicity(knot), spline.Degree + 1) - spline.Degree + degree);
        (double start, double end) = spline.Domain;
        periodic &= Times(start) < degree;
        double[] inner = [.. spline.Knots.Breaks().Where(t => t > start && t < end).SelectMany(t => Enumerable.Repeat(t, Times(t)))];
        double[] lead = [.. Enumerable.Repeat(start, periodic ? Times(start) : degree + 1)];
        KnotVector knots = periodic
            ? KnotVector.Wrapped(degree, [.. lead, .. inner, end])
            : new KnotVector([.. lead, .. inner, .. Enumerable.Repeat(end, degree + 1)], degree);

        long mostPoints = (MostGrowth * spline.Knots.PointCount) + (MostAddedNumbers / Math.Max(4, spline.Dimension));
        for (int round = 0; round < MaxRounds && knots.PointCount <= mostPoints; round++)
        {
            if (Interpolate(spline, knots, periodic) is not { } reduced)
            {
                throw GeometryRefusal.OutOfRange(
                    nameof(degree), degree, "a degree low enough for interpolation to be stable on these knots");
            }

            double[] added = KnotsToAdd(spline, reduced, metric, budget);
            if (added.Length == 0)
            {
                return new(reduced, metric.Deviation(spline, reduced));
            }

            if (added.Any(knot => knots.ExactMultiplicity(knot) > 0))
            {
                break;
            }

            knots = knots.With(added, nameof(tolerance));
            knots = periodic ? knots.Rewrapped() : knots;
        }

        throw GeometryRefusal.OutOfRange(
            nameof(tolerance),
            tolerance,
            Invariant($"one that degree {degree} can meet with {mostPoints} control points on distinct knots"));
    }

    /// <summary>The error falls as the span's width to the power q + 1, which says into how many parts to cut it.</summary>
    private static double[] KnotsToAdd(Spline spline, Spline reduced, CoefficientMetric metric, double budget)
    {
        List<double> added = [];
        KnotVector knots = reduced.Knots;
        int degree = knots.Degree;
        for (int span = knots.FirstSpan; span <= knots.LastSpan; span++)
        {
            Interval cell = new(knots[span], knots[span + 1]);
            if (cell.Length == 0)
            {
                continue;
            }

            // A span with a weight that is not positive has no bound on its error, and is halved.
            ReadOnlySpan<double> rows = reduced.Coefficients.Slice((span - degree) * reduced.Dimension, (degree + 1) * reduced.Dimension);
            double error = metric.HasValidWeights(rows) ? metric.Over(cell, spline, reduced, budget) : 2 * budget;
            if (error > budget)
            {
                int parts = (int)Real.Clamp(Math.Ceiling(Math.Pow(error / budget, 1.0 / (degree + 1))), 2, MostParts);
                added.AddRange(Enumerable.Range(1, parts - 1).Select(i => cell.At((double)i / parts)));
            }
        }

        return [.. added];
    }

    private static Spline? Interpolate(Spline spline, KnotVector knots, bool periodic)
    {
        int degree = knots.Degree, stride = spline.Dimension, count = periodic ? knots.PeriodicShift() : knots.PointCount;
        int first = periodic ? Array.FindIndex(knots.Greville(), site => site >= knots.Domain.Start) : 0;
        BandedSystem system = new(count, periodic);
        double[] values = new double[count * stride], basis = new double[spline.Degree + 1];
        for (int j = first; j < first + count; j++)
        {
            (int span, double offset) = Site(knots, j);
            BasisAt(knots, span, knots[span], offset, basis);
            for (int k = 0; k <= degree; k++)
            {
                system.Add(j % count, (span - degree + k) % count, basis[k]);
            }

            int source = spline.Knots.SpanAt(knots[span]);
            BasisAt(spline.Knots, source, knots[span], offset, basis);
            spline.Combine(source, basis, values.AsSpan(j % count * stride));
        }

        if (!system.TrySolve(values, stride))
        {
            return null;
        }

        double[] wrapped = [.. Enumerable.Range(0, knots.PointCount * stride).Select(k => values[k % values.Length])];
        return new Spline(knots, wrapped, stride);
    }

    /// <summary>
    /// Greville abscissa j as a span under B-spline j and an offset from its start. So at a break each side gets its own value,
    /// and abscissae stay apart where knots differ in their last digits only.
    /// </summary>
    private static (int Span, double Offset) Site(KnotVector knots, int j)
    {
        (int Span, double Offset) site = (-1, 0);
        for (int span = Math.Max(j, knots.FirstSpan); span <= Math.Min(j + knots.Degree, knots.LastSpan); span++)
        {
            double sum = 0;
            for (int k = 1; k <= knots.Degree; k++)
            {
                sum += knots[j + k] - knots[span];
            }

            if (knots[span] < knots[span + 1] && (sum >= 0 || site.Span < 0))
            {
                bool knotsAreEqual = knots[j + 1] == knots[j + knots.Degree];
                site = (span, knotsAreEqual ? knots[j + 1] - knots[span] : sum / knots.Degree);
            }
        }

        return site;
    }

    private static void BasisAt(KnotVector knots, int span, double origin, double offset, Span<double> values)
    {
        Span<double> local = stackalloc double[(2 * knots.Degree) + 1];
        for (int i = 0; i < local.Length; i++)
        {
            local[i] = knots[span - knots.Degree + i] - origin;
        }

        CoxDeBoor.Values(local, knots.Degree, knots.Degree, offset, values);
    }
}
