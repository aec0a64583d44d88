namespace CadSplines;

/// <summary>Lowers the degree of a spline by interpolating it at the Greville abscissae of the new knots.</summary>
/// <remarks>A clamped end and a corner are Greville abscissae, so they stay in place. Each degree costs about one bit.</remarks>
internal static class GrevilleFit
{
    /// <summary>The fit on knots of a lower degree that have every break of the spline. Null if rounding leaves none.</summary>
    public static Spline? On(KnotVector knots, Spline spline, bool periodic, CancellationToken cancellation)
    {
        int degree = knots.Degree, stride = spline.Dimension, count = periodic ? knots.PeriodicShift() : knots.PointCount;
        int first = periodic ? Array.FindIndex(knots.Greville(), site => site >= knots.Domain.Start) : 0;
        BandedSystem system = new(count, periodic);
        double[] values = new double[count * stride], basis = new double[spline.Degree + 1];
        for (int j = first; j < first + count; j++)
        {
            cancellation.ThrowIfCancellationRequested();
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

        return system.TrySolve(values, stride) ? Spline.Wrapped(knots, values, stride) : null;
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
