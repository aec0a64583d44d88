namespace CadSplines;

/// <summary>The triangles of several faces on shared vertices, while they are joined and healed. For one thread.</summary>
/// <remarks>A facet never changes: an edit removes some and adds others, so an index stays valid.</remarks>
internal sealed class FacetMesh(int faceCount, int expectedFacets)
{
    private const int NoCorner = -1;

    /// <summary>Room for the edits that an ordinary mesh needs.</summary>
    private const int SpareFacets = 32;

    private readonly List<Facet> _facets = new(expectedFacets + SpareFacets);
    private readonly List<bool> _isRemoved = new(expectedFacets + SpareFacets);

    // The corners at each vertex as linked lists, where facet f has the corners 3f to 3f + 2. Most meshes never need them.
    private readonly List<int> _firstCorner = [], _nextCorner = [];

    public List<Point3> Points { get; } = [];

    /// <summary>Unit vectors, or zero where a surface has no normal.</summary>
    public List<Vec3> Normals { get; } = [];

    /// <summary>For each face, the largest <see cref="Facet.Deviation"/>, even if the edits have left it no facet.</summary>
    public double[] Deviations { get; } = new double[faceCount];

    /// <summary>The number of facets that were ever added.</summary>
    public int Count => _facets.Count;

    public Facet this[int facet] => _facets[facet];

    public bool IsRemoved(int facet) => _isRemoved[facet];

    public void Add(in Facet facet)
    {
        _facets.Add(facet);
        _isRemoved.Add(false);
        NoteDeviation(facet.Face, facet.Deviation);
    }

    public void Remove(int facet) => _isRemoved[facet] = true;

    public void NoteDeviation(int face, double deviation) => Deviations[face] = Math.Max(Deviations[face], deviation);

    /// <summary>The facets that are left, face by face.</summary>
    public Facet[] ToArray()
    {
        int[] next = new int[faceCount + 1];
        for (int i = 0; i < Count; i++)
        {
            next[_facets[i].Face + 1] += _isRemoved[i] ? 0 : 1;
        }

        for (int face = 0; face < faceCount; face++)
        {
            next[face + 1] += next[face];
        }

        Facet[] sorted = new Facet[next[faceCount]];
        for (int i = 0; i < Count; i++)
        {
            if (!_isRemoved[i])
            {
                sorted[next[_facets[i].Face]++] = _facets[i];
            }
        }

        return sorted;
    }

    /// <summary>The facets that have a vertex, latest first.</summary>
    public List<int> Round(int vertex)
    {
        LinkNewCorners();
        List<int> facets = [];
        for (int corner = _firstCorner[vertex], kept = NoCorner; corner != NoCorner; corner = _nextCorner[corner])
        {
            if (!_isRemoved[corner / 3])
            {
                facets.Add(corner / 3);
                kept = corner;
            }
            else if (kept == NoCorner)
            {
                _firstCorner[vertex] = _nextCorner[corner];
            }
            else
            {
                _nextCorner[kept] = _nextCorner[corner];
            }
        }

        return facets;
    }

    /// <summary>The facets that have a side from one vertex to another.</summary>
    public List<int> Along(int from, int to) => Round(from).FindAll(facet => _facets[facet].StartingAt(from).B.Vertex == to);

    private void LinkNewCorners()
    {
        while (_firstCorner.Count < Points.Count)
        {
            _firstCorner.Add(NoCorner);
        }

        for (int facet = _nextCorner.Count / 3; facet < Count; facet++)
        {
            (int a, int b, int c) = _facets[facet].Vertices;
            foreach (int vertex in (ReadOnlySpan<int>)[a, b, c])
            {
                _nextCorner.Add(_firstCorner[vertex]);
                _firstCorner[vertex] = _nextCorner.Count - 1;
            }
        }
    }
}
