namespace CadSplines;

/// <summary>Flat triangles that share vertices. Immutable. It need not be closed, connected or consistently oriented.</summary>
public sealed class TriangleMesh
{
    private readonly Point3[] _vertices;
    private readonly Triangle[] _triangles;
    private readonly Vec3[] _normals;

    /// <summary>Copies the vertices, the triangles and, if given, one normal for each vertex.</summary>
    /// <exception cref="ArgumentException">A number is not finite, a corner is no vertex, or the count of normals is wrong.</exception>
    public TriangleMesh(ReadOnlySpan<Point3> vertices, ReadOnlySpan<Triangle> triangles, ReadOnlySpan<Vec3> normals = default)
    {
        ConstructionGuard.Points(vertices, 0);
        ConstructionGuard.Count(normals.IsEmpty ? vertices.Length : normals.Length, vertices.Length, nameof(normals));
        for (int i = 0; i < triangles.Length; i++)
        {
            (int a, int b, int c) = triangles[i];
            if (Math.Min(a, Math.Min(b, c)) < 0 || Math.Max(a, Math.Max(b, c)) >= vertices.Length)
            {
                throw GeometryRefusal.Invalid(
                    Invariant($"Triangle {i} has the corners {a}, {b} and {c}; expected 0 to {vertices.Length - 1}."), nameof(triangles));
            }
        }

        (_vertices, _triangles, _normals) = (vertices.ToArray(), triangles.ToArray(), normals.ToArray());
        int bad = Array.FindIndex(_normals, normal => !normal.IsFinite);
        if (bad >= 0)
        {
            throw GeometryRefusal.Invalid(Invariant($"Normal {bad} is {_normals[bad]}; expected finite coordinates."), nameof(normals));
        }
    }

    private TriangleMesh(Point3[] vertices, Triangle[] triangles) => (_vertices, _triangles, _normals) = (vertices, triangles, []);

    /// <summary>The corners that the triangles refer to.</summary>
    public ReadOnlySpan<Point3> Vertices => _vertices;

    /// <summary>The triangles.</summary>
    public ReadOnlySpan<Triangle> Triangles => _triangles;

    /// <summary>The normal of the underlying surface at each vertex; empty if the mesh has none.</summary>
    public ReadOnlySpan<Vec3> Normals => _normals;

    /// <summary>The area of all triangles.</summary>
    public double Area() =>
        _triangles.Sum(t => (_vertices[t.B] - _vertices[t.A]).Cross(_vertices[t.C] - _vertices[t.A]).LengthOfAnySize) / 2;

    /// <summary>The box round the vertices.</summary>
    public Box3 Bounds() => Box3.Around(_vertices);

    /// <summary>The mesh under an affine map. A mirroring reverses the triangles, so that a body keeps its outside.</summary>
    /// <remarks>Normals come back with length 1, or as zero where the map leaves them no direction.</remarks>
    /// <exception cref="ArgumentException">The map is projective, or takes a vertex out of range.</exception>
    public TriangleMesh Transform(Transform3 transform)
    {
        Guard.That(transform.IsAffine, nameof(transform), "The map is projective; expected an affine one.");
        bool mirrors = transform.Determinant < 0;
        Vec3 x = transform.Apply(Vec3.UnitX), y = transform.Apply(Vec3.UnitY), z = transform.Apply(Vec3.UnitZ);

        // The cofactors map normals as the inverse transpose does, and exist for a map that flattens too.
        Transform3 cofactors = Transform3.FromAxes(Point3.Origin, y.Cross(z), z.Cross(x), x.Cross(y));
        return new(
            Array.ConvertAll(_vertices, transform.Apply),
            mirrors ? Array.ConvertAll(_triangles, t => new Triangle(t.A, t.C, t.B)) : _triangles,
            Array.ConvertAll(_normals, n => cofactors.Apply(mirrors ? -n : n).TryNormalize(out Vec3 unit) ? unit : Vec3.Zero));
    }

    /// <summary>The numbers of triangles and vertices.</summary>
    public override string ToString() => Invariant($"Mesh of {_triangles.Length} triangles on {_vertices.Length} vertices");

    /// <summary>A mesh without normals on arrays that are known to be sound. They are kept, and must not change.</summary>
    internal static TriangleMesh Owning(Point3[] vertices, Triangle[] triangles) => new(vertices, triangles);

    /// <summary>The same triangles on other vertices, as many as before and finite. They are kept, and must not change.</summary>
    internal TriangleMesh WithVertices(Point3[] vertices) => new(vertices, _triangles);
}
