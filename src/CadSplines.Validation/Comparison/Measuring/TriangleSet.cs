namespace CadSplines.Validation.Comparison;

/// <summary>The triangles of a mesh, prepared for distance queries. Vertices that no triangle uses do not count.</summary>
internal sealed class TriangleSet(TriangleMesh mesh)
{
    public TriangleCorners[] Triangles { get; } = Array.ConvertAll(
        mesh.Triangles.ToArray(), each => new TriangleCorners(mesh.Vertices[each.A], mesh.Vertices[each.B], mesh.Vertices[each.C]));

    public Box3 Box => Box3.Enclosing(Triangles.Select(triangle => triangle.Box));

    private BoxTree Tree => field ??= new BoxTree(Triangles.Select(triangle => triangle.Box));

    public double DistanceTo(Point3 point) => Tree.LeastDistance(point, index => Triangles[index].DistanceTo(point));
}

/// <summary>A triangle in space.</summary>
internal readonly record struct TriangleCorners(Point3 A, Point3 B, Point3 C)
{
    public Box3 Box => new Box3(A, A).Union(B).Union(C);

    /// <summary>The distance to the triangle's plane if the foot lies inside the triangle, and otherwise to the nearest side.</summary>
    public double DistanceTo(Point3 point)
    {
        bool hasArea = (B - A).Cross(C - A).TryNormalize(out Vec3 normal);
        if (hasArea && IsLeftOf(A, B, point, normal) && IsLeftOf(B, C, point, normal) && IsLeftOf(C, A, point, normal))
        {
            return Math.Abs((point - A).Dot(normal));
        }

        return Math.Min(Math.Min(DistanceToSide(A, B, point), DistanceToSide(B, C, point)), DistanceToSide(C, A, point));
    }

    private static bool IsLeftOf(Point3 from, Point3 to, Point3 point, Vec3 normal) => (to - from).Cross(point - from).Dot(normal) > 0;

    private static double DistanceToSide(Point3 from, Point3 to, Point3 point) =>
        new Segment(Vec3.Zero, to - from).DistanceTo(point - from);
}
