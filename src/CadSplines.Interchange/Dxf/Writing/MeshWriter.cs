namespace CadSplines.Interchange.Dxf;

/// <summary>Plans a mesh as MESH entities from R2010, and before that as polyface meshes.</summary>
internal static class MeshWriter
{
    public const string Type = "MESH";

    // A polyface's counts and indices have 16 bits.
    private const int PolyfaceLimit = short.MaxValue;

    // The format allows more, but programs hold a whole entity in memory several times over.
    private const int MeshLimit = 1_000_000;

    private const int PolyfaceFlag = 64;
    private const int FaceFlags = 128;
    private const int PointFlags = 192;

    public static bool FitsPolyface(TriangleMesh mesh) => Fits(mesh, PolyfaceLimit);

    public static IEnumerable<PendingRecord> Plan(TriangleMesh mesh, DxfVersion version) =>
        version >= DxfVersion.R2010 ? Parts(mesh, MeshLimit).Select(Mesh) : Parts(mesh, PolyfaceLimit).Select(Polyface);

    private static bool Fits(TriangleMesh mesh, int limit) => mesh.Vertices.Length <= limit && mesh.Triangles.Length <= limit;

    /// <summary>Runs of triangles in their order, each with the vertices that it uses.</summary>
    private static IEnumerable<TriangleMesh> Parts(TriangleMesh mesh, int limit)
    {
        if (Fits(mesh, limit))
        {
            yield return mesh;
            yield break;
        }

        Dictionary<int, int> indices = [];
        List<Point3> vertices = [];
        List<Triangle> triangles = [];
        for (int i = 0; i < mesh.Triangles.Length; i++)
        {
            (int a, int b, int c) = mesh.Triangles[i];
            triangles.Add(new Triangle(Local(a), Local(b), Local(c)));
            if (triangles.Count == limit || vertices.Count + 3 > limit || i == mesh.Triangles.Length - 1)
            {
                yield return new TriangleMesh([.. vertices], [.. triangles]);
                (indices, vertices, triangles) = ([], [], []);
            }
        }

        int Local(int vertex)
        {
            if (!indices.TryGetValue(vertex, out int index))
            {
                index = vertices.Count;
                indices.Add(vertex, index);
                vertices.Add(mesh.Vertices[vertex]);
            }

            return index;
        }
    }

    private static PendingRecord Mesh(TriangleMesh mesh) => new(Type, pairs =>
    {
        // Version 2, no blended creases, and no subdivision, which keeps the triangles flat.
        pairs.Subclass("AcDbSubDMesh").Integer(71, 2).Integer(72, 0).Integer(91, 0).Integer(92, mesh.Vertices.Length);
        foreach (Point3 vertex in mesh.Vertices)
        {
            pairs.Point(10, vertex);
        }

        pairs.Integer(93, 4 * mesh.Triangles.Length);
        foreach ((int a, int b, int c) in mesh.Triangles)
        {
            pairs.Integer(90, 3).Integer(90, a).Integer(90, b).Integer(90, c);
        }

        // No edges, creases or overrides.
        pairs.Integer(94, 0).Integer(95, 0).Integer(90, 0);
    });

    private static PendingRecord Polyface(TriangleMesh mesh)
    {
        int points = mesh.Vertices.Length, faces = mesh.Triangles.Length;
        return new("POLYLINE", WriteHeader) { VertexCount = points + faces, WriteVertex = WriteVertex };

        void WriteHeader(PairWriter pairs) =>
            PolylineWriter.Header(pairs, "AcDbPolyFaceMesh", PolyfaceFlag).Integer(71, points).Integer(72, faces);

        void WriteVertex(PairWriter pairs, int index)
        {
            if (index < points)
            {
                pairs.Subclass("AcDbVertex").Subclass("AcDbPolyFaceMeshVertex").Point(10, mesh.Vertices[index]).Integer(70, PointFlags);
                return;
            }

            (int a, int b, int c) = mesh.Triangles[index - points];
            pairs.Subclass("AcDbFaceRecord").Point(10, Point3.Origin).Integer(70, FaceFlags);
            pairs.Integer(71, a + 1).Integer(72, b + 1).Integer(73, c + 1);
        }
    }
}
