namespace CadSplines.Interchange;

/// <summary>A shell to be written. Its faces refer to its edges and vertices by index.</summary>
internal sealed record BrepShell(Point3[] Vertices, BrepEdge[] Edges, BrepFace[] Faces, bool IsClosed)
{
    /// <summary>The shell with only the edges and vertices that its loops use, in the order in which they do.</summary>
    /// <remarks>The faces' loops are taken over, and renumbered in place.</remarks>
    public static BrepShell Compact(Point3[] allVertices, BrepEdge[] allEdges, BrepFace[] faces, bool isClosed)
    {
        int?[] edgeNumbers = new int?[allEdges.Length], vertexNumbers = new int?[allVertices.Length];
        List<BrepEdge> edges = new(allEdges.Length);
        List<Point3> vertices = new(allVertices.Length);
        foreach (BrepFace face in faces)
        {
            foreach (BrepCoedge[] loop in face.Loops)
            {
                foreach (ref BrepCoedge step in loop.AsSpan())
                {
                    step = step with { Start = VertexOf(step.Start), Edge = step.Edge is int old ? EdgeOf(old) : null };
                }
            }
        }

        return new BrepShell([.. vertices], [.. edges], faces, isClosed);

        int EdgeOf(int old)
        {
            if (edgeNumbers[old] is not int number)
            {
                edgeNumbers[old] = number = edges.Count;
                BrepEdge edge = allEdges[old];
                (int start, int end) = (VertexOf(edge.Start), VertexOf(edge.End));
                edges.Add((start, end) == (edge.Start, edge.End) ? edge : edge with { Start = start, End = end });
            }

            return number;
        }

        int VertexOf(int old)
        {
            if (vertexNumbers[old] is not int number)
            {
                vertexNumbers[old] = number = vertices.Count;
                vertices.Add(allVertices[old]);
            }

            return number;
        }
    }
}
