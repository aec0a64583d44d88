namespace CadSplines.Interchange.Step;

/// <summary>A B-spline curve or a polyline, whose STEP parameter is its own.</summary>
internal sealed class StepSpline(NurbsCurve curve, CurveForm form, double uncertainty) : StepCurve
{
    /// <summary>A point is at an end if it is within the file's uncertainty, held between these fractions of the curve's size.</summary>
    private const double LeastEndTolerance = 1e-6, GreatestEndTolerance = 1e-5;

    /// <summary>Ends within this fraction of the size are closed, whatever the flag says, if an edge has to pass between them.</summary>
    private const double WidestSeam = 1e-3;

    /// <summary>A curve whose ends are further apart than this fraction of its size does not go round.</summary>
    private const double WidestGapOfRing = 0.5;

    /// <summary>A part that is less than this fraction of the domain is the round-off of adding a period.</summary>
    private const double RelativeSliver = 1e-13;

    public override Interval Range => curve.Domain;

    public override bool IsClosed => curve.IsClosedWithin(WidestSeam * Size);

    private double Size => curve.Net.Box.Diagonal;

    private double EndTolerance => Real.Clamp(uncertainty, LeastEndTolerance * Size, GreatestEndTolerance * Size) + curve.Net.Resolution;

    public override Point3 PointAt(double t) => curve.PointAt(IntoRange(t));

    public override Vec3 TangentAt(double t) => curve.TangentAt(IntoRange(t));

    /// <summary>An end or a knot is taken for the foot if it is about as near, so that a cut there leaves no sliver of a span.</summary>
    public override double ParameterOf(Point3 point)
    {
        double toStart = point.DistanceTo(curve.StartPoint), toEnd = point.DistanceTo(curve.EndPoint);
        (double end, double toNearerEnd) = toStart <= toEnd ? (Range.Start, toStart) : (Range.End, toEnd);
        if (toNearerEnd <= EndTolerance)
        {
            return end;
        }

        (double t, _, double distance) = curve.ClosestPoint(point);
        double reach = (2 * distance) + curve.Net.DefaultTolerance;
        if (toNearerEnd <= reach)
        {
            return end;
        }

        int span = curve.Knots.SpanAt(t);
        double knot = t - curve.Knots[span] < curve.Knots[span + 1] - t ? curve.Knots[span] : curve.Knots[span + 1];
        return point.DistanceTo(curve.PointAt(knot)) <= Math.Min(reach, distance + EndTolerance) ? knot : t;
    }

    public override CurvePart Over(Interval range)
    {
        double sliver = RelativeSliver * (Range.Length + Math.Abs(range.Start));
        double start = IntoRange(range.Start);
        start = IsClosed && start >= Range.End - sliver ? Range.Start : start;
        double end = start == range.Start ? range.End : start + range.Length;
        if (IsClosed && end > Range.End + sliver)
        {
            return new CurvePart(AcrossSeam(start, end), form);
        }

        bool isWhole = start <= Range.Start + sliver && end >= Range.End - sliver;
        return new CurvePart(isWhole ? curve : curve.Trim(new Interval(start, end >= Range.End - sliver ? Range.End : end)), form);
    }

    public override NurbsCurve Between(Point3 start, Point3 end, bool sameSense, bool isClosed)
    {
        (Point3 first, Point3 last) = sameSense ? (start, end) : (end, start);
        if (Math.Max(first.DistanceTo(curve.StartPoint), last.DistanceTo(curve.EndPoint)) <= EndTolerance)
        {
            return sameSense ? curve : curve.Reverse();
        }

        if (isClosed && !IsClosed && curve.IsClosedWithin(WidestGapOfRing * Size))
        {
            NurbsCurve ring = RingThrough(start);
            return sameSense ? ring : ring.Reverse();
        }

        return base.Between(start, end, sameSense, isClosed);
    }

    /// <summary>A curve that goes round without closing stops short of its vertex, or passes it twice.</summary>
    private NurbsCurve RingThrough(Point3 vertex)
    {
        (NurbsCurve before, NurbsCurve after) = curve.Split(Range.Middle);
        double from = new StepSpline(before, form, uncertainty).ParameterOf(vertex);
        double to = new StepSpline(after, form, uncertainty).ParameterOf(vertex);
        return from < Range.Middle && to > Range.Middle ? Over(new Interval(from, to)).Curve : curve;
    }

    private NurbsCurve AcrossSeam(double start, double end)
    {
        if (curve.IsPeriodic)
        {
            NurbsCurve moved = curve.MoveSeam(start);
            return moved.Trim(new Interval(moved.Domain.Start, moved.Domain.Clamp(end)));
        }

        NurbsCurve tail = curve.Trim(new Interval(start, Range.End));
        NurbsCurve head = curve.Trim(new Interval(Range.Start, Math.Min(end - Range.Length, start)));
        ControlRows joined = Concatenation.Of([new ControlRows(tail.Knots, tail.Net), new ControlRows(head.Knots, head.Net)]);
        return new NurbsCurve(joined.Knots, joined.Net);
    }
}
