namespace CadSplines.Interchange;

/// <summary>The triangles of one face, and their place in the mesh of its shell.</summary>
/// <param name="Mesh">The triangles, with normals if the format takes those.</param>
/// <param name="Deviation">How far they lie from the face.</param>
/// <param name="Whole">The mesh of the shell; <paramref name="Mesh"/> itself if it was meshed alone, or shares by position.</param>
internal sealed record FaceMesh(TriangleMesh Mesh, double Deviation, TriangleMesh Whole)
{
    /// <summary>For each vertex of <see cref="Mesh"/>, the one of <see cref="Whole"/> that stands for all copies of it.</summary>
    public int[] SharedVertices { get => field ??= FirstAtEachPoint(Mesh); init; }

    /// <summary>The body with which the face was meshed; null if it was meshed alone.</summary>
    public Body? Body { get; init; }

    /// <summary>The triangles on the vertices of <see cref="Whole"/>.</summary>
    public Triangle[] SharedTriangles()
    {
        int[] shared = SharedVertices;
        return Array.ConvertAll(Mesh.Triangles.ToArray(), t => new Triangle(shared[t.A], shared[t.B], shared[t.C]));
    }

    private static int[] FirstAtEachPoint(TriangleMesh mesh)
    {
        Dictionary<Point3, int> firsts = new(mesh.Vertices.Length);
        return [.. mesh.Vertices.ToArray().Select((point, i) => firsts.TryGetValue(point, out int first) ? first : firsts[point] = i)];
    }
}
