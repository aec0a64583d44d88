using System.Collections.ObjectModel;

namespace CadSplines.Topology;

/// <summary>The rows of a shell's tables as objects that lead to each other.</summary>
internal sealed class ShellElements
{
    private readonly Vertex[] _vertices;
    private readonly Edge[] _edges;

    public ShellElements(Shell shell, ShellTables tables)
    {
        _vertices = [.. tables.Vertices.Select((point, i) => new Vertex(shell, i, point))];
        _edges = [.. tables.Edges.Select((row, i) => new Edge(i, _vertices[row.Start], _vertices[row.End], row.Curve))];
        Faces = Array.AsReadOnly([.. tables.Faces.Select((row, i) => new Face(i, row.Geometry, face => LoopsOf(face, row)))]);
        Vertices = Array.AsReadOnly(_vertices);
        Edges = Array.AsReadOnly(_edges);
    }

    public IReadOnlyList<Face> Faces { get; }

    public IReadOnlyList<Edge> Edges { get; }

    public IReadOnlyList<Vertex> Vertices { get; }

    private ReadOnlyCollection<IReadOnlyList<Coedge>> LoopsOf(Face face, FaceRow row) =>
        Array.AsReadOnly(Array.ConvertAll(row.Loops, IReadOnlyList<Coedge> (loop) => Array.AsReadOnly(CoedgesOf(face, loop))));

    private Coedge[] CoedgesOf(Face face, CoedgeRow[] loop)
    {
        Coedge[] coedges = new Coedge[loop.Length];
        for (int i = 0; i < loop.Length; i++)
        {
            CoedgeRow row = loop[i], next = loop[(i + 1) % loop.Length];
            Edge? edge = row.Edge is int index ? _edges[index] : null;
            coedges[i] = new(face, row.Pcurve, edge, row.IsReversed, _vertices[row.Start], _vertices[next.Start]);
            edge?.Add(coedges[i]);
        }

        return coedges;
    }
}
