namespace CadSplines.Interchange;

/// <summary>The sides of triangles, in one mesh or several, that have none running back along them.</summary>
internal sealed class OpenEdges
{
    /// <summary>Holes up to this fraction of a mesh's area leave it nearly closed. A box without a lid, at a fifth, is not.</summary>
    private const double MostHoleFraction = 0.1;

    /// <summary>Enough edges to tell cracks from borders, at a cost that stays linear.</summary>
    private const int CrackSamples = 32;

    /// <summary>Pairs of sides, by their ends, and how many more run that way than back.</summary>
    private readonly Dictionary<(Point3 From, Point3 To), int> _surplus = [];

    private readonly List<(Point3 From, Point3 To)> _added = [];
    private readonly List<TriangleMesh> _meshes = [];

    /// <summary>The sides that are open, in the order in which they were added.</summary>
    private List<(Point3 From, Point3 To)> Edges => field ??= [.. _added.Distinct().SelectMany(Unmatched)];

    public int Count => Edges.Count;

    /// <summary>Adds the sides that are open within a mesh. They may match those of other meshes by their ends' positions.</summary>
    public void Add(TriangleMesh mesh, DirectedEdges edges, Func<Point3, Point3> asWritten)
    {
        _meshes.Add(mesh);
        foreach ((int start, int end) in edges.Open)
        {
            (Point3 from, Point3 to) = (asWritten(mesh.Vertices[start]), asWritten(mesh.Vertices[end]));
            _added.Add((from, to));
            _surplus[(from, to)] = SurplusOf(from, to) + 1;
            _surplus[(to, from)] = SurplusOf(to, from) - 1;
        }
    }

    /// <summary>A point on each of the longest chains of open edges.</summary>
    public IEnumerable<Point3> Places(int most) => Chains()
        .OrderByDescending(chain => chain.Sum(edge => edge.From.DistanceTo(edge.To))).Take(most)
        .Select(chain => Point3.Lerp(chain[0].From, chain[0].To, 0.5));

    /// <summary>Whether the holes are small beside the meshes, or most open edges have another within a distance, across a crack.</summary>
    public bool IsNearlyClosed(double crackWidth)
    {
        int step = 1 + (Count / CrackSamples);
        int[] samples = [.. Enumerable.Range(0, Count).Where(i => i % step == 0)];
        bool isMostlyCracks = 4 * samples.Count(i => HasEdgeBeside(i, crackWidth)) > 3 * samples.Length;
        return isMostlyCracks || Chains().Sum(AreaWithin) <= MostHoleFraction * _meshes.Sum(mesh => mesh.Area());
    }

    private static double AreaWithin(List<(Point3 From, Point3 To)> chain)
    {
        Point3 origin = chain[0].From;
        return chain.Aggregate(Vec3.Zero, (sum, edge) => sum + (edge.From - origin).Cross(edge.To - origin)).Length / 2;
    }

    private int SurplusOf(Point3 from, Point3 to) => _surplus.TryGetValue((from, to), out int surplus) ? surplus : 0;

    private IEnumerable<(Point3 From, Point3 To)> Unmatched((Point3 From, Point3 To) side) =>
        Enumerable.Repeat(side, Math.Max(0, _surplus[side]));

    /// <summary>An edge's own neighbours in its chain are half its length from its middle, so the distance is kept below that.</summary>
    private bool HasEdgeBeside(int index, double distance)
    {
        (Point3 from, Point3 to) = Edges[index];
        Point3 middle = Point3.Lerp(from, to, 0.5);
        double reach = Math.Min(distance, from.DistanceTo(to) / 4);
        return Edges.Where((_, i) => i != index)
            .Any(edge => new Segment(edge.From - middle, edge.To - middle).DistanceTo(Vec3.Zero) <= reach);
    }

    private IEnumerable<List<(Point3 From, Point3 To)>> Chains()
    {
        DisjointSets chains = new(Count);
        Dictionary<Point3, int> firstAt = [];
        for (int i = 0; i < Count; i++)
        {
            foreach (Point3 end in (ReadOnlySpan<Point3>)[Edges[i].From, Edges[i].To])
            {
                chains.Union(i, firstAt.TryGetValue(end, out int first) ? first : firstAt[end] = i);
            }
        }

        return chains.Sets().Select(chain => chain.ConvertAll(i => Edges[i]));
    }
}
