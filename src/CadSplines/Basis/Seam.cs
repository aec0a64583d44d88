namespace CadSplines;

/// <summary>The place where a closed strip starts and ends.</summary>
internal static class Seam
{
    /// <summary>The strip from t round to t. Parameters from t on stay, and those before it grow by the length of the domain.</summary>
    public static ControlRows Move(ControlRows rows, double t, bool periodic)
    {
        (double start, double end) = rows.Knots.Domain;
        int degree = rows.Knots.Degree, width = rows.Width, times = rows.Knots.ExactMultiplicity(t);
        if (!periodic || times >= degree)
        {
            ControlRows before = rows.Trim(new Interval(start, t)), after = rows.Trim(new Interval(t, end));
            return Concatenation.Of([after, before]);
        }

        rows = times > 0 ? rows : ControlRows.From(rows.ToSpline(rows.Net.Dimension).InsertKnot(t, 1, periodic), rows.Net.Dimension);
        KnotVector knots = rows.Knots;
        int oldSeam = knots.CountBelow(start), newSeam = knots.CountBelow(t), shift = knots.LastSpan + 1 - oldSeam;
        IEnumerable<double> carried = knots.Skip(oldSeam).Take(newSeam + 1 - oldSeam).Select(knot => end + (knot - start));
        KnotVector turned = KnotVector.Wrapped(degree, [.. knots.AsSpan()[newSeam..(knots.LastSpan + 1)], .. carried]);
        int ahead = knots.CountUpTo(t) - 1 - knots.FirstSpan, first = knots.FirstSpan - degree;
        return new ControlRows(
            turned, rows.Net.Select(turned.PointCount * width, k => ((first + (((k / width) + ahead) % shift)) * width) + (k % width)));
    }

    /// <summary>A control point's index along a direction, and those of its copies if that direction is periodic.</summary>
    public static IEnumerable<int> Copies(KnotVector knots, int index, bool periodic)
    {
        int shift = periodic ? knots.PeriodicShift() : knots.PointCount;
        for (int i = index % shift; i < knots.PointCount; i += shift)
        {
            yield return i;
        }
    }
}
