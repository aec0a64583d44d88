namespace CadSplines;

/// <summary>Trims a curve at points, as the curve of an edge is trimmed at its vertices.</summary>
internal static class CurveTrimming
{
    /// <summary>A point this near to a curve's end, as a fraction of the curve's size, is that end. A trim would leave a sliver.</summary>
    private const double RelativeEndTolerance = 1e-3;

    /// <summary>A curve whose ends are within this fraction of its size goes round, although it leaves a gap.</summary>
    private const double WidestGapOfRing = 0.5;

    /// <summary>The part of a curve that runs from one point to another. The curve may be longer, or run the other way.</summary>
    /// <param name="curve">The curve. A closed one is followed forwards.</param>
    /// <param name="start">The point at which the part starts.</param>
    /// <param name="end">The point at which it ends.</param>
    /// <param name="resolution">The distance within which points are one, however small the curve is.</param>
    /// <returns>One piece; two if the part crosses the seam of a closed curve; none if it has no length.</returns>
    public static NurbsCurve[] Between(NurbsCurve curve, Point3 start, Point3 end, double resolution)
    {
        double tolerance = Math.Max(RelativeEndTolerance * curve.Net.Box.Diagonal, resolution);
        Interval domain = curve.Domain;
        bool isClosed = curve.IsClosedWithin(tolerance);
        bool isRingWithGap = !isClosed && curve.IsClosedWithin(WidestGapOfRing * curve.Net.Box.Diagonal);
        if (isRingWithGap && start == end)
        {
            return [curve];
        }

        double from = curve.StartPoint.DistanceTo(start) <= tolerance ? domain.Start : curve.ClosestPoint(start).Parameter;
        double to = curve.EndPoint.DistanceTo(end) <= tolerance ? domain.End : curve.ClosestPoint(end).Parameter;
        if (from == domain.Start && to == domain.End)
        {
            return [curve];
        }

        if (from < to)
        {
            return [curve.Trim(new Interval(from, to))];
        }

        if (isClosed)
        {
            Interval[] acrossSeam = [new(from, domain.End), new(domain.Start, to)];
            return [.. acrossSeam.Where(part => part.Length > 0).Select(curve.Trim)];
        }

        return from > to ? [curve.Trim(new Interval(to, from)).Reverse()] : [];
    }
}
