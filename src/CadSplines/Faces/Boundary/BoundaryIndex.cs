namespace CadSplines;

/// <summary>Finds the nearest point in space on the boundary of one face or of many.</summary>
internal sealed class BoundaryIndex(IReadOnlyList<BoundarySpan> spans)
{
    private readonly BoxTree _boxes = new(spans.Select(span => span.Box));

    /// <summary>Whether one of the accepted spans comes within a distance of a point.</summary>
    public bool Reaches(Point3 point, double distance, Func<int, bool>? accept = null) =>
        _boxes.Any(new Box3(point, point).Inflate(distance), i =>
            MayReach(i, point, distance, accept) && spans[i].Foot(point, distance).DistanceTo(point) <= distance);

    /// <summary>The nearest point of the accepted spans, with its span's number; null if there is none within a distance.</summary>
    public (int Span, Point3 Point)? Nearest(Point3 point, double distance, Func<int, bool>? accept = null)
    {
        (int, Point3)? nearest = null;
        foreach (int i in _boxes.Near(point, distance))
        {
            if (!MayReach(i, point, distance, accept))
            {
                continue;
            }

            Point3 foot = spans[i].Foot(point, nearEnough: 0);
            if (foot.DistanceTo(point) <= distance)
            {
                nearest = (i, foot);
                distance = foot.DistanceTo(point);
            }
        }

        return nearest;
    }

    /// <summary>The distance from a point to the nearest span.</summary>
    public double DistanceTo(Point3 point) => _boxes.LeastDistance(point, i => spans[i].Foot(point, nearEnough: 0).DistanceTo(point));

    /// <summary>The distance from a point to the nearest span, or 0 if it is within a threshold, which is quicker to tell.</summary>
    public double DistanceBeyond(Point3 point, double threshold) => Reaches(point, threshold) ? 0 : DistanceTo(point);

    private bool MayReach(int span, Point3 point, double distance, Func<int, bool>? accept) =>
        (accept is null || accept(span)) && spans[span].LeastDistanceTo(point) <= distance;
}
