namespace CadSplines;

/// <summary>A Bézier piece of a pcurve along which u and v each only rise or only fall. Its ends therefore span its box.</summary>
/// <param name="Piece">The shape; its domain is its range of the pcurve's parameter.</param>
/// <param name="Start">The first point.</param>
/// <param name="End">The last point.</param>
internal sealed record TrimArc(BezierPatch Piece, Uv Start, Uv End)
{
    private const int MaxNewtonSteps = 100;

    public static TrimArc Straight(Uv start, Uv end, Interval parameters)
    {
        Lane4[] points = [Lane4.Of(Vec3.Zero, 1), Lane4.Of(end.ToPoint3() - start.ToPoint3(), 1)];
        return new TrimArc(new BezierPatch(points, 1, 0, start.ToPoint3(), parameters, Interval.Unit), start, end);
    }

    public UvBox Box => new(Range(SurfaceDirection.U), Range(SurfaceDirection.V));

    /// <summary>The values that u or v takes, rising.</summary>
    public Interval Range(SurfaceDirection direction) =>
        new(Math.Min(Start[direction], End[direction]), Math.Max(Start[direction], End[direction]));

    /// <summary>The point at a fraction from 0 to 1.</summary>
    public Uv UvAt(double fraction) => At(fraction).Point;

    /// <summary>The point and the derivative at a fraction from 0 to 1.</summary>
    public (Uv Point, Uv Slope) At(double fraction)
    {
        Span<Lane4> work = stackalloc Lane4[Piece.Points.Length];
        Piece.Points.CopyTo(work);
        (Lane4 value, Lane4 slope) = Bernstein.Reduce(work, fraction);
        Vec3 offset = value.Project();
        return (Uv.Of(Piece.Origin + offset), Uv.Of((slope.Xyz - (slope.W * offset)) / value.W));
    }

    /// <summary>The other coordinate where one has a value, or at the nearer end if it never has.</summary>
    public double OtherCoordinateAt(SurfaceDirection direction, double level) =>
        Range(direction.Other).Clamp(Crossing(direction, level).Point[direction.Other]);

    /// <summary>The fraction at which a coordinate has a value, or that of the nearer end if it never has.</summary>
    public double FractionAt(SurfaceDirection direction, double level) => Crossing(direction, level).Fraction;

    /// <summary>The fraction of the nearer of the two points that share u or v with another. A point on the arc gets its own.</summary>
    public double FractionNear(Uv point, UvMetric metric)
    {
        (double Fraction, Uv Point) byU = Crossing(SurfaceDirection.U, point.U), byV = Crossing(SurfaceDirection.V, point.V);
        return metric.Distance(point, byU.Point) <= metric.Distance(point, byV.Point) ? byU.Fraction : byV.Fraction;
    }

    /// <summary>The direction in which the arc goes further.</summary>
    public SurfaceDirection MainDirection(UvMetric metric)
    {
        Vec3 chord = metric.Scaled(End - Start);
        return Math.Abs(chord.X) >= Math.Abs(chord.Y) ? SurfaceDirection.U : SurfaceDirection.V;
    }

    /// <summary>Whether another arc follows, and u or v goes on the same way. Being monotone, they share only their joint.</summary>
    public bool LeadsOnTo(TrimArc next)
    {
        Uv arriving = End - Start, leaving = next.End - next.Start;
        return End == next.Start && (arriving.U * leaving.U > 0 || arriving.V * leaving.V > 0);
    }

    /// <summary>Adds the parts between rising levels of one coordinate to a list, in the arc's own order.</summary>
    public void CutAt(SurfaceDirection direction, double[] levels, List<TrimArc> parts)
    {
        Interval range = Range(direction);
        int first = Sorted.CountUpTo(levels, range.Start), last = Sorted.CountUpTo(levels, range.End) - 1;
        if (last >= 0 && levels[last] == range.End)
        {
            last--;
        }

        bool rises = Start[direction] < End[direction];
        TrimArc rest = this;
        for (int i = first; i <= last; i++)
        {
            double level = levels[rises ? i : first + last - i];
            (double fraction, Uv point) = rest.Crossing(direction, level);
            Uv joint = Uv.At(direction, level, rest.Range(direction.Other).Clamp(point[direction.Other]));
            (TrimArc before, rest) = rest.Split(fraction, joint);
            parts.Add(before);
        }

        parts.Add(rest);
    }

    public (TrimArc Before, TrimArc After) Split(double fraction) => Split(fraction, UvAt(fraction));

    /// <summary>Whether the arc has a point in a rectangle.</summary>
    public bool Touches(Interval u, Interval v)
    {
        Interval ownU = Range(SurfaceDirection.U), ownV = Range(SurfaceDirection.V);
        if (ownU.Start > u.End || ownU.End < u.Start || ownV.Start > v.End || ownV.End < v.Start)
        {
            return false;
        }

        if (ownU.Start >= u.Start && ownU.End <= u.End)
        {
            return true;
        }

        double left = OtherCoordinateAt(SurfaceDirection.U, u.Start), right = OtherCoordinateAt(SurfaceDirection.U, u.End);
        return Math.Min(left, right) <= v.End && Math.Max(left, right) >= v.Start;
    }

    private (TrimArc Before, TrimArc After) Split(double fraction, Uv joint)
    {
        Lane4[] before = new Lane4[Piece.Points.Length], after = [.. Piece.Points];
        Bernstein.Split(after, before, Piece.DegreeU, stride: 1, fraction);
        double t = Piece.DomainU.At(fraction);
        BezierPatch first = Piece with { Points = before, DomainU = new Interval(Piece.DomainU.Start, t) };
        BezierPatch second = Piece with { Points = after, DomainU = new Interval(t, Piece.DomainU.End) };
        return (new TrimArc(first, Start, joint), new TrimArc(second, joint, End));
    }

    /// <summary>Where a coordinate has a value, by Newton's method safeguarded with bisection.</summary>
    private (double Fraction, Uv Point) Crossing(SurfaceDirection direction, double level)
    {
        double from = Start[direction], to = End[direction], sign = Math.Sign(to - from);
        if (sign * (level - from) <= 0)
        {
            return (0, Start);
        }

        if (sign * (level - to) >= 0)
        {
            return (1, End);
        }

        double roundOff = Real.Epsilon * Math.Max(Math.Abs(from), Math.Abs(to));
        double low = 0, high = 1, t = (level - from) / (to - from);
        for (int step = 0; ; step++)
        {
            (Uv point, Uv slope) = At(t);
            double miss = point[direction] - level;
            if (Math.Abs(miss) <= roundOff || high - low <= Real.Epsilon || step == MaxNewtonSteps)
            {
                return (t, point);
            }

            if (sign * miss < 0)
            {
                low = t;
            }
            else
            {
                high = t;
            }

            double next = t - (miss / slope[direction]);
            t = next > low && next < high ? next : (low + high) / 2;
        }
    }
}
