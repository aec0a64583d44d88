namespace CadSplines.Validation.Rules;

/// <summary>Finds the spans that are shorter than a limit. Most are settled by their chord.</summary>
internal static class SpanLengths
{
    private const int Chords = 16;

    public static IEnumerable<Flaw> Below(NurbsCurve curve, double limit)
    {
        double[] breaks = curve.Knots.Breaks();
        Func<double, Side, Point3> pointAt = curve.PointAt;
        return breaks.Skip(1)
            .Select((end, i) => new Flaw(Length(pointAt, new Interval(breaks[i], end), curve.Degree, limit), breaks[i]))
            .Where(span => span.Value < limit);
    }

    /// <summary>The rows of patches that are narrower than the limit all along the face. A surface of one row has none.</summary>
    public static IEnumerable<Flaw> Below(TrimmedSurface face, SurfaceDirection across, double limit)
    {
        NurbsSurface surface = face.Surface;
        KnotVector knots = surface.KnotsAlong(across), running = surface.KnotsAlong(across.Other);
        double[] breaks = knots.Breaks();
        for (int i = 1; i < breaks.Length && breaks.Length > 2; i++)
        {
            Interval span = new(breaks[i - 1], breaks[i]);
            double widest = 0;
            foreach (double along in KnotLine.SampleParameters(running, [running.Domain]).TakeWhile(_ => widest < limit))
            {
                double width = Length((t, side) => new SurfaceSide(surface, across, t, along, side).Point, span, knots.Degree, limit);
                widest = Math.Max(widest, width);
            }

            if (widest < limit && KnotLine.Inside(face, across, span.Middle) is [Interval stretch, ..])
            {
                yield return Flaw.OnLine(widest, across, span.Start, running.Domain.Clamp(stretch.Middle));
            }
        }
    }

    /// <summary>The curve's length if that is below the limit.</summary>
    public static double? WholeBelow(NurbsCurve curve, double limit) =>
        curve.StartPoint.DistanceTo(curve.PointAt(curve.Domain.Middle)) < limit && curve.Length() is double length && length < limit
            ? length
            : null;

    private static double Length(Func<double, Side, Point3> pointAt, Interval span, int degree, double limit)
    {
        Point3 previous = pointAt(span.Start, Side.After), end = pointAt(span.End, Side.Before);
        double length = 0;
        for (int i = 1; i < Chords && degree > 1 && length + previous.DistanceTo(end) < limit; i++)
        {
            double t = span.At((double)i / Chords);
            Point3 point = t < span.End ? pointAt(t, Side.After) : end;
            (length, previous) = (length + previous.DistanceTo(point), point);
        }

        return length + previous.DistanceTo(end);
    }
}
