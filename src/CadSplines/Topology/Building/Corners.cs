namespace CadSplines.Topology;

/// <summary>Finds which corners of some faces are one vertex. That follows from the edges alone, never from a distance.</summary>
/// <remarks>So two bodies that touch in a point do not share it, and the faces round each vertex form a single fan.</remarks>
internal sealed class Corners
{
    private readonly Dictionary<PendingCoedge, int> _numbers = [];
    private readonly int[] _vertexOf;

    /// <param name="faces">The faces, with all that share an edge with them.</param>
    public Corners(IEnumerable<PendingFace> faces)
    {
        PendingCoedge[] coedges = [.. faces.SelectMany(face => face.Coedges)];
        Array.ForEach(coedges, coedge => _numbers.Add(coedge, _numbers.Count));
        DisjointSets corners = new(coedges.Length);
        foreach (PendingCoedge coedge in coedges)
        {
            if (coedge.IsCollapsed)
            {
                corners.Union(_numbers[coedge], _numbers[coedge.Next]);
            }
            else if (coedge.Edge?.Uses[0] is { } first)
            {
                corners.Union(_numbers[AtStartOfEdge(coedge)], _numbers[AtStartOfEdge(first)]);
                corners.Union(_numbers[AtEndOfEdge(coedge)], _numbers[AtEndOfEdge(first)]);
            }
        }

        List<List<int>> sets = corners.Sets();
        _vertexOf = new int[coedges.Length];
        for (int vertex = 0; vertex < sets.Count; vertex++)
        {
            sets[vertex].ForEach(corner => _vertexOf[corner] = vertex);
        }

        Vertices = [.. sets.Select(set => set.ConvertAll(corner => coedges[corner]))];
    }

    /// <summary>For each vertex, the coedges that leave it.</summary>
    public IReadOnlyList<List<PendingCoedge>> Vertices { get; }

    /// <summary>The number of the vertex that a coedge leaves.</summary>
    public int StartOf(PendingCoedge coedge) => _vertexOf[_numbers[coedge]];

    /// <summary>The numbers of the vertices at the start and the end of a coedge's edge.</summary>
    public (int Start, int End) OfEdge(PendingCoedge use) => (StartOf(AtStartOfEdge(use)), StartOf(AtEndOfEdge(use)));

    private static PendingCoedge AtStartOfEdge(PendingCoedge use) => use.IsReversed ? use.Next : use;

    private static PendingCoedge AtEndOfEdge(PendingCoedge use) => use.IsReversed ? use : use.Next;
}
