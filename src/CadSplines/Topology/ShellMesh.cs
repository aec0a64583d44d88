using System.Collections.ObjectModel;

namespace CadSplines.Topology;

/// <summary>Triangles for the faces of a shell or a solid, which share their vertices. Immutable.</summary>
public sealed partial class ShellMesh
{
    private readonly Facet[] _facets;
    private readonly List<Vec3> _normals;
    private readonly double _leastHeight;

    /// <summary>For each face, the index of its first triangle; and then the number of triangles.</summary>
    private readonly int[] _firstTriangles;

    /// <param name="faces">The faces, with the deviations that they had before the mesh was edited.</param>
    /// <param name="mesh">Their triangles, which nobody may edit any more.</param>
    /// <param name="leastHeight">The height up to which a triangle is degenerate.</param>
    internal ShellMesh(IEnumerable<MeshedFace> faces, FacetMesh mesh, double leastHeight)
    {
        Faces = [.. faces.Select((face, i) => face with { Deviation = Math.Max(face.Deviation, mesh.Deviations[i]) })];
        _facets = mesh.ToArray();
        FacetQuality quality = new(mesh, leastHeight);
        FaultyTriangles = [.. Enumerable.Range(0, _facets.Length).Where(facet => quality.PenaltyOf(_facets[facet]) > 0)];
        _normals = mesh.Normals;
        _leastHeight = leastHeight;
        _firstTriangles = new int[Faces.Count + 1];
        Array.ForEach(_facets, facet => _firstTriangles[facet.Face + 1]++);
        for (int face = 0; face < Faces.Count; face++)
        {
            _firstTriangles[face + 1] += _firstTriangles[face];
        }

        Mesh = WithoutUnusedVertices(mesh.Points, _facets);
    }

    /// <summary>The facets of another mesh, on other vertices.</summary>
    private ShellMesh(ShellMesh other, IEnumerable<MeshedFace> faces, Point3[] vertices, List<Vec3> normals)
    {
        (Faces, Mesh, _normals) = ([.. faces], other.Mesh.WithVertices(vertices), normals);
        (_facets, _firstTriangles, _leastHeight) = (other._facets, other._firstTriangles, other._leastHeight);
        (FaultyTriangles, Edges) = (other.FaultyTriangles, other.Edges);
    }

    /// <summary>All triangles, face by face. It has no normals, since a vertex on an edge has one for each face.</summary>
    public TriangleMesh Mesh { get; }

    /// <summary>Whether each side of a triangle has another that runs back along it.</summary>
    public bool IsClosed => Edges.Open.Count == 0;

    /// <summary>The faces that could not be meshed, each with the reason. The mesh is open round them.</summary>
    public IReadOnlyDictionary<Face, string> Failures => field ??= new ReadOnlyDictionary<Face, string>(
        Faces.Where(face => face.Failure is not null).ToDictionary(face => face.Face, face => face.Failure!));

    internal IReadOnlyList<MeshedFace> Faces { get; }

    /// <summary>The largest of any face.</summary>
    internal double Deviation => Faces.Select(face => face.Deviation).DefaultIfEmpty().Max();

    internal DirectedEdges Edges { get => field ??= new DirectedEdges(Mesh.Triangles, Mesh.Vertices.Length); private init; }

    /// <summary>The indices of the triangles that are degenerate or flipped, and could not be healed.</summary>
    internal SortedSet<int> FaultyTriangles { get; private init; }

    /// <summary>The furthest that rounding has moved a vertex.</summary>
    internal double RoundOff { get; private init; }

    private Dictionary<Face, int> FaceIndices => field ??= Enumerable.Range(0, Faces.Count).ToDictionary(i => Faces[i].Face);

    /// <summary>The face that a triangle of <see cref="Mesh"/> covers.</summary>
    /// <exception cref="ArgumentOutOfRangeException">There is no such triangle.</exception>
    public Face FaceOf(int triangle) => Faces[FaceIndexOf(Guard.InRange(triangle, 0, _facets.Length - 1))].Face;

    /// <summary>The triangles of one face, with its surface's normals. A sliver may have none, if its neighbours cover it.</summary>
    /// <exception cref="ArgumentException">The face is null, or is not one of those that were meshed.</exception>
    public TriangleMesh MeshOf(Face face)
    {
        Guard.That(FaceIndices.TryGetValue(Guard.NotNull(face), out int index), nameof(face), "Expected a face of the meshed shell.");
        return MeshOf(index).Mesh;
    }

    /// <summary>The numbers of triangles and vertices.</summary>
    public override string ToString() => $"{Mesh}, {(IsClosed ? "closed" : "open")}";

    internal int FaceIndexOf(int triangle) => _facets[triangle].Face;

