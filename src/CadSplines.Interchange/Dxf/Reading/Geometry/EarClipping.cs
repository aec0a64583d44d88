namespace CadSplines.Interchange.Dxf;

/// <summary>Triangulates a face of a mesh by ear clipping. A fan would cover the hollows of a concave face.</summary>
internal static class EarClipping
{
    // The time is cubic at worst.
    private const int MostCorners = 1000;

    /// <summary>Adds the face's triangles; false if it ran out of ears, so that the rest is a fan.</summary>
    public static bool Triangulate(ReadOnlySpan<Point3> vertices, int[] face, List<Triangle> triangles)
    {
        // The corners without repeats, and the polygon's area vector as its normal.
        List<int> ring = [];
        Vec3 normal = Vec3.Zero;
        for (int i = 0; i < face.Length; i++)
        {
            Point3 here = vertices[face[i]], next = vertices[face[(i + 1) % face.Length]];
            normal += (here - vertices[face[0]]).Cross(next - vertices[face[0]]);
            if (here != next || face.Length == 3)
            {
                ring.Add(face[i]);
            }
        }

        for (int at = 1, misses = 0; ring.Count is > 3 and <= MostCorners && misses < ring.Count; at = (at + 1) % ring.Count)
        {
            Triangle ear = new(ring[(at + ring.Count - 1) % ring.Count], ring[at], ring[(at + 1) % ring.Count]);
            misses++;
            if (IsEar(vertices, ring, ear, normal))
            {
                triangles.Add(ear);
                ring.RemoveAt(at);
                misses = 0;
            }
        }

        for (int i = 2; i < ring.Count; i++)
        {
            triangles.Add(new(ring[0], ring[i - 1], ring[i]));
        }

        return ring.Count <= 3;
    }

    private static bool IsEar(ReadOnlySpan<Point3> vertices, List<int> ring, Triangle ear, Vec3 normal)
    {
        Point3 a = vertices[ear.A], b = vertices[ear.B], c = vertices[ear.C];
        if (Turn(a, b, c) <= 0)
        {
            return false;
        }

        foreach (int corner in ring)
        {
            Point3 p = vertices[corner];
            if (p != a && p != b && p != c && Turn(a, b, p) >= 0 && Turn(b, c, p) >= 0 && Turn(c, a, p) >= 0)
            {
                return false;
            }
        }

        return true;

        double Turn(Point3 from, Point3 to, Point3 point) => (to - from).Cross(point - from).Dot(normal);
    }
}
