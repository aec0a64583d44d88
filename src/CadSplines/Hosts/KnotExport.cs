namespace CadSplines.Hosts;

/// <summary>One direction's knots for a host, and the run of control points that goes with them.</summary>
internal readonly record struct KnotExport(HostKnots Knots, int First, int Count)
{
    public static KnotExport Of(KnotVector knots, KnotLayout layout, bool onePeriod, string name, string where = "")
    {
        int degree = knots.Degree, first = knots.FirstSpan - degree;
        for (int i = knots.FirstSpan + 1; i + degree <= knots.LastSpan; i++)
        {
            if (knots[i] == knots[i + degree])
            {
                throw new ArgumentException(
                    Invariant($"The knot {knots[i]}{where} stands {knots.ExactMultiplicity(knots[i])} times; ")
                    + Invariant($"expected at most {degree}, the degree. Call SplitAtBreaks first."),
                    name);
            }
        }

        // Hosts refuse an empty span at either end of the domain, so the points that act only there are left out.
        int count = onePeriod ? knots.PeriodicShift() : knots.LastSpan + 1 - first;
        ReadOnlySpan<double> listed = layout switch
        {
            _ when onePeriod => knots.AsSpan().Slice(knots.CountBelow(knots.Domain.Start), count + 1),
            KnotLayout.Inner => knots.AsSpan().Slice(first + 1, count + degree - 1),
            _ => knots.AsSpan().Slice(first, count + degree + 1),
        };
        return new(Listed(degree, listed.ToArray(), layout, onePeriod), first, count);
    }

    private static HostKnots Listed(int degree, double[] knots, KnotLayout layout, bool onePeriod)
    {
        if (layout != KnotLayout.Distinct)
        {
            return new(degree, knots, isOnePeriod: onePeriod);
        }

        IGrouping<double, double>[] runs = [.. knots.GroupBy(knot => knot)];
        int[] times = [.. runs.Select(run => run.Count())];
        if (onePeriod)
        {
            times[^1] = times[0];
        }

        return new(degree, runs.Select(run => run.Key), times, onePeriod);
    }
}
