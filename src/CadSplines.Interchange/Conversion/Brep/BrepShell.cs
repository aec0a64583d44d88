namespace CadSplines.Interchange;

/// <summary>A shell to be written. Its faces refer to its edges and vertices by index.</summary>
internal sealed record BrepShell(Point3[] Vertices, BrepEdge[] Edges, BrepFace[] Faces, bool IsClosed)
{
    /// <summary>The shell with only the edges and vertices that its loops use, in the order in which they do.</summary>
    public BrepShell Compact()
    {
        Dictionary<int, int> edgeNumbers = [], vertexNumbers = [];
        List<BrepEdge> edges = [];
        List<Point3> vertices = [];
        BrepFace[] faces = Array.ConvertAll(Faces, face => face with { Loops = Array.ConvertAll(face.Loops, RenumberedLoop) });
        return new BrepShell([.. vertices], [.. edges], faces, IsClosed);

        BrepCoedge[] RenumberedLoop(BrepCoedge[] loop) =>
            Array.ConvertAll(loop, step => step with { Start = VertexOf(step.Start), Edge = step.Edge is int old ? EdgeOf(old) : null });

        int EdgeOf(int old)
        {
            if (!edgeNumbers.TryGetValue(old, out int number))
            {
                edgeNumbers.Add(old, number = edges.Count);
                edges.Add(Edges[old] with { Start = VertexOf(Edges[old].Start), End = VertexOf(Edges[old].End) });
            }

            return number;
        }

        int VertexOf(int old)
        {
            if (!vertexNumbers.TryGetValue(old, out int number))
            {
                vertexNumbers.Add(old, number = vertices.Count);
                vertices.Add(Vertices[old]);
            }

            return number;
        }
    }
}
