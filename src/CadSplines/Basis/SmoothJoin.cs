namespace CadSplines;

/// <summary>
/// Joins of continuity C(p − 1). The end of a spline is fixed by p rows and 2 p knots, so whatever copies them meets it smoothly.
/// </summary>
/// <remarks>
/// Both sides of a join must have one degree and one width. In the formulas, P[0 … n] on the knots a is the given geometry, or the one
/// that a bridge leaves; Q[0 … m] on the knots b is the geometry that is extended, or the one that a bridge reaches.
/// </remarks>
internal static class SmoothJoin
{
    /// <summary>Ends that already touch would get a knot step of 0. This fraction of an end span keeps their knots distinct.</summary>
    private const double LeastStepFraction = 1e-3;

    /// <summary>Q, then P[0 … p − 1], on the knots b[0 … m + 1], then a[1 … 2 p] + b[m + 2] − a[1].</summary>
    public static ControlRows ExtendEnd(ControlRows joining, ControlRows given)
    {
        (ControlRows q, ControlRows p) = Unclamp(joining, given, joining.Knots.Degree);
        int degree = q.Knots.Degree, count = q.Knots.PointCount;
        double[] knots = [.. q.Knots.Take(count + 1), .. Shifted(p.Knots, 1, 2 * degree, from: 1, to: q.Knots[count + 1])];
        return Assemble(degree, knots, PointsOf(q, 0, count), PointsOf(p, 0, degree, LastWeight(q) / p.Net.WeightAt(0)));
    }

    /// <summary>P[n − p + 1 … n], then Q, on the knots a[n − p + 1 … n + p] + b[p − 1] − a[n + p], then b[p …].</summary>
    public static ControlRows ExtendStart(ControlRows joining, ControlRows given)
    {
        (ControlRows p, ControlRows q) = Unclamp(given, joining, joining.Knots.Degree);
        int degree = q.Knots.Degree, first = p.Knots.PointCount - degree;
        double[] knots =
            [.. Shifted(p.Knots, first, 2 * degree, from: first + (2 * degree) - 1, to: q.Knots[degree - 1]), .. q.Knots.Skip(degree)];
        return Assemble(degree, knots, PointsOf(p, first, degree, q.Net.WeightAt(0) / LastWeight(p)), PointsOf(q, 0, q.Knots.PointCount));
    }

    /// <summary>
    /// P[n − p + 1 … n], p − 2 free rows, Q[0 … p − 1], on the knots a[n − p + 1 … n + p], then b[2 … 2 p] + a[n + p] − b[1].
    /// </summary>
    /// <remarks>
    /// Free points that are not given are spread evenly between their neighbours. In degree 1 the bridge is one straight span.
    /// </remarks>
    public static ControlRows Bridge(ControlRows from, ControlRows to, Point3[] free)
    {
        int degree = from.Knots.Degree, width = from.Width;
        (ControlRows p, ControlRows q) = Unclamp(from, to, Math.Max(1, (2 * degree) - 2));
        int first = p.Knots.PointCount - degree, last = first + (2 * degree) - 1;

        // The knot of Q that falls on the last of P. In degree 1 that is one earlier, or the bridge would have no span.
        int joint = degree == 1 ? 0 : 1;
        IEnumerable<double> arrivingKnots = Shifted(q.Knots, joint + 1, (2 * degree) - joint, from: joint, to: p.Knots[last]);
        double[] knots = [.. p.Knots.Skip(first).Take(2 * degree), .. arrivingKnots];

        WeightedPoint[] leaving = PointsOf(p, first, degree);
        WeightedPoint[] arriving = PointsOf(q, 0, degree, LastWeight(p) / q.Net.WeightAt(0));
        WeightedPoint[] between = new WeightedPoint[Math.Max(0, degree - 2) * width];
        for (int k = 0; k < between.Length; k++)
        {
            int row = k / width, column = k % width;
            WeightedPoint a = leaving[leaving.Length - width + column], b = arriving[column];
            double fraction = (row + 1.0) / (degree - 1);
            Point3 point = free.Length > 0 ? free[k] : Point3.Lerp(a.Point, b.Point, fraction);
            between[k] = new(point, Real.Lerp(a.Weight, b.Weight, fraction));
        }

        return Assemble(degree, knots, leaving, between, arriving);
    }

    /// <summary>The rows extended to their own start. Both ends are unclamped alike, so that the two sides of the seam agree.</summary>
    public static ControlRows Close(ControlRows rows)
    {
        int degree = rows.Knots.Degree;
        if (!AreUnclamped(rows, rows))
        {
            CoefficientMetric metric = CoefficientMetric.For(rows.Net);
            Spline spline = rows.ToSpline(metric.Dimension);
            Spline? TryBothEnds(double step) =>
                Unclamping.TryEnd(spline, metric, Side.Before, step) is { } half ? Unclamping.TryEnd(half, metric, Side.After, step) : null;
            rows = ControlRows.From(Unclamping.Shrinking(Step(rows, rows, degree), TryBothEnds), metric.Dimension);
        }

        int count = rows.Knots.PointCount;
        double[] period =
            [.. rows.Knots.AsSpan()[degree..(count + 1)], .. Shifted(rows.Knots, 1, degree, from: 1, to: rows.Knots[count + 1])];
        return Assemble(degree, [.. KnotVector.Wrapped(degree, period)], PointsOf(rows, 0, count), PointsOf(rows, 0, degree));
    }

