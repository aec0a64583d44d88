namespace CadSplines;

/// <summary>A Bézier piece of a trim loop along which u and v each only rise or only fall. Its ends therefore span its box.</summary>
/// <param name="Piece">The shape; its domain is its place on the edge.</param>
/// <param name="Start">The first point (u, v, 0): to the last bit the end of the arc before, so that no ray slips between them.</param>
/// <param name="End">The last point.</param>
internal sealed record TrimArc(BezierPatch Piece, Point3 Start, Point3 End)
{
    private const int MaxSteps = 100;

    public static TrimArc Straight(Point3 start, Point3 end, Interval parameters) => new(
        new BezierPatch([Lane4.Of(Vec3.Zero, 1), Lane4.Of(end - start, 1)], 1, 0, start, parameters, Interval.Unit), start, end);

    /// <summary>The values that u or v takes, rising.</summary>
    public Interval Range(SurfaceDirection axis) =>
        new(Math.Min(Start.Along(axis), End.Along(axis)), Math.Max(Start.Along(axis), End.Along(axis)));

    /// <summary>The point and the derivative at a fraction from 0 to 1.</summary>
    public (Point3 Point, Vec3 Slope) At(double fraction)
    {
        Span<Lane4> work = stackalloc Lane4[Piece.Points.Length];
        Piece.Points.CopyTo(work);
        (Lane4 value, Lane4 slope) = Bernstein.Reduce(work, fraction);
        Vec3 offset = value.Project();
        return (Piece.Origin + offset, (slope.Xyz - (slope.W * offset)) / value.W);
    }

    /// <summary>The other coordinate where one has a value, or at the nearer end if it never has.</summary>
    public double Across(SurfaceDirection axis, double level) => Range(axis.Other).Clamp(Meet(axis, level).Point.Along(axis.Other));

    /// <summary>The parts between rising levels of one coordinate, in the arc's own order.</summary>
    public IEnumerable<TrimArc> CutAt(SurfaceDirection axis, double[] levels)
    {
        Interval range = Range(axis);
        int first = Sorted.CountUpTo(levels, range.Start), last = Sorted.CountUpTo(levels, range.End) - 1;
        last -= last >= 0 && levels[last] == range.End ? 1 : 0;
        TrimArc rest = this;
        for (int i = first; i <= last; i++)
        {
            double level = levels[Start.Along(axis) < End.Along(axis) ? i : first + last - i];
            (double fraction, Point3 point) = rest.Meet(axis, level);
            (TrimArc before, rest) = rest.Split(fraction, axis.Point(level, rest.Range(axis.Other).Clamp(point.Along(axis.Other))));
            yield return before;
        }

        yield return rest;
    }

    public (TrimArc Before, TrimArc After) Split(double fraction, Point3 joint)
    {
        Lane4[] before = new Lane4[Piece.Points.Length], after = [.. Piece.Points];
        Bernstein.Split(after, before, Piece.DegreeU, stride: 1, fraction);
        double t = Piece.DomainU.At(fraction);
        return (new(Piece with { Points = before, DomainU = Piece.DomainU with { End = t } }, Start, joint),
            new(Piece with { Points = after, DomainU = Piece.DomainU with { Start = t } }, joint, End));
    }

    /// <summary>Whether the arc has a point in a rectangle.</summary>
    public bool Touches(Interval u, Interval v)
    {
        (Interval ownU, Interval ownV) = (Range(SurfaceDirection.U), Range(SurfaceDirection.V));
        if (ownU.Start > u.End || ownU.End < u.Start || ownV.Start > v.End || ownV.End < v.Start)
        {
            return false;
        }

        if (ownU.Start >= u.Start && ownU.End <= u.End)
        {
            return true;
        }

        double left = Across(SurfaceDirection.U, u.Start), right = Across(SurfaceDirection.U, u.End);
        return Math.Min(left, right) <= v.End && Math.Max(left, right) >= v.Start;
    }

    /// <summary>Newton's method inside a bracket.</summary>
    private (double Fraction, Point3 Point) Meet(SurfaceDirection axis, double level)
    {
        double from = Start.Along(axis), to = End.Along(axis), sign = Math.Sign(to - from);
        if (sign * (level - from) <= 0 || sign * (level - to) >= 0)
        {
            return sign * (level - from) <= 0 ? (0, Start) : (1, End);
        }

        double low = 0, high = 1, t = (level - from) / (to - from), noise = Real.Epsilon * Math.Max(Math.Abs(from), Math.Abs(to));
        for (int step = 0; ; step++)
        {
            (Point3 point, Vec3 slope) = At(t);
            double miss = point.Along(axis) - level;
            if (Math.Abs(miss) <= noise || high - low <= Real.Epsilon || step == MaxSteps)
            {
                return (t, point);
            }

            (low, high) = sign * miss < 0 ? (t, high) : (low, t);
            double next = t - (miss / (Point3.Origin + slope).Along(axis));
            t = next > low && next < high ? next : (low + high) / 2;
        }
    }
}
