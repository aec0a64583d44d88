namespace CadSplines.Validation.Rules;

/// <summary>Finds the spans that are shorter than a limit. For most spans the chord alone shows that they are not.</summary>
internal static class SpanLengths
{
    /// <summary>A short span is measured by so many chords. They underestimate a half circle by 0.2%.</summary>
    private const int Chords = 16;

    /// <summary>The spans of a curve that are shorter than the limit, each with its length and its start.</summary>
    public static IEnumerable<Flaw> Below(NurbsCurve curve, double limit)
    {
        KnotVector knots = curve.Knots;
        Span<Lane4> piece = stackalloc Lane4[curve.Degree + 1];
        List<Flaw> flaws = [];
        for (int span = knots.FirstSpan; span <= knots.LastSpan; span++)
        {
            Interval range = new(knots[span], knots[span + 1]);
            if (range.Length == 0)
            {
                continue;
            }

            // This chord needs no table for evaluation, which the curve would keep.
            CurveSpans.Extract(knots, curve.Net, span, piece);
            if ((piece[^1].Project() - piece[0].Project()).Length >= limit + curve.Net.Resolution)
            {
                continue;
            }

            double length = Length(curve.PointAt, range, curve.Degree, limit);
            if (length < limit)
            {
                flaws.Add(new Flaw(length, range.Start));
            }
        }

        return flaws;
    }

    /// <summary>The rows of patches that meet the face and are narrower than the limit all along. A surface of one row has none.</summary>
    public static IEnumerable<Flaw> Below(TrimmedSurface face, SurfaceDirection across, double limit)
    {
        double[] breaks = face.Surface.KnotsAlong(across).Breaks();
        if (breaks.Length <= 2)
        {
            yield break;
        }

        Interval domainAlong = face.Surface.KnotsAlong(across.Other).Domain;
        for (int i = 1; i < breaks.Length; i++)
        {
            Interval span = new(breaks[i - 1], breaks[i]);
            double width = GreatestWidth(face.Surface, across, span, limit);
            if (width < limit && KnotLine.Inside(face, across, span.Middle) is [Interval inside, ..])
            {
                yield return Flaw.OnKnotLine(width, across, span.Start, domainAlong.Clamp(inside.Middle));
            }
        }
    }

    /// <summary>The whole curve's length if that is below the limit, and otherwise null.</summary>
    public static double? CurveLengthBelow(NurbsCurve curve, double limit)
    {
        // One chord rules out most curves, and costs far less than the arc length.
        Point3 start = curve.StartPoint;
        bool endsAreApart = start.DistanceTo(curve.EndPoint) >= limit && !curve.Knots.MayJump();
        if (endsAreApart || start.DistanceTo(curve.PointAt(curve.Domain.Middle)) >= limit)
        {
            return null;
        }

        double length = curve.Length();
        return length < limit ? length : null;
    }

    /// <summary>The greatest sampled width of a row of patches. Sampling stops once the limit is reached.</summary>
    private static double GreatestWidth(NurbsSurface surface, SurfaceDirection across, Interval span, double limit)
    {
        int degree = surface.KnotsAlong(across).Degree;
        KnotVector knotsAlong = surface.KnotsAlong(across.Other);
        double greatest = 0;
        foreach (double along in KnotLine.SampleParameters(knotsAlong, [knotsAlong.Domain]).TakeWhile(_ => greatest < limit))
        {
            double width = Length((t, side) => PointOn(surface, across, t, along, side), span, degree, limit);
            greatest = Math.Max(greatest, width);
        }

        return greatest;
    }

    /// <summary>A point of a surface, as the limit from one side of the line on which it lies.</summary>
    private static Point3 PointOn(NurbsSurface surface, SurfaceDirection across, double t, double along, Side side)
    {
        int spanAcross = surface.KnotsAlong(across).SpanAt(t, side), spanAlong = surface.KnotsAlong(across.Other).SpanAt(along);
        return across == SurfaceDirection.U
            ? surface.Evaluator.Tangents(spanAcross, spanAlong, t, along).Point
            : surface.Evaluator.Tangents(spanAlong, spanAcross, along, t).Point;
    }

    /// <summary>The length of a span by its chords. Once that is known to reach the limit, a lower bound that does.</summary>
    private static double Length(Func<double, Side, Point3> pointAt, Interval span, int degree, double limit)
    {
        Point3 previous = pointAt(span.Start, Side.After);
        Point3 end = pointAt(span.End, Side.Before);
        int chords = degree > 1 ? Chords : 1;
        double length = 0;
        for (int i = 1; i < chords && length + previous.DistanceTo(end) < limit; i++)
        {
            double t = span.At((double)i / chords);
            Point3 point = t < span.End ? pointAt(t, Side.After) : end;
            length += previous.DistanceTo(point);
            previous = point;
        }

        return length + previous.DistanceTo(end);
    }
}
