namespace CadSplines.Meshing;

/// <summary>A face's triangulation, with its vertices in space.</summary>
internal sealed class FaceTriangles
{
    /// <summary>The triangles. Those of the face are inside.</summary>
    public required Triangulation InPlane { get; init; }

    /// <summary>Each vertex in space.</summary>
    public required Point3[] Points { get; init; }

    /// <summary>For each vertex of the polygon, its vertex here; 0 if it was left out with a seam.</summary>
    public required int[] PolygonVertices { get; init; }

    /// <summary>How many of the vertices, from the first, may lie on a seam or a pole.</summary>
    public required int ConstrainedCount { get; init; }

    /// <summary>The surface's normal at the start of a half-edge; zero if it has none.</summary>
    public required Func<int, Vec3> NormalAt { get; init; }

    /// <summary>A vertex's parameters; null if the face was meshed in its plane.</summary>
    public Func<int, Uv>? UvOf { get; init; }

    /// <summary>The largest deviation that was sampled, given that of the polygon.</summary>
    public required Func<double, double> Deviation { get; init; }

    /// <summary>That of one triangle, given that of the polygon at its corners.</summary>
    public required Func<int, double, double> DeviationOf { get; init; }

    /// <summary>Gives the working arrays back for the next face, once the triangles have been taken.</summary>
    public required Action Release { get; init; }
}
