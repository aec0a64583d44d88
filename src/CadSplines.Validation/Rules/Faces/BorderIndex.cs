namespace CadSplines.Validation.Rules;

/// <summary>Finds the nearest point among the borders of one face or of many.</summary>
internal sealed class BorderIndex(IReadOnlyList<BorderSpan> spans)
{
    private readonly BoxTree _boxes = new(spans.Select(span => span.Box));

    /// <summary>Whether one of the accepted spans comes within a distance of a point.</summary>
    public bool Reaches(Point3 point, double distance, Func<int, bool>? accept = null) =>
        _boxes.Any(new Box3(point, point).Inflate(distance), i => (accept?.Invoke(i) ?? true)
            && spans[i].OffChord(point) - spans[i].Sag <= distance
            && spans[i].Foot(point, distance).DistanceTo(point) <= distance);

    /// <summary>The nearest point of the accepted spans, with its span's number; null if there is none within a distance.</summary>
    public (int Span, Point3 Point)? Nearest(Point3 point, double distance, Func<int, bool>? accept = null)
    {
        (int, Point3)? nearest = null;
        foreach (int i in _boxes.Near(point, distance))
        {
            if ((accept?.Invoke(i) ?? true) && spans[i].OffChord(point) - spans[i].Sag <= distance
                && spans[i].Foot(point, enough: 0) is var foot && foot.DistanceTo(point) <= distance)
            {
                (nearest, distance) = ((i, foot), foot.DistanceTo(point));
            }
        }

        return nearest;
    }

    /// <summary>The distance from a point to the nearest span, or 0 if it is within a positive threshold.</summary>
    public double DistanceBeyond(Point3 point, double threshold)
    {
        if (Reaches(point, threshold))
        {
            return 0;
        }

        // Widening the search in steps keeps it to the spans that matter.
        double most = point.DistanceTo(spans[0].Start);
        for (double reach = Math.Max(threshold, Real.Epsilon * most) * 8; reach < most; reach *= 8)
        {
            if (Nearest(point, reach) is { } near)
            {
                return near.Point.DistanceTo(point);
            }
        }

        return Nearest(point, most)?.Point.DistanceTo(point) ?? most;
    }
}
