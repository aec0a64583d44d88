namespace CadSplines;

/// <summary>Brings splines to one degree and one knot vector, so that their coefficients match one for one.</summary>
internal static class Compatibility
{
    /// <summary>Knots this near, as a fraction of their spans, differ only by the rounding of a change of domain.</summary>
    private const double MergeFraction = 1e-13;

    /// <summary>No knot moves by more than this fraction of its spans, so two knots of one spline never merge.</summary>
    private const double LargestMoveFraction = 1e-9;

    /// <summary>The results have the domain of the first. They are clamped, unless all are periodic or their knots agree already.</summary>
    public static Spline[] Make(IReadOnlyList<Spline> splines, bool periodic)
    {
        if (splines.Count == 0)
        {
            return [];
        }

        int degree = splines.Max(spline => spline.Degree);
        Interval domain = splines[0].Domain;
        Spline[] raised = [.. splines.Select(spline => spline.WithDomain(domain).ElevateDegree(degree - spline.Degree))];
        if (Array.TrueForAll(raised, spline => spline.Knots.SameAs(raised[0].Knots)))
        {
            return raised;
        }

        int seam = raised.Max(spline => spline.Knots.ExactMultiplicity(domain.Start));
        double[][] knots = [.. raised.Select(spline => spline.Knots.ToArray())];
        List<double> inner = MergeInner(raised, knots);
        double[] start = [.. Enumerable.Repeat(domain.Start, periodic ? seam : degree + 1)];
        KnotVector common = periodic
            ? KnotVector.Wrapped(degree, [.. start, .. inner, domain.End])
            : new KnotVector([.. start, .. inner, .. Enumerable.Repeat(domain.End, degree + 1)], degree);
        return [.. raised.Select((spline, i) => Oslo.Rewrite(spline.OnKnots(new KnotVector(knots[i], degree)), common))];
    }

    /// <summary>Each inner knot as often as any spline has it. Knots that differ by rounding alone are made equal in place.</summary>
    private static List<double> MergeInner(Spline[] splines, double[][] knots)
    {
        List<(double Knot, double Slack, int Owner)> breaks = [];
        for (int owner = 0; owner < splines.Length; owner++)
        {
            double[] own = splines[owner].Knots.Breaks();
            double roundOff = 4 * Real.Epsilon * Math.Max(Math.Abs(own[0]), Math.Abs(own[^1]));
            for (int i = 1; i < own.Length - 1; i++)
            {
                double room = Math.Min(own[i] - own[i - 1], own[i + 1] - own[i]);
                double slack = Math.Min((MergeFraction * room) + roundOff, LargestMoveFraction * room);
                breaks.Add((own[i], slack, owner));
            }
        }

        List<double> merged = [];
        int multiplicity = 0;
        foreach ((double knot, double slack, int owner) in breaks.OrderBy(entry => entry.Knot))
        {
            bool isNew = merged.Count == 0 || knot - merged[^1] > slack;
            double value = isNew ? knot : merged[^1];
            KnotVector own = splines[owner].Knots;
            int times = own.ExactMultiplicity(knot);
            knots[owner].AsSpan(own.CountBelow(knot), times).Fill(value);
            if (isNew)
            {
                multiplicity = 0;
            }

            for (; multiplicity < Math.Min(times, own.Degree + 1); multiplicity++)
            {
                merged.Add(value);
            }
        }

        return merged;
    }
}
