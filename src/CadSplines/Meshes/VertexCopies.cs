namespace CadSplines;

/// <summary>The vertices of a mesh with normals. A point on a crease has a copy for each side.</summary>
internal sealed class VertexCopies
{
    /// <summary>Stands for the latest copy of a point that has none yet.</summary>
    public const int None = -1;

    /// <summary>The least jump of a normal that counts as a crease, in radians.</summary>
    public const double CreaseAngle = 0.02;

    private readonly List<Point3> _points = [];
    private readonly List<Vec3> _normals = [];

    /// <summary>For each vertex of the mesh, the one before it at the same point, or <see cref="None"/>.</summary>
    private readonly List<int> _earlierCopy = [];

    /// <summary>The copy of a point that has about this normal. One is added if there is none.</summary>
    public int WithNormal(Point3 point, Vec3 normal, ref int latestCopy)
    {
        for (int copy = latestCopy; copy != None; copy = _earlierCopy[copy])
        {
            if ((_normals[copy] - normal).LengthSquared <= CreaseAngle * CreaseAngle)
            {
                return copy;
            }
        }

        _points.Add(point);
        _normals.Add(normal);
        _earlierCopy.Add(latestCopy);
        latestCopy = _points.Count - 1;
        return latestCopy;
    }

    public TriangleMesh ToMesh(ReadOnlySpan<Triangle> triangles) => new(_points.ToArray(), triangles, _normals.ToArray());
}
