namespace CadSplines.Validation.Comparison;

/// <summary>Distances to a mesh, and the deviation between two. Vertices that no triangle uses do not count.</summary>
internal sealed class MeshDeviation
{
    private readonly Corners[] _triangles;

    public MeshDeviation(TriangleMesh mesh) => _triangles = Array.ConvertAll(
        mesh.Triangles.ToArray(), each => new Corners(mesh.Vertices[each.A], mesh.Vertices[each.B], mesh.Vertices[each.C]));

    public Box3 Box => _triangles.Aggregate(Box3.Empty, (box, triangle) => box.Union(triangle.Box));

    private BoxTree Index => field ??= new BoxTree(_triangles.Select(triangle => triangle.Box));

    /// <summary>Proven where the triangles keep their order, since no point of one moves farther than its corners.</summary>
    public static Deviation Between(TriangleMesh first, TriangleMesh second, double tolerance)
    {
        MeshDeviation a = new(first), b = new(second);
        double bound = a._triangles.Length == b._triangles.Length
            ? a._triangles.Zip(b._triangles, (from, to) => from.GapTo(to)).DefaultIfEmpty().Max()
            : double.PositiveInfinity;
        return bound <= tolerance
            ? Deviation.Proven(bound)
            : Deviation.Best(bound, Math.Max(a.FarthestFrom(b), b.FarthestFrom(a)), tolerance);
    }

    public double DistanceTo(Point3 point) => Index.LeastDistance(point, index => _triangles[index].DistanceTo(point));

    private double FarthestFrom(MeshDeviation other) =>
        _triangles.SelectMany(triangle => triangle.Samples()).Distinct().Select(other.DistanceTo).DefaultIfEmpty().Max();

    private readonly record struct Corners(Point3 A, Point3 B, Point3 C)
    {
        public Box3 Box => new Box3(A, A).Union(B).Union(C);

        public Point3[] Samples() => [A, B, C, Between(A, B), Between(B, C), Between(C, A), Point3.Lerp(Between(A, B), C, 1.0 / 3)];

        /// <summary>The farthest that a corner moves, in the best of the six orders.</summary>
        public double GapTo(Corners other) =>
            Math.Min(Math.Min(GapTo(other.A, other.B, other.C), GapTo(other.B, other.C, other.A)), GapTo(other.C, other.A, other.B));

        public double DistanceTo(Point3 point) =>
            (B - A).Cross(C - A).TryNormalize(out Vec3 normal) && IsLeftOf(A, B, point, normal) && IsLeftOf(B, C, point, normal)
            && IsLeftOf(C, A, point, normal)
                ? Math.Abs((point - A).Dot(normal))
                : Math.Min(Math.Min(ToEdge(A, B, point), ToEdge(B, C, point)), ToEdge(C, A, point));

        private static Point3 Between(Point3 a, Point3 b) => Point3.Lerp(a, b, 0.5);

        private static bool IsLeftOf(Point3 from, Point3 to, Point3 point, Vec3 normal) => (to - from).Cross(point - from).Dot(normal) > 0;

        private static double ToEdge(Point3 from, Point3 to, Point3 point) => new Segment(Vec3.Zero, to - from).DistanceTo(point - from);

        private double GapTo(Point3 a, Point3 b, Point3 c) =>
            Math.Max(A.DistanceTo(a), Math.Min(Math.Max(B.DistanceTo(b), C.DistanceTo(c)), Math.Max(B.DistanceTo(c), C.DistanceTo(b))));
    }
}
