namespace CadSplines.Meshing;

/// <summary>The triangles of one face of a shell. Whatever the geometry does, their boundary is exactly the face's polygon.</summary>
/// <remarks>Its vertices are numbered on their own: first those that it shares with other faces, and then its inner ones.</remarks>
internal sealed class FacePatch
{
    private const int Unnumbered = -1;

    public List<SharedVertex> Shared { get; } = [];

    /// <summary>The points of all vertices.</summary>
    public List<Point3> Points { get; } = [];

    public List<Vec3> Normals { get; } = [];

    /// <summary>For each normal, the parameters at which the surface has it; null where they were not needed for meshing.</summary>
    public List<Uv?> Uvs { get; } = [];

    public List<Facet> Facets { get; } = [];

    public double Deviation { get; set; }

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
            patch.Facets.Add(new(new(a, a), new(b, b), new(c, c), Face: 0));
        }

        return patch;
    }

    /// <param name="polygon">The face's polygon.</param>
    /// <param name="shared">For each of its vertices, the one that stands for it in the shell's mesh.</param>
    /// <param name="triangles">Its triangulation, if it has one.</param>
    public static FacePatch Of(Polygon polygon, List<SharedVertex> shared, FaceTriangles? triangles)
    {
        FacePatch patch = new();
        int[] numbers = patch.Number(shared);
        Crevices crevices = new(patch.Points);
        foreach ((int from, int to) in polygon.Sides())
        {
            crevices.Require(numbers[from], numbers[to]);
        }

        if (triangles is not null)
        {
            patch.Add(triangles, numbers, crevices);
        }

        if (!crevices.IsEmpty)
        {
            patch.Fill(crevices, polygon, numbers);
        }

        return patch;
    }

    private int[] Number(List<SharedVertex> vertices)
    {
        Dictionary<SharedVertex, int> numbers = new(vertices.Count);
        foreach (SharedVertex vertex in vertices.Where(vertex => !numbers.ContainsKey(vertex)))
        {
            numbers.Add(vertex, Shared.Count);
            Shared.Add(vertex);
            Points.Add(vertex.Point);
        }

        return [.. vertices.Select(vertex => numbers[vertex])];
    }

    /// <summary>Adds the triangles that are inside, but for those with two corners in one vertex, as at a pole.</summary>
    private void Add(FaceTriangles triangles, int[] polygonNumbers, Crevices crevices)
    {
        Triangulation plane = triangles.InPlane;
        FacetCorner[] corners = Array.ConvertAll(triangles.Points, _ => new FacetCorner(Unnumbered, Unnumbered));
        for (int i = 0; i < polygonNumbers.Length; i++)
        {
            corners[triangles.PolygonVertices[i]] = new(polygonNumbers[i], Unnumbered);
        }

        for (int triangle = 0; triangle < plane.TriangleCount; triangle++)
        {
            if (!plane.IsInside(triangle))
            {
                continue;
            }

            int first = Triangulation.FirstEdgeOf(triangle);
            Facet facet = new(CornerAt(first), CornerAt(first + 1), CornerAt(first + 2), Face: 0);
            if (!facet.IsCollapsed)
            {
                Facets.Add(facet);
            }

            for (int edge = first; edge < first + 3; edge++)
            {
                if (!plane.IsInside(plane.Neighbour(edge)))
                {
                    crevices.Cover(corners[plane.From(edge)].Vertex, corners[plane.To(edge)].Vertex);
                }
            }
        }

        FacetCorner CornerAt(int edge)
        {
            int vertex = plane.From(edge);
            ref FacetCorner corner = ref corners[vertex];
            if (corner.Vertex == Unnumbered)
            {
                corner = corner with { Vertex = Points.Count };
                Points.Add(triangles.Points[vertex]);
            }

            Vec3 normal = triangles.NormalAt(edge);
            if (corner.Normal == Unnumbered || Normals[corner.Normal] != normal)
            {
                corner = corner with { Normal = AddNormal(normal, triangles.UvOf?.Invoke(vertex)) };
            }

            return corner;
        }
    }

    private void Fill(Crevices crevices, Polygon polygon, int[] polygonNumbers)
    {
        int[] normalOf = new int[Points.Count];
        foreach (FacetCorner corner in Facets.SelectMany(facet => (FacetCorner[])[facet.A, facet.B, facet.C]))
        {
            normalOf[corner.Vertex] = corner.Normal;
        }

        for (int i = 0; i < polygonNumbers.Length; i++)
        {
            normalOf[polygonNumbers[i]] = AddNormal(polygon.Vertices[i].Normal, null);
        }

        foreach (((int a, int b, int c), double height) in crevices.Fill())
        {
            Facets.Add(new(new(a, normalOf[a]), new(b, normalOf[b]), new(c, normalOf[c]), Face: 0) { Shift = height });
        }
    }

    private int AddNormal(Vec3 normal, Uv? uv)
    {
        Normals.Add(normal);
        Uvs.Add(uv);
        return Normals.Count - 1;
    }
}
