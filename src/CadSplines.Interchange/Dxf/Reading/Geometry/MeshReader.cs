namespace CadSplines.Interchange.Dxf;

/// <summary>Reads 3DFACE and MESH, and makes the triangles of every kind of mesh.</summary>
internal static class MeshReader
{
    public static void ReadFace(Groups groups, SourceEntity entity)
    {
        Point3[] corners = Corners(groups);
        Add(corners, [[.. Enumerable.Range(0, corners.Length)]], entity);
        entity.Dropped |= groups.Integer(70, 0) != 0 ? Dropped.HiddenEdges : 0;
    }

    /// <summary>The corners of a 3DFACE, SOLID or TRACE. A triangle repeats its third, or leaves the fourth out.</summary>
    public static Point3[] Corners(Groups groups)
    {
        Point3[] three = [groups.Point(10, "first corner"), groups.Point(11, "second corner"), groups.Point(12, "third corner")];
        Point3 fourth = groups.IndexOf(13) < 0 && groups.IndexOf(23) < 0 ? three[2] : groups.Point(13, "fourth corner");
        return fourth == three[2] ? three : [.. three, fourth];
    }

    public static void ReadMesh(Groups groups, SourceEntity entity)
    {
        List<Point3> vertices = [];
        foreach (Groups vertex in groups.Before(93).Split(10))
        {
            vertices.Add(vertex.Point(10, "vertex"));
        }

        // Each face is its number of corners and then the corners, all under code 90.
        List<int[]> faces = [];
        ReadOnlySpan<Pair> list = groups.After(93).Before(94).Before(95).Pairs;
        int statedLength = groups.Integer(93, 0);
        list = list[..Math.Max(0, Math.Min(list.Length, statedLength))];
        while (!list.IsEmpty)
        {
            int count = groups.Record.Integer(list[0]);
            if (count < 0 || count >= list.Length)
            {
                string message = Invariant($"Face {faces.Count} states {count} corners, but {list.Length - 1} numbers follow.");
                throw new BrokenRecordException(DiagnosticCodes.StatedCount, message);
            }

            faces.Add(Array.ConvertAll(list.Slice(1, count).ToArray(), groups.Record.Integer));
            list = list[(1 + count)..];
        }

        Add([.. vertices], faces, entity);
        if (groups.Before(93).Integer(91, 0) > 0)
        {
            entity.Approximate("it is smoothed by subdivision, and its control mesh is read");
        }
    }

    /// <summary>Gives the entity a mesh of the faces, whose corners count from 0; or the reason why it has none.</summary>
    public static void Add(ReadOnlySpan<Point3> vertices, List<int[]> faces, SourceEntity entity)
    {
        List<Triangle> triangles = [];
        for (int i = 0, count = vertices.Length; i < faces.Count; i++)
        {
            if (Array.Exists(faces[i], corner => corner < 0 || corner >= count))
            {
                entity.Break(DiagnosticCodes.Reference, Invariant($"Face {i} has a corner that is none of the {count} vertices."));
                return;
            }

            if (!EarClipping.Triangulate(vertices, faces[i], triangles))
            {
                entity.Approximate("faces that cross themselves or have very many corners are filled as fans");
            }
        }

        if (triangles.Count == 0)
        {
            entity.Skip("it has no face of three corners or more", isGeometry: !vertices.IsEmpty);
            return;
        }

        entity.Geometry.Add(new MeshEntity(new TriangleMesh(vertices, [.. triangles])));
        if (faces.Exists(face => face.Length < 3))
        {
            entity.Approximate("its faces of one or two corners are left out");
        }
    }
}
