namespace CadSplines.Topology;

/// <summary>Finds which corners of some faces are one vertex. That follows from the edges alone, never from a distance.</summary>
/// <remarks>So two bodies that touch in a point do not share it, and the faces round each vertex form a single fan.</remarks>
internal sealed class Corners
{
    private readonly PendingCoedge[] _coedges;
    private readonly Dictionary<PendingCoedge, int> _numbers;
    private readonly int[] _vertexOf;

    /// <param name="faces">The faces, with all that share an edge with them.</param>
    public Corners(IReadOnlyList<PendingFace> faces)
    {
        _coedges = PendingFace.CoedgesOf(faces);
        _numbers = new(_coedges.Length);
        foreach (PendingCoedge coedge in _coedges)
        {
            _numbers.Add(coedge, _numbers.Count);
        }

        DisjointSets corners = new(_coedges.Length);
        foreach (PendingCoedge coedge in _coedges)
        {
            if (coedge.IsCollapsed)
            {
                corners.Union(_numbers[coedge], _numbers[coedge.Next]);
            }
            else if (coedge.Edge?.Uses[0] is { } first && first != coedge)
            {
                corners.Union(_numbers[AtStartOfEdge(coedge)], _numbers[AtStartOfEdge(first)]);
                corners.Union(_numbers[AtEndOfEdge(coedge)], _numbers[AtEndOfEdge(first)]);
            }
        }

        // A set is named by its lowest member, whose vertex is therefore known before the others ask for it.
        _vertexOf = new int[_coedges.Length];
        for (int corner = 0; corner < _vertexOf.Length; corner++)
        {
            int lowest = corners.Find(corner);
            _vertexOf[corner] = lowest == corner ? VertexCount++ : _vertexOf[lowest];
        }
    }

    public int VertexCount { get; }

    public int CoedgeCount => _coedges.Length;

    /// <summary>For each vertex, the coedges that leave it.</summary>
    public IReadOnlyList<List<PendingCoedge>> Vertices => field ??= GroupByVertex();

    /// <summary>For each vertex, the first position that is stated for it, or else the middle of its corners.</summary>
    public Point3[] Positions()
    {
        Point3[] positions = new Point3[VertexCount];
        bool[] isStated = new bool[VertexCount];
        for (int corner = _coedges.Length - 1; corner >= 0; corner--)
        {
            if (_coedges[corner].StatedStart is { } stated)
            {
                (positions[_vertexOf[corner]], isStated[_vertexOf[corner]]) = (stated, true);
            }
        }

        for (int vertex = 0; vertex < positions.Length; vertex++)
        {
            if (!isStated[vertex])
            {
                positions[vertex] = Box3.Enclosing(Vertices[vertex].Select(coedge => coedge.Image.Start)).Centre;
            }
        }

        return positions;
    }

    /// <summary>The number of the vertex that a coedge leaves.</summary>
    public int StartOf(PendingCoedge coedge) => _vertexOf[_numbers[coedge]];

    /// <summary>The numbers of the vertices at the start and the end of a coedge's edge.</summary>
    public (int Start, int End) OfEdge(PendingCoedge use) => (StartOf(AtStartOfEdge(use)), StartOf(AtEndOfEdge(use)));

    private static PendingCoedge AtStartOfEdge(PendingCoedge use) => use.IsReversed ? use.Next : use;

    private static PendingCoedge AtEndOfEdge(PendingCoedge use) => use.IsReversed ? use : use.Next;

    private List<PendingCoedge>[] GroupByVertex()
    {
        List<PendingCoedge>[] leaving = new List<PendingCoedge>[VertexCount];
        for (int corner = 0; corner < _coedges.Length; corner++)
        {
            (leaving[_vertexOf[corner]] ??= []).Add(_coedges[corner]);
        }

        return leaving;
    }
}
