namespace CadSplines.Meshing;

/// <summary>A face's triangulation, with its vertices in space.</summary>
/// <param name="InPlane">The triangles. Those of the face are inside.</param>
/// <param name="Points">Each vertex in space.</param>
/// <param name="PolygonVertices">For each vertex of the polygon, its vertex here; 0 if it was left out with a seam.</param>
/// <param name="ConstrainedCount">How many of the vertices, from the first, may lie on a seam or a pole.</param>
/// <param name="NormalAt">The surface's normal at the start of a half-edge; zero if it has none.</param>
/// <param name="UvOf">A vertex's parameters; null if the face was meshed in its plane.</param>
/// <param name="Deviation">The largest that was sampled, on the boundary or inside.</param>
internal sealed record FaceTriangles(
    Triangulation InPlane,
    Point3[] Points,
    int[] PolygonVertices,
    int ConstrainedCount,
    Func<int, Vec3> NormalAt,
    Func<int, Uv>? UvOf,
    double Deviation);
