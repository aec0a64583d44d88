namespace CadSplines.Interchange.Svg;

/// <summary>Puts curves that lie in the XY plane into a path: exactly where SVG has their form, and otherwise as cubics.</summary>
/// <param name="path">The path.</param>
/// <param name="page">Where the plane lies on the page.</param>
/// <param name="tolerance">How far cubics may stray, in the plane's unit.</param>
internal sealed class CurveTracer(PathData path, Page page, double tolerance)
{
    public const string Fitted = "SVG has no such curve, so cubic Béziers are written";

    // SVG finds an arc's centre from its ends, which magnifies their rounding without bound towards a half turn or a flat ellipse.
    // So an arc of more than about a third of a turn is halved, and an ellipse with a smaller ratio of axes is fitted with cubics.
    private const double WidestSweep = 2.1;
    private const double ThinnestEllipse = 0.01;

    /// <summary>The largest deviation so far; null while all is exact.</summary>
    public double? Deviation { get; private set; }

    /// <summary>Adds a curve. It is joined to the one before, and its subpath closed, across a gap of up to the slack.</summary>
    public void Add(NurbsCurve curve, double slack = 0)
    {
        foreach (NurbsCurve stretch in WrittenForm.StretchesOf(curve))
        {
            path.From(page.Place(stretch.StartPoint), Math.Max(slack, stretch.Net.DefaultTolerance) * page.Scale);
            if (stretch.IsPoint)
            {
                path.Line(page.Place(stretch.EndPoint));
            }
            else if (stretch.Degree <= 2 || (stretch.Degree == 3 && !stretch.IsRational))
            {
                Array.ForEach(stretch.ToBeziers(), AddSpan);
            }
            else
            {
                AddFitted(stretch);
            }
        }
    }

    private void AddSpan(NurbsCurve span)
    {
        ReadOnlySpan<Point3> points = span.ControlPoints;
        Point2 end = page.Place(points[^1]);
        if (span.Degree == 3)
        {
            path.Cubic(page.Place(points[1]), page.Place(points[2]), end);
        }
        else if (span.Degree == 1 || ConicSpan.EndingAt(2, span).IsStraight(span.Net.Resolution))
        {
            path.Line(end);
        }
        else if (!span.IsRational)
        {
            path.Quadratic(page.Place(points[1]), end);
        }
        else if (CurveRecognition.AsArc(span) is AnalyticArc { Ratio: >= ThinnestEllipse } arc)
        {
            AddArc(arc);
        }
        else
        {
            AddFitted(span);
        }
    }

    private void AddArc(AnalyticArc arc)
    {
        double radius = arc.Radius * page.Scale;
        double degrees = arc.IsCircular ? 0 : -Math.Atan2(arc.Major.Y, arc.Major.X) * 180 / Math.PI;
        Point3[] ends = arc.Sweep > WidestSweep ? [arc.PointAt(arc.AngleOf(arc.Start) + (arc.Sweep / 2)), arc.End] : [arc.End];
        foreach (Point3 end in ends)
        {
            path.Arc(radius, radius * arc.Ratio, degrees, isClockwise: arc.Normal.Z < 0, page.Place(end));
        }
    }

    private void AddFitted(NurbsCurve curve)
    {
        double rounding = page.Quantum / page.Scale;
        (NurbsCurve cubic, double deviation) = curve.ToCubic(Math.Max(tolerance - rounding, tolerance / 2));
        Deviation = Math.Max(Deviation ?? 0, deviation + rounding);
        Array.ForEach(cubic.ToBeziers(), AddSpan);
    }
}