    /// <summary>The part up to a parameter, for a branch to leave from. It keeps its control points if that is a simple knot.</summary>
    public static ControlRows UpTo(ControlRows rows, double t)
    {
        KnotVector knots = rows.Knots;
        double end = knots.Admit(t);
        if (end == knots.Domain.Start)
        {
            throw Guard.OutOfRange(nameof(t), t, $"a parameter after the start of {knots.Domain}");
        }

        return knots.ExactMultiplicity(end) == 1 ? rows.Slice(0, knots.CountBelow(end)) : rows.Trim(knots.Domain with { End = end });
    }

    /// <summary>The rows before an index and those from it on, each on its own knots.</summary>
    public static (ControlRows Before, ControlRows After) Separate(ControlRows rows, int index)
    {
        KnotVector knots = rows.Knots;
        int least = knots.FirstSpan + 1, most = knots.LastSpan - knots.Degree;
        Guard.That(
            least <= most, nameof(index), Invariant($"{knots.PointCount} control points are too few; expected a span on either side."));
        return (rows.Slice(0, Guard.InRange(index, least, most)), rows.Slice(index, knots.PointCount - index));
    }

    private static bool AreUnclamped(ControlRows before, ControlRows after) =>
        Unclamping.IsUnclamped(before.Knots, Side.After) && Unclamping.IsUnclamped(after.Knots, Side.Before);

    /// <summary>
    /// Unless the facing ends are unclamped already, unclamps both with one step. Their knots then agree, and neither shape changes.
    /// </summary>
    private static (ControlRows Before, ControlRows After) Unclamp(ControlRows before, ControlRows after, int spans)
    {
        if (AreUnclamped(before, after))
        {
            return (before, after);
        }

        ControlRows[] pair = Unclamping.Shrinking(Step(before, after, spans), TryBoth);
        return (pair[0], pair[1]);

        ControlRows[]? TryBoth(double step) =>
            TryUnclamp(before, Side.After, step) is { } first && TryUnclamp(after, Side.Before, step) is { } second
                ? [first, second]
                : null;
    }

    private static ControlRows? TryUnclamp(ControlRows rows, Side end, double step)
    {
        int dimension = rows.Net.Dimension;
        Spline? unclamped = Unclamping.TryEnd(rows.ToSpline(dimension), CoefficientMetric.For(rows.Net), end, step);
        return unclamped is null ? null : ControlRows.From(unclamped, dimension);
    }

    /// <summary>
    /// The knot spacing at which some spans cross the gap at the speed of the ends, so that the join does not overshoot.
    /// It is no wider than an end span, to limit the extrapolation.
    /// </summary>
    private static double Step(ControlRows before, ControlRows after, int spans)
    {
        double leavingSpan = Unclamping.EndSpan(before.Knots, Side.After), arrivingSpan = Unclamping.EndSpan(after.Knots, Side.Before);
        Point3[] leaving = before.Trim(before.Knots.Domain with { Start = before.Knots[before.Knots.LastSpan] }).Net.Points;
        Point3[] arriving = after.Trim(after.Knots.Domain with { End = after.Knots[after.Knots.FirstSpan + 1] }).Net.Points;
        double gap = 0, speed = 0, widest = Math.Min(leavingSpan, arrivingSpan);
        for (int width = before.Width, i = 0; i < width; i++)
        {
            Point3 end = leaving[^(width - i)], start = arriving[i];
            gap = Math.Max(gap, end.DistanceTo(start));
            speed = Math.Max(speed, end.DistanceTo(leaving[^((2 * width) - i)]) / leavingSpan);
            speed = Math.Max(speed, start.DistanceTo(arriving[width + i]) / arrivingSpan);
        }

        return speed > 0 ? Real.Clamp(gap / (speed * before.Knots.Degree * spans), LeastStepFraction * widest, widest) : widest;
    }

    /// <summary>Some knots, moved so that the one at index <paramref name="from"/> falls on <paramref name="to"/>.</summary>
    private static IEnumerable<double> Shifted(KnotVector knots, int first, int count, int from, double to) =>
        Enumerable.Range(first, count).Select(i => to + (knots[i] - knots[from]));

    private static double LastWeight(ControlRows rows) => rows.Net.WeightAt(rows.Net.Points.Length - rows.Width);

    /// <summary>A factor on all the weights of an end leaves that end as it is, and spares the join a jump in weight.</summary>
    private static WeightedPoint[] PointsOf(ControlRows rows, int first, int count, double factor = 1) =>
        [.. Enumerable.Range(first * rows.Width, count * rows.Width)
            .Select(i => new WeightedPoint(rows.Net.Points[i], factor * rows.Net.WeightAt(i)))];

    private static ControlRows Assemble(int degree, double[] knots, params WeightedPoint[][] parts)
    {
        WeightedPoint[] points = [.. parts.SelectMany(part => part)];
        return new ControlRows(
            new KnotVector(degree, knots),
            ControlNet.Checked([.. points.Select(point => point.Point)], [.. points.Select(point => point.Weight)]));
    }

    private readonly record struct WeightedPoint(Point3 Point, double Weight);
}
