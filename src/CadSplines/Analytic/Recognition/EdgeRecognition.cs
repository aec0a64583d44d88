namespace CadSplines;

/// <summary>Recognises lines and circular arcs, to a tolerance, in curves of any degree, and ellipses that are exact.</summary>
/// <remarks>
/// A free curve has a form only if it came in it and still has it exactly, which <see cref="CurveRecognition"/> checks. An edge has no
/// stated form: it is cut from a surface, or was printed as a spline of a few digits.
/// </remarks>
internal static class EdgeRecognition
{
    /// <summary>An arc whose ends are nearer than this fraction of its radius may be read as a whole circle.</summary>
    private const double LeastChord = 1e-4;

    /// <summary>The two sides of a thinner ellipse are so near that a vertex may be projected on to the wrong one.</summary>
    private const double LeastRatio = 1e-2;

    /// <summary>The line or the arc with the curve's own ends, or else the curve as it is.</summary>
    /// <param name="curve">The curve.</param>
    /// <param name="isClosed">Whether its ends are meant to be one point.</param>
    /// <param name="tolerance">How far the result may be from it.</param>
    public static Approximation<AnalyticCurve> Of(NurbsCurve curve, bool isClosed, double tolerance) =>
        (isClosed ? null : AsLine(curve, tolerance))
        ?? AsArc(curve, isClosed, tolerance)
        ?? new(AsEllipse(curve, isClosed) ?? (AnalyticCurve)new FreeFormCurve(curve), 0);

    private static AnalyticArc? AsEllipse(NurbsCurve curve, bool isClosed)
    {
        if (curve is not { Degree: 2, IsRational: true } || SpanChain.Of(curve) is not { } chain)
        {
            return null;
        }

        // Only vertices bound an edge, and on a thin or a vast ellipse they no longer tell where.
        return ArcFit.Elliptic(chain) is { IsCircular: false, Ratio: >= LeastRatio } arc && arc.IsWhole == isClosed
            && (isClosed || arc.Start.DistanceTo(arc.End) > LeastChord * arc.Radius) ? arc : null;
    }

    private static Approximation<AnalyticCurve>? AsLine(NurbsCurve curve, double tolerance)
    {
        (Point3 start, Point3 end) = (curve.StartPoint, curve.EndPoint);
        Segment chord = new(Vec3.Zero, end - start);
        double deviation = 0;
        foreach (Point3 point in curve.Knots.IsClamped ? curve.ControlPoints : curve.Clamp().ControlPoints)
        {
            deviation = Math.Max(deviation, chord.DistanceTo(point - start));
        }

        return deviation <= tolerance && start != end ? new(new AnalyticLine(start, end), deviation) : null;
    }

    // Every comparison is put so that NaN, from three points on a line, fails it.
    private static Approximation<AnalyticCurve>? AsArc(NurbsCurve curve, bool isClosed, double tolerance)
    {
        Point3 start = curve.StartPoint;
        Vec3 a = curve.PointAt(curve.Domain.At(isClosed ? 1.0 / 3 : 0.5)) - start;
        Vec3 b = curve.PointAt(curve.Domain.At(isClosed ? 2.0 / 3 : 1)) - start;
        if (!a.Cross(b).TryNormalize(out Vec3 across))
        {
            return null;
        }

        Rounding rounding = new(curve.Net.Resolution);
        Point3 centre = rounding.Tidy(start + ArcFit.Circumcentre(a, b));
        Vec3 major = start - centre;
        double radius = rounding.Tidy(major.Length);
        Vec3 normal = rounding.Over(a.Length).Tidy(across).TryNormalize(out Vec3 tidy) ? tidy : across;
        Point3 end = isClosed ? start : curve.EndPoint;
        AnalyticArc circle = new(centre, normal, major, radius, Ratio: 1) { Curve = curve, Start = start, End = end, Rounding = rounding };

        double endAngle = circle.AngleOf(end);
        double sweep = isClosed ? UnitArc.FullTurn : endAngle > 0 ? endAngle : endAngle + UnitArc.FullTurn;
        double limit = Math.Min(tolerance, ArcEvidence.LargestDeviation(radius, sweep));
        bool hasDistinctEnds = isClosed || b.Length > LeastChord * radius;
        if (!(hasDistinctEnds && rounding.RoundOff <= limit && circle.DistanceTo(curve.PointAt(curve.Domain.At(0.2))) <= limit))
        {
            return null;
        }

        if (DeviationOfConicSpans(curve, circle, sweep) is double exact && exact <= Math.Min(limit, curve.Net.DefaultTolerance))
        {
            return new(circle with { Sweep = sweep }, exact);
        }

        // A curve that keeps to the circle but turns back, or laps itself, is longer than the arc.
        double deviation = SampledMaximum.Along(curve, t => circle.DistanceTo(curve.PointAt(t))).Value;
        bool isArc = deviation <= limit && Math.Abs(curve.Length() - (radius * sweep)) <= 2 * UnitArc.FullTurn * tolerance;
        return isArc ? new(circle with { Sweep = sweep }, deviation) : null;
    }

    /// <summary>
    /// The short way for a curve in the usual form of an arc. A conic span that is on the circle at its ends, its shoulder and
    /// a quarter point is an arc of it. Null for any other form, or if the spans do not add up to the sweep.
    /// </summary>
    private static double? DeviationOfConicSpans(NurbsCurve curve, AnalyticArc circle, double sweep)
    {
        if (curve.Degree != 2 || curve.Knots.PointCount != (2 * curve.Knots.Spans.Count) + 1 || !curve.Knots.IsClamped)
        {
            return null;
        }

        double deviation = 0, travel = 0;
        for (int last = 2; last < curve.Knots.PointCount; last += 2)
        {
            ConicSpan span = ConicSpan.EndingAt(last, curve);
            double halfSweep = Math.Atan2(span.Chord.Length / 2, span.ChordMiddle.DistanceTo(circle.Centre));
            double offCircle = Math.Max(circle.DistanceTo(span.End), circle.DistanceTo(span.Shoulder));
            deviation = Math.Max(deviation, Math.Max(offCircle, circle.DistanceTo(span.PointAt(0.25))));
            travel += 2 * halfSweep;
        }

        return Math.Abs(travel - sweep) <= LeastChord * sweep ? deviation : null;
    }
}
