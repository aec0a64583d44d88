namespace CadSplines.Hosts;

/// <summary>One direction's full knot vector from a host's knots. Messages count and index as the host does.</summary>
/// <param name="Knots">The full vector.</param>
/// <param name="First">The host's index of the first control point.</param>
/// <param name="Count">The number of control points that the host gave.</param>
internal readonly record struct KnotImport(KnotVector Knots, int First, int Count)
{
    public static KnotImport Of(HostKnots given, KnotLayout layout, int count, string name, string where = "")
    {
        if (Defect(given, layout, count, where) is { } defect)
        {
            throw GeometryRefusal.Invalid(Invariant(defect), name);
        }

        int degree = given.Degree;
        double[] knots = layout == KnotLayout.Distinct
            ? [.. given.Values.SelectMany((knot, i) => Enumerable.Repeat(knot, given.Multiplicities[i]))]
            : given.Values;
        if (!given.IsOnePeriod)
        {
            return new(layout == KnotLayout.Inner ? WithOutermost(degree, knots) : new KnotVector(degree, knots), 0, count);
        }

        // A plain period is knots p to n + p of the full vector, so each repeat at its start is an empty span and a point passed over.
        (double start, double end) = (knots[0], knots[^1]);
        int leading = knots.Count(start.Equals), trailing = knots.Count(end.Equals);
        int seam = layout == KnotLayout.Distinct ? leading : leading + trailing - 1;
        int first = layout == KnotLayout.Distinct ? 0 : leading - 1;
        GeometryRefusal.Unless(
            seam <= degree, name, Invariant($"The seam knot{where} stands {seam} times; expected at most {degree}, the degree."));
        double[] period = [.. Enumerable.Repeat(start, seam), .. knots.AsSpan()[leading..^trailing], end];
        return new(new KnotVector(degree, KnotVector.Wrapped(degree, period).AsSpan()), first, count);
    }

    /// <summary>The host's index of a control point.</summary>
    public int SourceOf(int index) => (First + index) % Count;

    /// <summary>Repeats the end knots, or carries the spacing on where it is periodic.</summary>
    private static KnotVector WithOutermost(int degree, double[] inner)
    {
        KnotVector knots = new(degree, [inner[0], .. inner, inner[^1]]);
        int shift = knots.PeriodicShift();
        if (shift == 0 || knots.FirstSpan != degree || knots.LastSpan != knots.PointCount - 1)
        {
            return knots;
        }

        double first = Math.Min(inner[0], inner[shift - 1] - knots.Domain.Length);
        double last = Math.Max(inner[^1], inner[^shift] + knots.Domain.Length);
        return new(degree, [first, .. inner, last]);
    }

    private static FormattableString? Defect(HostKnots given, KnotLayout layout, int count, string where)
    {
        (int degree, double[] values, int[] times) = (given.Degree, given.Values, given.Multiplicities);
        bool distinct = layout == KnotLayout.Distinct;
        int fewest = given.IsOnePeriod ? 2 : degree + 1, wanted = distinct ? values.Length : 0;
        if (degree is < 1 or > KnotVector.MaxDegree)
        {
            return $"The degree{where} is {degree}; expected 1 to {KnotVector.MaxDegree}.";
        }

        if (count < fewest)
        {
            return $"There are {count} control points{where}; expected at least {fewest}.";
        }

        if (times.Length != wanted)
        {
            return $"There are {times.Length} multiplicities{where}; expected {wanted} for the layout {layout}.";
        }

        for (int i = 0; i < values.Length; i++)
        {
            bool isOutOfOrder = i > 0 && (distinct ? values[i] <= values[i - 1] : values[i] < values[i - 1]);
            if (!(Math.Abs(values[i]) <= Real.Largest) || isOutOfOrder)
            {
                return $"Knot {i}{where} is {values[i]}; expected a finite number {(distinct ? "above" : "not below")} the one before it.";
            }

            if (distinct && (times[i] < 1 || times[i] > degree + 1))
            {
                return $"Multiplicity {i}{where} is {times[i]}; expected 1 to {degree + 1}.";
            }
        }

        int seam = times.Length > 0 ? times[0] : 1;
        if (given.IsOnePeriod && times.Length > 0 && times[^1] != seam)
        {
            return $"The last multiplicity{where} is {times[^1]}; expected {seam}, as the first, for one period.";
        }

        long stated = distinct ? times.Sum(each => (long)each) : values.Length;
        int openSurplus = layout == KnotLayout.Inner ? degree - 1 : degree + 1;
        long expected = (long)count + (given.IsOnePeriod ? seam : openSurplus);
        if (stated != expected)
        {
            string form = given.IsOnePeriod ? "one period" : $"the layout {layout}";
            return $"There are {stated} knots{where}; expected {expected} for {count} points of degree {degree} in {form}.";
        }

        if (values[0] == values[^1])
        {
            return $"All knots{where} are {values[0]}; expected a domain between them.";
        }

        return null;
    }
}
