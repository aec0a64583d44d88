namespace CadSplines.Validation.Repair;

/// <summary>Moves one end of a curve a little and keeps its form, so that an arc is still an arc for a cutting machine.</summary>
internal static class CurveEndMover
{
    /// <summary>
    /// In radians. Three points whose chords turn by less, or by this close to half a turn, are collinear and give no arc.
    /// </summary>
    private const double CollinearAngle = 1e-12;

    /// <summary>Whether an end can move without the curve losing its form.</summary>
    public static bool CanMove(CurveEntity entity) => entity.Form is not (CurveForm.Circle or CurveForm.Ellipse) && !entity.Curve.IsClosed;

    /// <summary>The moved curve, and a bound on how far any of its points moved; null if an arc cannot reach the target.</summary>
    public static Approximation<NurbsCurve>? Move(CurveEntity entity, bool atStart, Point3 target)
    {
        NurbsCurve curve = entity.Curve;
        if (entity.Form == CurveForm.Spline || !curve.IsRational)
        {
            return new Approximation<NurbsCurve>(MoveControlPoint(curve, atStart, target), EndOf(curve, atStart).DistanceTo(target));
        }

        // What is left is an arc, or a polyline with arcs. Only its segment at that end changes.
        NurbsCurve[] segments = entity.Form == CurveForm.Arc ? [curve] : curve.ToBeziers();
        int index = atStart ? 0 : segments.Length - 1;
        NurbsCurve segment = segments[index];
        NurbsCurve? moved = segment.IsRational ? MoveArc(segment, atStart, target) : MoveLine(segment, atStart, target);
        if (moved is null)
        {
            return null;
        }

        double deviation = segment.DeviationFrom(moved);
        segments[index] = moved;
        return new Approximation<NurbsCurve>(NurbsCurve.Join(segments, curve.Net.DefaultTolerance), deviation);
    }

    /// <summary>Moves the end control point of the clamped curve. No other point of the curve moves farther than the end.</summary>
    public static NurbsCurve MoveControlPoint(NurbsCurve curve, bool atStart, Point3 target)
    {
        NurbsCurve clamped = curve.Clamp();
        return clamped.WithControlPoint(atStart ? 0 : clamped.Knots.PointCount - 1, target);
    }

    private static Point3 EndOf(NurbsCurve curve, bool atStart) => atStart ? curve.StartPoint : curve.EndPoint;

    private static NurbsCurve MoveLine(NurbsCurve line, bool atStart, Point3 target) =>
        NurbsCurve.Line(atStart ? target : line.StartPoint, atStart ? line.EndPoint : target).WithDomain(line.Domain);

    /// <summary>The arc through the fixed end, the target, and the old middle moved half as far as the end.</summary>
    private static NurbsCurve? MoveArc(NurbsCurve arc, bool atStart, Point3 target)
    {
        Point3 start = atStart ? target : arc.StartPoint;
        Point3 end = atStart ? arc.EndPoint : target;
        Point3 middle = arc.PointAt(arc.Domain.Middle) + ((target - EndOf(arc, atStart)) / 2);
        double turn = (middle - start).AngleTo(end - middle);
        if (turn < CollinearAngle || turn > Math.PI - CollinearAngle)
        {
            return null;
        }

        // With the same number of spans both arcs have the same parameterisation, so the bound on their deviation is tight.
        NurbsCurve moved = NurbsCurve.Arc(start, middle, end);
        int spans = arc.Knots.Spans.Count;
        if (moved.Knots.Spans.Count != spans)
        {
            moved = WithEqualSpans(moved, spans);
        }

        return moved.WithDomain(arc.Domain);
    }

    /// <summary>An arc as a given number of equal spans, each of which must be less than half a turn.</summary>
    private static NurbsCurve WithEqualSpans(NurbsCurve arc, int spans)
    {
        double length = arc.Length();
        double halfAngle = length * arc.CurvatureAt(arc.Domain.Start) / spans / 2;
        double weight = Math.Cos(halfAngle);

        // The ends and the middle of each span. The middles, at odd indices, then become control points.
        IEnumerable<double> inner = Enumerable.Range(1, (2 * spans) - 1).Select(i => arc.ParameterAtLength(length * i / (2 * spans)));
        Point3[] points = [arc.StartPoint, .. inner.Select(arc.PointAt), arc.EndPoint];
        for (int i = 1; i < points.Length; i += 2)
        {
            // A conic's shoulder point divides the line from the chord's middle to the control point in the ratio weight : 1.
            Point3 chordMiddle = Point3.Lerp(points[i - 1], points[i + 1], 0.5);
            points[i] = chordMiddle + ((points[i] - chordMiddle) * (1 + weight) / weight);
        }

        KnotVector knots = KnotVector.Piecewise(2, [.. Enumerable.Range(0, spans + 1).Select(i => (double)i)]);
        double[] weights = [.. points.Select((_, i) => i % 2 == 0 ? 1 : weight)];
        return new NurbsCurve(knots, points, weights);
    }
}
