namespace CadSplines.Topology;

/// <summary>A stated edge with the coedges that lie on it. It is cut into segments wherever one of them ends.</summary>
/// <param name="first">Its first use, which gives the curve and the vertices.</param>
internal sealed class SharedEdge(StatedCoedge first)
{
    private readonly NurbsCurve _curve = first.Curve;
    private readonly List<LocatedCoedge> _coedges = new(2);

    public long Identity => first.Edge;

    public int StatedUses { get; private set; }

    /// <summary>The distance within which one of its faces cannot tell points apart.</summary>
    public double Tolerance { get; private set; }

    /// <summary>Counts a use by a face that cannot tell points within a distance apart.</summary>
    public void AddStatedUse(double tolerance)
    {
        StatedUses++;
        Tolerance = Math.Max(Tolerance, tolerance);
    }

    public void Add(LocatedCoedge coedge) => _coedges.Add(coedge);

    /// <summary>Gives the coedges an edge for each segment, and adds those edges to a list.</summary>
    public void Join(List<PendingEdge> edges)
    {
        if (_coedges.TrueForAll(coedge => coedge.Range == coedge.Use.Curve.Domain))
        {
            JoinSegment(_curve.Domain, _coedges, edges);
            return;
        }

        (double[] lowest, double[] stations) = Stations();
        List<LocatedCoedge>?[] uses = new List<LocatedCoedge>?[stations.Length - 1];
        foreach (LocatedCoedge place in _coedges)
        {
            int from = Sorted.CountUpTo(lowest, place.Range.Start) - 1, to = Sorted.CountUpTo(lowest, place.Range.End) - 1;
            if (from == to)
            {
                place.Coedge.IsCollapsed = true;
                continue;
            }

            int[] passed = [.. Enumerable.Range(0, to - from + 1).Select(step => place.IsReversed ? to - step : from + step)];
            PendingCoedge[] parts = CoedgeCutting.Through(place.Coedge, Array.ConvertAll(passed, station => VertexAt(stations[station])));
            for (int i = 0; i < parts.Length; i++)
            {
                (uses[Math.Min(passed[i], passed[i + 1])] ??= new(2)).Add(place with { Coedge = parts[i] });
            }
        }

        for (int i = 0; i < uses.Length; i++)
        {
            JoinSegment(new Interval(stations[i], stations[i + 1]), uses[i], edges);
        }
    }

    /// <summary>There is no edge if the segment is too small for some face to have it. It is then a vertex to the others too.</summary>
    private void JoinSegment(Interval range, List<LocatedCoedge>? uses, List<PendingEdge> edges)
    {
        if (uses is not { Count: > 0 })
        {
            return;
        }

        NurbsCurve curve = range == _curve.Domain ? _curve : _curve.Trim(range);
        bool isDegenerate = StatedUses == 1 && first.Start == first.End;
        bool isVertex = (uses.Count < StatedUses || isDegenerate) && curve.Net.Box.Diagonal <= Tolerance;
        PendingEdge? edge = isVertex ? null : new(curve);
        foreach (LocatedCoedge use in uses)
        {
            use.Coedge.StatedStart = VertexAt(use.IsReversed ? range.End : range.Start);
            use.Coedge.IsCollapsed |= isVertex;
            edge?.Add(use.Coedge, use.IsReversed);
        }

        if (edge is not null)
        {
            edges.Add(edge);
        }
    }

    /// <summary>The ends of the coedges fall into clusters. For each, its lowest parameter, and that at which its vertex is put.</summary>
    private (double[] Lowest, double[] Stations) Stations()
    {
        Interval domain = _curve.Domain;
        SortedSet<double> sorted = [domain.Start, domain.End, .. _coedges.SelectMany(use => (double[])[use.Range.Start, use.Range.End])];
        double[] ends = [.. sorted];
        double[] steps = [.. ends.Skip(1).Select((end, i) => CoedgeCutting.LengthOf(_curve.PointAt, ends[i], end))];

        // However small the edge is, its two ends stay apart.
        int widest = Array.IndexOf(steps, steps.Max());
        double[] lowest = [domain.Start, .. ends.Skip(1).Where((_, i) => steps[i] > Tolerance || i == widest)];
        return (lowest, [.. lowest.Take(lowest.Length - 1), domain.End]);
    }

    private Point3 VertexAt(double t)
    {
        if (t == _curve.Domain.Start)
        {
            return first.Start;
        }

        return t == _curve.Domain.End ? first.End : _curve.PointAt(t);
    }
}
