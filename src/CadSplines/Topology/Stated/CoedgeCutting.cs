namespace CadSplines.Topology;

/// <summary>Cuts free coedges at points in space.</summary>
internal static class CoedgeCutting
{
    /// <summary>Looking at so many points is quicker than finding the box of a coedge.</summary>
    private const int MostPointsLookedAt = 8;

    /// <summary>The length of a stretch of a curve, roughly. It is taken by way of the middle, since the stretch may be closed.</summary>
    public static double LengthOf(Func<double, Point3> pointAt, double from, double to)
    {
        Point3 middle = pointAt((from + to) / 2);
        return pointAt(from).DistanceTo(middle) + middle.DistanceTo(pointAt(to));
    }

    /// <summary>One part for each step from a vertex to the next, whatever their distances. The first and the last are its ends.</summary>
    public static PendingCoedge[] Through(PendingCoedge coedge, Point3[] vertices)
    {
        if (vertices.Length == 2)
        {
            return [coedge];
        }

        TrimImage image = coedge.Image;
        Interval domain = image.Pcurve.Domain;
        double[] cuts = new double[vertices.Length - 2];
        double previous = domain.Start;
        for (int i = 0; i < cuts.Length; i++)
        {
            // Across a wide gap the feet may be out of order. The rest of the coedge is then shared out evenly.
            double foot = image.ParameterOf(image.Nearest(vertices[i + 1]));
            bool isInOrder = foot > previous && foot < domain.End;
            cuts[i] = isInOrder ? foot : previous + ((domain.End - previous) / (cuts.Length - i + 1));
            previous = cuts[i];
        }

        return coedge.Cut(cuts);
    }

    /// <summary>The parts between those of some points that lie beside a coedge, and clear of its ends and of each other.</summary>
    /// <param name="coedge">The coedge.</param>
    /// <param name="points">The points.</param>
    /// <param name="reach">How far from the coedge a point may be.</param>
    /// <param name="tolerance">The length of the shortest part.</param>
    public static PendingCoedge[] Beside(PendingCoedge coedge, BoxTree points, double reach, double tolerance)
    {
        TrimImage image = coedge.Image;

        // Two sides of a seam mostly end together.
        if (points.Count <= MostPointsLookedAt && !Enumerable.Range(0, points.Count).Any(IsClearOfEnds))
        {
            return [coedge];
        }

        Interval domain = image.Pcurve.Domain;
        IEnumerable<(double Parameter, double Distance)> feet =
            from index in points.Touching(Box3.Enclosing(image.Spans.Select(span => span.Box)).Inflate(reach))
            let foot = image.NearestWithin(points[index].Min, reach)
            where foot is not null
            select (image.ParameterOf(foot.Value), foot.Value.Distance);
        List<double> cuts = [];
        foreach ((double t, double distance) in feet.OrderBy(foot => foot.Parameter))
        {
            // A point that misses the coedge by some distance may miss its end by as much.
            double shortest = Math.Max(tolerance, 2 * distance);
            double previous = cuts.Count > 0 ? cuts[^1] : domain.Start;
            if (LengthOf(image.PointAt, previous, t) > shortest && LengthOf(image.PointAt, t, domain.End) > shortest)
            {
                cuts.Add(t);
            }
        }

        return coedge.Cut(cuts);

        bool IsClearOfEnds(int index) =>
            Math.Min(points[index].Min.DistanceTo(image.Start), points[index].Min.DistanceTo(image.End)) > tolerance / 2;
    }
}
