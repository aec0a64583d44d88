namespace CadSplines.Interchange.Step;

/// <summary>Collects triangulated faces into one mesh, in which corners at the same place are one vertex.</summary>
/// <remarks>The stated normals are not kept: a vertex on an edge would need one for each face.</remarks>
internal sealed class MeshCollector(CoordinateLists lists, ItemContext context)
{
    private const string Face = "TESSELLATED_FACE", Set = "TESSELLATED_SURFACE_SET";

    private readonly Dictionary<Point3, int> _vertexAt = [];
    private readonly List<Point3> _vertices = [];
    private readonly List<Triangle> _triangles = [];

    /// <summary>Of the face being read: three corners for each triangle, as indices into its coordinates.</summary>
    private readonly List<int> _corners = [];

    public bool IsEmpty => _triangles.Count == 0;

    public static bool IsTriangulated(Instance item) => IsFace(item) || item.Is("TRIANGULATED_SURFACE_SET") || HasStrips(item);

    /// <summary>Adds all of a face or a surface set or, if it is broken, nothing.</summary>
    /// <exception cref="BrokenInstanceException">It is broken.</exception>
    public void Add(Instance face)
    {
        Parameters parameters = face.Read(
            "REPRESENTATION_ITEM", Face, Set, "TRIANGULATED_FACE", "COMPLEX_TRIANGULATED_FACE", "TRIANGULATED_SURFACE_SET",
            "COMPLEX_TRIANGULATED_SURFACE_SET").Skip();
        Point3[] points = lists[parameters.Reference()];

        // The number of points, the normals, and a face's link to its exact geometry.
        parameters.Skip(IsFace(face) ? 3 : 2);
        int[] map = parameters.ListOf(list => CoordinateLists.Index(list, points.Length));
        _corners.Clear();
        ReadRuns(parameters, map, points.Length, areFans: false);
        if (HasStrips(face))
        {
            ReadRuns(parameters, map, points.Length, areFans: true);
        }

        (int triangles, int vertices) = (_triangles.Count, _vertices.Count);
        for (int i = 0; i < _corners.Count; i += 3)
        {
            // Strips repeat a point to turn a corner.
            (Point3 a, Point3 b, Point3 c) = (points[_corners[i]], points[_corners[i + 1]], points[_corners[i + 2]]);
            if (a != b && b != c && c != a)
            {
                _triangles.Add(new Triangle(VertexAt(a), VertexAt(b), VertexAt(c)));
            }
        }

        context.Total.Add(new ResourceCount(0, _vertices.Count - vertices, _triangles.Count - triangles), face);
    }

    /// <summary>Six times the signed volume between the triangles and a point.</summary>
    public double VolumeAbout(Point3 apex) =>
        _triangles.Sum(each => (_vertices[each.A] - apex).Dot((_vertices[each.B] - apex).Cross(_vertices[each.C] - apex)));

    /// <summary>Twice the area of the triangles, as a number and as a vector. Over a closed surface the vectors cancel.</summary>
    public (double Scalar, Vec3 Vector) Area()
    {
        (double scalar, Vec3 vector) = (0, default(Vec3));
        foreach (Triangle each in _triangles)
        {
            Vec3 normal = (_vertices[each.B] - _vertices[each.A]).Cross(_vertices[each.C] - _vertices[each.A]);
            (scalar, vector) = (scalar + normal.Length, vector + normal);
        }

        return (scalar, vector);
    }

    public Point3 FirstVertex() => _vertices[0];

    public TriangleMesh ToMesh(bool isFlipped)
    {
        Triangle[] triangles = isFlipped ? [.. _triangles.Select(each => new Triangle(each.A, each.C, each.B))] : [.. _triangles];
        return new TriangleMesh([.. _vertices], triangles);
    }

    private static bool IsFace(Instance item) => item.Is("TRIANGULATED_FACE") || item.Is("COMPLEX_TRIANGULATED_FACE");

    private static bool HasStrips(Instance item) => item.Is("COMPLEX_TRIANGULATED_FACE") || item.Is("COMPLEX_TRIANGULATED_SURFACE_SET");

    /// <summary>A list of fans, or of strips, in which every second triangle is reversed. A triangle is a strip of one.</summary>
    private void ReadRuns(Parameters parameters, int[] map, int pointCount, bool areFans)
    {
        if (parameters.SkipAbsent())
        {
            return;
        }

        for (parameters.Open(); parameters.More();)
        {
            parameters.Open();
            int first = NextCorner(), second = NextCorner();
            for (bool isReversed = false; parameters.More(); isReversed = !isReversed && !areFans)
            {
                int third = NextCorner();
                _corners.Add(isReversed ? second : first);
                _corners.Add(isReversed ? first : second);
                _corners.Add(third);
                (first, second) = (areFans ? first : second, third);
            }
        }

        int NextCorner() =>
            map.Length == 0 ? CoordinateLists.Index(parameters, pointCount) : map[CoordinateLists.Index(parameters, map.Length)];
    }

    private int VertexAt(Point3 point)
    {
        if (!_vertexAt.TryGetValue(point, out int vertex))
        {
            _vertexAt[point] = vertex = _vertices.Count;
            _vertices.Add(point);
        }

        return vertex;
    }
}
