namespace CadSplines.Topology;

/// <summary>A stated edge with the coedges that lie on it. It is cut into segments wherever one of them ends.</summary>
/// <param name="first">Its first use, which gives the curve and the vertices.</param>
internal sealed class SharedEdge(StatedCoedge first)
{
    private readonly NurbsCurve _curve = first.Curve;
    private readonly List<LocatedCoedge> _coedges = new(2);
    private int _statedUses;
    private double _tolerance;

    /// <summary>Counts a use by a face that cannot tell points within a distance apart.</summary>
    public void AddStatedUse(double tolerance)
    {
        _statedUses++;
        _tolerance = Math.Max(_tolerance, tolerance);
    }

    public void Add(LocatedCoedge coedge) => _coedges.Add(coedge);

    /// <summary>Cuts the coedges to the segments, and gives them an edge for each. Returns those edges.</summary>
    public List<PendingEdge> Join()
    {
        (double[] lowest, double[] stations) = Stations();
        List<(PendingCoedge Coedge, bool IsReversed)>[] uses = new List<(PendingCoedge, bool)>[stations.Length - 1];
        foreach ((PendingCoedge coedge, _, Interval range, bool isReversed) in _coedges)
        {
            int from = Sorted.CountUpTo(lowest, range.Start) - 1, to = Sorted.CountUpTo(lowest, range.End) - 1;
            if (from == to)
            {
                coedge.IsCollapsed = true;
                continue;
            }

            int[] passed = [.. Enumerable.Range(0, to - from + 1).Select(step => isReversed ? to - step : from + step)];
            Point3[] vertices = Array.ConvertAll(passed, station => VertexAt(stations[station]));
            PendingCoedge[] parts = CoedgeCutting.Through(coedge, vertices);
            for (int i = 0; i < parts.Length; i++)
            {
                parts[i].StatedStart = vertices[i];
                (uses[Math.Min(passed[i], passed[i + 1])] ??= new(2)).Add((parts[i], isReversed));
            }
        }

        List<PendingEdge> edges = new(uses.Length);
        for (int i = 0; i < uses.Length; i++)
        {
            if (uses[i] is { } ofSegment && JoinSegment(new Interval(stations[i], stations[i + 1]), ofSegment) is { } edge)
            {
                edges.Add(edge);
            }
        }

        return edges;
    }

    /// <summary>Null if the segment is too small for some face to have it. It is then a vertex to the others too.</summary>
    private PendingEdge? JoinSegment(Interval range, List<(PendingCoedge Coedge, bool IsReversed)> uses)
    {
        NurbsCurve curve = range == _curve.Domain ? _curve : _curve.Trim(range);
        bool isDegenerate = _statedUses == 1 && first.Start == first.End;
        if ((uses.Count < _statedUses || isDegenerate) && curve.Net.Box.Diagonal <= _tolerance)
        {
            uses.ForEach(use => use.Coedge.IsCollapsed = true);
            return null;
        }

        PendingEdge edge = new(curve);
        uses.ForEach(use => edge.Add(use.Coedge, use.IsReversed));
        return edge;
    }

    /// <summary>The ends of the coedges fall into clusters. For each, its lowest parameter, and that at which its vertex is put.</summary>
    private (double[] Lowest, double[] Stations) Stations()
    {
        Interval domain = _curve.Domain;
        if (_coedges.TrueForAll(coedge => coedge.Range == domain))
        {
            double[] both = [domain.Start, domain.End];
            return (both, both);
        }

        SortedSet<double> sorted = [domain.Start, domain.End, .. _coedges.SelectMany(use => (double[])[use.Range.Start, use.Range.End])];
        double[] ends = [.. sorted];
        double[] steps = [.. ends.Skip(1).Select((end, i) => CoedgeCutting.LengthOf(_curve.PointAt, ends[i], end))];

        // However small the edge is, its two ends stay apart.
        int widest = Array.IndexOf(steps, steps.Max());
        double[] lowest = [domain.Start, .. ends.Skip(1).Where((_, i) => steps[i] > _tolerance || i == widest)];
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