    /// <summary>The triangles of one face, and for each of their vertices its index in <see cref="Mesh"/>.</summary>
    internal (TriangleMesh Mesh, int[] SharedVertices) MeshOf(int face)
    {
        VertexCopies copies = new();
        Dictionary<int, int> latestCopies = [];
        List<int> shared = [];
        Triangle[] triangles = new Triangle[_firstTriangles[face + 1] - _firstTriangles[face]];
        for (int i = 0; i < triangles.Length; i++)
        {
            Facet facet = _facets[_firstTriangles[face] + i];
            triangles[i] = new(CopyOf(facet.A, facet), CopyOf(facet.B, facet), CopyOf(facet.C, facet));
        }

        return (copies.ToMesh(triangles), [.. shared]);

        int CopyOf(FacetCorner corner, in Facet facet)
        {
            Vec3 normal = _normals[corner.Normal] == Vec3.Zero ? NormalOf(facet) : _normals[corner.Normal];
            int latest = latestCopies.TryGetValue(corner.Vertex, out int known) ? known : VertexCopies.None;
            int copy = copies.WithNormal(Mesh.Vertices[corner.Vertex], normal, ref latest);
            if (copy == shared.Count)
            {
                shared.Add(corner.Vertex);
                latestCopies[corner.Vertex] = copy;
            }

            return copy;
        }
    }

    /// <summary>As <see cref="MeshOf(int)"/>, without normals, and so with each vertex once.</summary>
    internal (TriangleMesh Mesh, int[] SharedVertices) BareMeshOf(int face)
    {
        ReadOnlySpan<Triangle> whole = Mesh.Triangles[_firstTriangles[face].._firstTriangles[face + 1]];

        // A sparse set, which needs no clearing: a vertex has a number only if the list of shared ones leads back to it.
        int[] numbers = Pool<int>.Rent(Mesh.Vertices.Length), found = Pool<int>.Rent(3 * whole.Length);
        int count = 0;
        Triangle[] triangles = new Triangle[whole.Length];
        for (int i = 0; i < triangles.Length; i++)
        {
            triangles[i] = new(NumberOf(whole[i].A), NumberOf(whole[i].B), NumberOf(whole[i].C));
        }

        int[] shared = found.AsSpan(0, count).ToArray();
        Pool<int>.Return(found);
        Pool<int>.Return(numbers);
        return (TriangleMesh.Owning(Array.ConvertAll(shared, vertex => Mesh.Vertices[vertex]), triangles), shared);

        int NumberOf(int vertex)
        {
            if ((uint)numbers[vertex] >= count || found[numbers[vertex]] != vertex)
            {
                (found[count], numbers[vertex]) = (vertex, count);
                count++;
            }

            return numbers[vertex];
        }
    }

    /// <summary>The mesh under a rigid motion. Its faces are still those of the shell that was meshed.</summary>
    internal ShellMesh Placed(Transform3 motion) =>
        motion.IsIdentity ? this : new(this, Faces, MapVertices(motion.Apply), _normals.ConvertAll(motion.Apply));

    /// <summary>Numbers the vertices in the order in which the facets use them, and changes the facets to suit.</summary>
    private static TriangleMesh WithoutUnusedVertices(List<Point3> points, Facet[] facets)
    {
        int[] countAtFirstUse = new int[points.Count];
        Point3[] used = new Point3[points.Count];
        int count = 0;
        for (int i = 0; i < facets.Length; i++)
        {
            facets[i] = facets[i] with { A = Renumbered(facets[i].A), B = Renumbered(facets[i].B), C = Renumbered(facets[i].C) };
        }

        Array.Resize(ref used, count);
        return TriangleMesh.Owning(used, Array.ConvertAll(facets, facet => facet.Vertices));

        FacetCorner Renumbered(FacetCorner corner)
        {
            if (countAtFirstUse[corner.Vertex] == 0)
            {
                used[count++] = points[corner.Vertex];
                countAtFirstUse[corner.Vertex] = count;
            }

            return corner with { Vertex = countAtFirstUse[corner.Vertex] - 1 };
        }
    }

    private Point3[] MapVertices(Func<Point3, Point3> map)
    {
        Point3[] mapped = new Point3[Mesh.Vertices.Length];
        for (int i = 0; i < mapped.Length; i++)
        {
            mapped[i] = map(Mesh.Vertices[i]);
        }

        return mapped;
    }

    private Vec3 NormalOf(in Facet facet)
    {
        Point3 a = Mesh.Vertices[facet.A.Vertex];
        return (Mesh.Vertices[facet.B.Vertex] - a).Cross(Mesh.Vertices[facet.C.Vertex] - a).TryNormalize(out Vec3 unit) ? unit : Vec3.Zero;
    }
}
