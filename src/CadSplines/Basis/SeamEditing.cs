namespace CadSplines;

/// <summary>The place where a closed curve, or a closed direction of a surface, starts and ends.</summary>
internal static class SeamEditing
{
    /// <summary>The geometry from t round to t. Parameters from t on stay, and those before it grow by the length of the domain.</summary>
    public static ControlRows Move(ControlRows rows, double t, bool periodic)
    {
        (double start, double end) = rows.Knots.Domain;
        int degree = rows.Knots.Degree, width = rows.Width, times = rows.Knots.ExactMultiplicity(t);
        if (!periodic || times >= degree)
        {
            ControlRows before = rows.Trim(new Interval(start, t)), after = rows.Trim(new Interval(t, end));
            return Concatenation.Of([after, before]);
        }

        if (times == 0)
        {
            int dimension = rows.Net.Dimension;
            rows = ControlRows.From(rows.ToSpline(dimension).InsertKnot(t, 1, periodic), dimension);
        }

        // The knots before t go one period on, and the rows rotate with them.
        KnotVector knots = rows.Knots;
        int oldSeam = knots.CountBelow(start), newSeam = knots.CountBelow(t);
        IEnumerable<double> carried = knots.Skip(oldSeam).Take(newSeam + 1 - oldSeam).Select(knot => end + (knot - start));
        KnotVector rotated = KnotVector.Wrapped(degree, [.. knots.AsSpan()[newSeam..(knots.LastSpan + 1)], .. carried]);

        int firstRow = knots.FirstSpan - degree;
        int rowsPerPeriod = knots.LastSpan + 1 - oldSeam;
        int rotation = knots.CountUpTo(t) - 1 - knots.FirstSpan;
        int SourceRow(int row) => firstRow + ((row + rotation) % rowsPerPeriod);
        return new ControlRows(rotated, rows.Net.Select(rotated.PointCount * width, k => (SourceRow(k / width) * width) + (k % width)));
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
