namespace CadSplines.Meshing.Tests;

/// <summary>What a mesh is, found by dense sampling and brute force.</summary>
internal static class MeshMeasures
{
    /// <summary>Meshes a face and holds the result to all that is promised of any mesh.</summary>
    public static TriangleMesh Checked(TrimmedSurface face, double tolerance, MeshOptions options = null)
    {
        (TriangleMesh mesh, double deviation) = face.ToMesh(tolerance, options);
        Assert.InRange(deviation, 0, tolerance);
        Assert.InRange(FromFace(face, mesh, deviation), 0, deviation);
        Assert.InRange(ToFace(face, mesh), 0, deviation + (1e-9 * mesh.Bounds().Diagonal));
        Assert.All(mesh.Normals.ToArray(), normal => Assert.Equal(1, normal.Length, 9));
        Assert.All(mesh.Triangles.ToArray(), t => Assert.True(Cross(mesh, t).Length > 0));
        return mesh;
    }

    public static Vec3 Cross(TriangleMesh mesh, Triangle t) =>
        (mesh.Vertices[t.B] - mesh.Vertices[t.A]).Cross(mesh.Vertices[t.C] - mesh.Vertices[t.A]);

    public static int FaceDown(TriangleMesh mesh) =>
        mesh.Triangles.ToArray().Count(t => Cross(mesh, t).Dot(mesh.Normals[t.A] + mesh.Normals[t.B] + mesh.Normals[t.C]) <= 0);

    public static IEnumerable<(int From, int To)> Edges(TriangleMesh mesh) =>
        mesh.Triangles.ToArray().SelectMany(t => new[] { (t.A, t.B), (t.B, t.C), (t.C, t.A) });

    /// <summary>The edges that no triangle runs along in the other direction. It fails if two run along one in the same.</summary>
    public static (Point3 From, Point3 To)[] Open(params TriangleMesh[] meshes)
    {
        (Point3 From, Point3 To)[] edges = [.. meshes.SelectMany(mesh =>
            Edges(mesh).Select(edge => (Rounded(mesh.Vertices[edge.From]), Rounded(mesh.Vertices[edge.To]))))];
        HashSet<(Point3, Point3)> all = [.. edges];
        Assert.Equal(edges.Length, all.Count);
        return [.. edges.Where(edge => !all.Contains((edge.To, edge.From)))];

        static Point3 Rounded(Point3 point) => new(Math.Round(point.X, 10), Math.Round(point.Y, 10), Math.Round(point.Z, 10));
    }

    /// <summary>Those of some points that are further than a distance from every triangle. Successive points should be close.</summary>
    public static IEnumerable<Point3> Beyond(TriangleMesh mesh, double distance, IEnumerable<Point3> points)
    {
        Point3[][] triangles =
            [.. mesh.Triangles.ToArray().Select(t => new[] { mesh.Vertices[t.A], mesh.Vertices[t.B], mesh.Vertices[t.C] })];
        Box3[] boxes = [.. triangles.Select(corners => Box3.Around(corners).Inflate(distance))];
        int last = 0;
        foreach (Point3 point in points)
        {
            int near = Distance(point, triangles[last]) <= distance ? last : 0;
            while (near < boxes.Length && !(boxes[near].Contains(point) && Distance(point, triangles[near]) <= distance))
            {
                near++;
            }

            last = near % boxes.Length;
            if (near == boxes.Length)
            {
                yield return point;
            }
        }
    }

    private static double ToFace(TrimmedSurface face, TriangleMesh mesh)
    {
        Random random = new(1);
        return Enumerable.Range(0, 400).Max(i =>
        {
            Triangle t = mesh.Triangles[random.Next(mesh.Triangles.Length)];
            Point3 onSide = Point3.Lerp(mesh.Vertices[t.A], mesh.Vertices[t.B], random.NextDouble());
            Point3 point = Point3.Lerp(onSide, mesh.Vertices[t.C], i % 2 * random.NextDouble());
            SurfacePoint foot = face.Surface.ClosestPoint(point);
            return face.Contains(foot.U, foot.V) ? foot.Distance : face.ClosestPoint(point).Distance;
        });
    }

    /// <summary>The largest distance of a sample from the mesh; infinite if one is beyond reach.</summary>
    private static double FromFace(TrimmedSurface face, TriangleMesh mesh, double reach)
    {
        NurbsSurface surface = face.Surface;
        IEnumerable<Point3> grid =
            from u in Shapes.Parameters(surface.DomainU, 61).Concat(surface.KnotsU.Breaks())
            from v in Shapes.Parameters(surface.DomainV, 59).Concat(surface.KnotsV.Breaks())
            select new Point3(u, v, 0);
        IEnumerable<Point3> loops = face.Holes.Append(face.Outer).SelectMany(loop => loop.Edges)
            .SelectMany(edge => Shapes.Parameters(edge.Curve.Domain, 211).Select(t => edge.Curve.PointAt(t)));
        (Point3[] Corners, Box3 Box)[] triangles = [.. mesh.Triangles.ToArray()
            .Select(t => new[] { mesh.Vertices[t.A], mesh.Vertices[t.B], mesh.Vertices[t.C] })
            .Select(corners => (corners, Box3.Around(corners).Inflate(reach)))];
        return grid.Concat(loops).Where(at => face.Contains(at.X, at.Y)).Select(at => surface.PointAt(at.X, at.Y)).Max(point =>
        {
            double least = double.PositiveInfinity;
            foreach ((Point3[] corners, Box3 box) in triangles)
            {
                least = box.Contains(point) ? Math.Min(least, Distance(point, corners)) : least;
            }

            return least;
        });
    }

    private static double Distance(Point3 point, Point3[] corners)
    {
        Vec3 normal = (corners[1] - corners[0]).Cross(corners[2] - corners[0]).Normalized();
        (double least, bool isOver) = (double.MaxValue, true);
        for (int i = 0; i < 3; i++)
        {
            Vec3 side = corners[(i + 1) % 3] - corners[i], offset = point - corners[i];
            least = Math.Min(least, (offset - (Math.Clamp(offset.Dot(side) / side.LengthSquared, 0, 1) * side)).Length);
            isOver &= side.Cross(offset).Dot(normal) >= 0;
        }

        return isOver ? Math.Abs(normal.Dot(point - corners[0])) : least;
    }
}
