namespace CadSplines.Interchange.Step;

/// <summary>A curve with the parameter t that STEP gives it, in the file's own units. Its points are in the model's.</summary>
internal abstract class StepCurve
{
    /// <summary>The range of a line, a parabola or a hyperbola.</summary>
    protected static readonly Interval Endless = new(double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Two points are one if they are within this fraction of the period along a closed curve: rounding, and no more.</summary>
    private const double RelativeCoincidence = 1e-11;

    /// <summary>An edge whose vertices overlap by more than this fraction of the period goes the long way round, as it says.</summary>
    private const double WidestOverlap = 1e-3;

    public abstract Interval Range { get; }

    public bool IsBounded => Real.IsFinite(Range.Length);

    /// <summary>Whether t may go on beyond <see cref="Range"/>, whose length is then the period.</summary>
    public virtual bool IsClosed => false;

    /// <summary>All of a bounded curve.</summary>
    public CurvePart Whole => Over(Range);

    public abstract Point3 PointAt(double t);

    /// <summary>The unit tangent.</summary>
    public abstract Vec3 TangentAt(double t);

    /// <summary>The parameter of the nearest point. On a closed curve it may be any number of periods from the range.</summary>
    public abstract double ParameterOf(Point3 point);

    /// <summary>The NURBS form over a rising range. On a closed curve that may start anywhere, and be a period long.</summary>
    public abstract CurvePart Over(Interval range);

    /// <summary>All of a bounded curve, in the pieces that it consists of. They need not touch.</summary>
    public virtual IEnumerable<CurvePart> Pieces() => [Whole];

    /// <summary>The curve of an edge, running from its start to its end. It has no length if nothing lies between them.</summary>
    /// <param name="start">The point of the first vertex.</param>
    /// <param name="end">That of the second.</param>
    /// <param name="sameSense">Whether t rises. Only a closed curve needs to be told, so no other believes it.</param>
    /// <param name="isClosed">Whether the two are one vertex, from which the edge makes a full turn.</param>
    public virtual NurbsCurve Between(Point3 start, Point3 end, bool sameSense, bool isClosed)
    {
        double from = ParameterOf(start), to = isClosed ? from : ParameterOf(end);
        if (IsClosed)
        {
            double sweep = isClosed ? Range.Length : SweepBetween((from, start), (to, end), sameSense);
            to = sameSense ? from + sweep : from - sweep;
        }

        return from == to ? NurbsCurve.Line(start, end) : Along(from, to).Curve;
    }

    /// <summary>The NURBS form from one parameter to another, which may be the lower.</summary>
    public virtual CurvePart Along(double from, double to) => from < to ? Over(new(from, to)) : Over(new(to, from)).Reverse();

    /// <summary>A parameter within the range: moved by whole periods on a closed curve, and clamped on any other.</summary>
    public double IntoRange(double t) =>
        Range.Clamp(IsClosed && !Range.Contains(t) ? t - (Range.Length * Math.Floor(Range.FractionOf(t))) : t);

    /// <summary>How far an edge between two vertices goes round a closed curve in its stated sense.</summary>
    private double SweepBetween((double T, Point3 Point) start, (double T, Point3 Point) end, bool sameSense)
    {
        double period = Range.Length, ahead = sameSense ? end.T - start.T : start.T - end.T;
        double shortWay = ahead - (period * Math.Round(ahead / period));
        if (Math.Abs(shortWay) > WidestOverlap * period)
        {
            return shortWay > 0 ? shortWay : shortWay + period;
        }

        if (Math.Abs(shortWay) <= RelativeCoincidence * period)
        {
            return period;
        }

        // The vertices of a tiny edge may be in the wrong order by as much as they are off the curve.
        Point3 first = PointAt(start.T), second = PointAt(end.T);
        double misses = first.DistanceTo(start.Point) + second.DistanceTo(end.Point);
        return shortWay > 0 || first.DistanceTo(second) <= misses ? shortWay : shortWay + period;
    }
}
