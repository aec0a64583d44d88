namespace CadSplines;

/// <summary>An end of an open chain, on the perimeter of the domain.</summary>
/// <param name="Chain">The chain.</param>
/// <param name="Number">Its number among the face's chains.</param>
/// <param name="IsStart">Which end it is.</param>
/// <param name="Position">Its position on the perimeter, as <see cref="DomainWalk"/> counts it.</param>
internal sealed record ChainEnd(EdgeChain Chain, int Number, bool IsStart, double Position)
{
    /// <summary>Ends are close together within this fraction of the distance that their chains go from them.</summary>
    private const double CloseFraction = 0.05;

    /// <summary>An end is compared with so many of a group. Only a damaged surface has more ends in one place.</summary>
    private const int MostCompared = 16;

    private double? _reach;

    private Uv Point => IsStart ? Chain.Start : Chain.End;

    /// <summary>The ends anticlockwise round the perimeter. Positions rise, but for rounding, and may pass the first corner.</summary>
    /// <remarks>
    /// Where a hole touches a seam two ends are one point, and rounding decides which position is less. But chains do not cross, so they
    /// leave a square round that point in the order of their ends, and there they are far apart.
    /// </remarks>
    public static ChainEnd[] InOrder(ChainEnd[] ends, UvBox domain)
    {
        UvMetric metric = UvMetric.InUnitsOf(domain.Max - domain.Min);
        List<List<ChainEnd>> groups = [];
        foreach (ChainEnd end in ends.OrderBy(end => end.Position))
        {
            bool follows = groups.Count > 0 && end.Position - groups[^1][0].Position < 1;
            if (follows && end.IsCloseTo(groups[^1], metric))
            {
                groups[^1].Add(end);
            }
            else
            {
                groups.Add([end]);
            }
        }

        // A group may lie round the first corner.
        if (groups.Count > 1 && groups[0].TrueForAll(end => end.IsCloseTo(groups[^1], metric)))
        {
            groups[^1].AddRange(groups[0].Select(end => end with { Position = end.Position + DomainWalk.Perimeter }));
            groups.RemoveAt(0);
        }

        return [.. groups.SelectMany(group => group.Count == 1 ? group : ByDeparture(group, metric))];
    }

    private static List<ChainEnd> ByDeparture(List<ChainEnd> group, UvMetric metric)
    {
        Uv centre = group[0].Point;
        double radius = group.Min(end => end.Reach(metric)) / 2;
        Point2 along = UnitArc.PointAt(Math.Floor(group[0].Position) * UnitArc.QuarterTurn);
        Vec3 backwards = new(-along.X, -along.Y, 0);
        List<ChainEnd> ordered = [.. group.OrderBy(end => AngleFromBackwards(metric.Scaled(end.Exit(centre, radius, metric) - centre)))];
        for (int i = 1; i < ordered.Count; i++)
        {
            if (SlitEnds.AreSwapped(ordered[i - 1], ordered[i], metric))
            {
                ordered.Reverse(i - 1, 2);
            }
        }

        return ordered;

        double AngleFromBackwards(Vec3 departure) => Math.Atan2(Math.Abs(backwards.Cross(departure).Z), backwards.Dot(departure));
    }

    /// <summary>Half the side of the square round one point that another lies on.</summary>
    private static double SquareDistance(Uv from, Uv to, UvMetric metric)
    {
        Vec3 step = metric.Scaled(to - from);
        return Math.Max(Math.Abs(step.X), Math.Abs(step.Y));
    }

    private bool IsCloseTo(List<ChainEnd> group, UvMetric metric) => group.Take(MostCompared).All(other => IsCloseTo(other, metric));

    private bool IsCloseTo(ChainEnd other, UvMetric metric)
    {
        // No chain goes further than across the domain.
        double apart = SquareDistance(Point, other.Point, metric);
        return apart < CloseFraction && apart < CloseFraction * Math.Min(Reach(metric), other.Reach(metric));
    }

    /// <summary>How far the chain goes from this end. It is measured once, since all ends of a face have the same metric.</summary>
    private double Reach(UvMetric metric) =>
        _reach ??= Samples().Max(sample => SquareDistance(Point, sample.Pcurve.UvAt(sample.T), metric));

    /// <summary>Where the chain first leaves a square.</summary>
    private Uv Exit(Uv centre, double radius, UvMetric metric)
    {
        (NurbsCurve? Pcurve, double T) inside = default;
        foreach ((NurbsCurve pcurve, double t) in Samples())
        {
            if (Beyond(t) > 0)
            {
                return pcurve.UvAt(pcurve == inside.Pcurve ? Bracket.Root(Beyond, inside.T, t) : t);
            }

            inside = (pcurve, t);

            double Beyond(double at) => SquareDistance(centre, pcurve.UvAt(at), metric) - radius;
        }

        return Point;
    }

    /// <summary>Places along the chain from this end, a few to each span.</summary>
    private IEnumerable<(NurbsCurve Pcurve, double T)> Samples()
    {
        IEnumerable<(NurbsCurve, double)> forwards =
            from pcurve in Chain.Loop.Edges.Select(edge => edge.Curve)
            from piece in Enumerable.Range(0, pcurve.Knots.Spans.Count)
            from step in Enumerable.Range(0, pcurve.Degree + 1)
            select (pcurve, pcurve.Knots.Spans.DomainOf(piece).At((double)step / pcurve.Degree));
        return IsStart ? forwards : forwards.Reverse();
    }
}
