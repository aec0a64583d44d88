namespace CadSplines.Meshing;

/// <summary>Collects the triangles. It welds seams and poles, and gives a vertex a copy for each side of a crease.</summary>
internal sealed class MeshBuilder(MeshCriteria criteria)
{
    /// <summary>A triangle whose doubled area is below this fraction of its squared sides has only the area of round-off.</summary>
    private const double LeastRelativeArea = 64 * Real.Epsilon;

    /// <summary>A unit vector along which the vertices of a real part seldom tie.</summary>
    private static readonly Vec3 SweepDirection = new Vec3(Math.E, Math.PI, Math.Sqrt(2)).Normalized();

    private readonly VertexCopies _vertices = new();
    private readonly List<Triangle> _triangles = [];

    /// <summary>The furthest that welding moved a vertex.</summary>
    public double LargestWeld { get; private set; }

    public int TriangleCount => _triangles.Count;

    /// <summary>Adds the triangles that are inside and have an area.</summary>
    public void Add(FaceTriangles triangles)
    {
        (Triangulation triangulation, Point3[] points) = (triangles.InPlane, triangles.Points);
        int[] welded = Weld(points, triangles.ConstrainedCount);
        int[] latestCopy = Array.ConvertAll(points, _ => VertexCopies.None);
        for (int triangle = 0; triangle < triangulation.TriangleCount; triangle++)
        {
            if (!triangulation.IsInside(triangle))
            {
                continue;
            }

            int edge = Triangulation.FirstEdgeOf(triangle);
            int a = welded[triangulation.From(edge)], b = welded[triangulation.From(edge + 1)], c = welded[triangulation.From(edge + 2)];
            Vec3 toB = points[b] - points[a], toC = points[c] - points[a], cross = toB.Cross(toC);
            if (cross.Length > LeastRelativeArea * (toB.LengthSquared + toC.LengthSquared))
            {
                _triangles.Add(new(Corner(a, edge, cross), Corner(b, edge + 1, cross), Corner(c, edge + 2, cross)));
            }
        }

        criteria.CheckLimits(_triangles.Count);

        int Corner(int vertex, int edge, Vec3 cross)
        {
            Vec3 normal = triangles.NormalAt(edge);
            return _vertices.WithNormal(points[vertex], normal == Vec3.Zero ? cross.Normalized() : normal, ref latestCopy[vertex]);
        }
    }

    public TriangleMesh ToMesh() => _vertices.ToMesh(_triangles.ToArray());

    /// <summary>For each vertex, the one that stands for it: the first along the sweep that is within the welding distance.</summary>
    /// <remarks>
    /// The sweep's order decides which vertex of a cluster is kept, by position and not by the order of the loops. With the vertices
    /// sorted for that, the candidates are the next few, so a <see cref="BoxTree"/> would only add its cost.
    /// </remarks>
    private int[] Weld(Point3[] points, int weldableCount)
    {
        const int First = Triangulation.FirstVertex;
        double weldDistance = criteria.WeldDistance(Box3.Around(points.AsSpan(First)).Diagonal);
        int[] order = [.. Enumerable.Range(First, weldableCount - First)];
        double[] positions = Array.ConvertAll(order, vertex => SweepDirection.Dot(points[vertex] - points[First]));
        Array.Sort(positions, order);

        int[] welded = [.. Enumerable.Range(0, points.Length)];
        for (int i = 0; i < order.Length; i++)
        {
            int kept = order[i];
            if (welded[kept] != kept)
            {
                continue;
            }

            for (int j = i + 1; j < order.Length && positions[j] - positions[i] <= weldDistance; j++)
            {
                int other = order[j];
                double gap = points[kept].DistanceTo(points[other]);
                if (welded[other] == other && gap <= weldDistance)
                {
                    welded[other] = kept;
                    LargestWeld = Math.Max(LargestWeld, gap);
                }
            }
        }

        return welded;
    }
}
