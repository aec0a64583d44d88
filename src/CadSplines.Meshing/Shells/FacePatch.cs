namespace CadSplines.Meshing;

/// <summary>The triangles of one face of a shell.</summary>
/// <remarks>Its vertices are numbered on their own: first those that it shares with other faces, and then its inner ones.</remarks>
internal sealed class FacePatch
{
    public List<SharedVertex> Shared { get; } = [];

    /// <summary>The points of all vertices.</summary>
    public List<Point3> Points { get; } = [];

    public List<Vec3> Normals { get; } = [];

    /// <summary>For each normal, the parameters at which the surface has it; null where they were not needed for meshing.</summary>
    public List<Uv?> Uvs { get; } = [];

    public List<Facet> Facets { get; } = [];

    /// <summary>The deviation of the polygon, which holds even if there are no facets.</summary>
    public double Deviation { get; set; }

    /// <inheritdoc cref="MeshedFace.Gap"/>
    public double Gap { get; set; }

    /// <summary>A face that was meshed alone, and shares no vertex.</summary>
    public static FacePatch Of(Approximation<TriangleMesh> alone)
    {
        FacePatch patch = new() { Deviation = alone.Deviation };
        TriangleMesh mesh = alone.Value;
        for (int i = 0; i < mesh.Vertices.Length; i++)
        {
            patch.Points.Add(mesh.Vertices[i]);
            patch.AddNormal(mesh.Normals[i], null);
        }

        foreach ((int a, int b, int c) in mesh.Triangles)
        {
            patch.Facets.Add(new(new(a, a), new(b, b), new(c, c), Face: 0) { Deviation = alone.Deviation });
        }

        return patch;
    }

    public IEnumerable<SharedVertex> SharedCornersOfFlippedFacets() => Facets
        .Where(facet => CrossOf(facet.Vertices).Dot(facet.NormalIn(Normals)) < 0)
        .SelectMany(facet => (int[])[facet.A.Vertex, facet.B.Vertex, facet.C.Vertex])
        .Where(vertex => vertex < Shared.Count)
        .Select(vertex => Shared[vertex]);

    public int AddNormal(Vec3 normal, Uv? uv)
    {
        Normals.Add(normal);
        Uvs.Add(uv);
        return Normals.Count - 1;
    }

    private Vec3 CrossOf(Triangle triangle) => (Points[triangle.B] - Points[triangle.A]).Cross(Points[triangle.C] - Points[triangle.A]);
}
