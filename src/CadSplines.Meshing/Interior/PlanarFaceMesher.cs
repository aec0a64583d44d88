namespace CadSplines.Meshing;

/// <summary>Meshes a face that lies in a plane: in that plane, from its boundary alone, however its parameters run.</summary>
internal sealed class PlanarFaceMesher(Vec3 normal, double thickness, MeshCriteria criteria) : InteriorMesher
{
    /// <summary>Null if the surface is not flat, or folds over.</summary>
    public static PlanarFaceMesher? IfFlat(SampledSurface surface, MeshCriteria criteria)
    {
        Vec3 normal = surface.NormalAt(surface.Domain.Centre);
        double thickness = ThicknessAlong(normal, surface.Nurbs.ControlPoints);
        bool isFlat = normal != Vec3.Zero && thickness <= criteria.MaxGap && HasNormalEverywhere(surface, normal);
        return isFlat ? new(normal, thickness, criteria) : null;
    }

    public override Func<BoundaryVertex, Point2> ToPlane(Polygon polygon) => PlaneAxes.Through(polygon.Vertices[0].Point, normal).Project;

    public override FaceTriangles? Mesh(Polygon polygon)
    {
        PlaneAxes plane = PlaneAxes.Through(polygon.Vertices[0].Point, normal);
        Point2[] projected = [.. polygon.Vertices.Select(plane.Project)];
        IntegerGrid grid = IntegerGrid.Around(projected);
        if (!grid.HasArea)
        {
            return null;
        }

        GridPoint[] snapped = Array.ConvertAll(projected, grid.Snap);
        List<(int From, int To)> sides = SidesWithoutSeams(polygon, snapped);
        if (sides.Count == 0)
        {
            return null;
        }

        int[] used = EndsOf(sides, snapped.Length);
        Metric metric = Metric.Of(grid.StepX * plane.X, grid.StepY * plane.Y);
        Triangulation triangulation = new(used.Length);
        int[] inserted = triangulation.InsertChain(Array.ConvertAll(used, i => snapped[i]), _ => metric);

        int[] vertexOf = new int[snapped.Length];
        Point3[] points = new Point3[triangulation.VertexCount];
        for (int i = 0; i < used.Length; i++)
        {
            vertexOf[used[i]] = inserted[i];
            points[inserted[i]] = polygon.Vertices[used[i]].Point;
        }

        IEnumerable<Constraint> constraints = sides.Select(side => new Constraint(vertexOf[side.From], vertexOf[side.To], WindingStep: 1));
        triangulation.Constrain(constraints, criteria.CheckLimits);

        // Where sides cross, the triangulation has added vertices.
        IEnumerable<Point3> crossings = Enumerable.Range(points.Length, triangulation.VertexCount - points.Length)
            .Select(vertex => plane.PointAt(grid.InPlane(triangulation.PointOf(vertex))));
        return new()
        {
            InPlane = triangulation,
            Points = points.Length == triangulation.VertexCount ? points : [.. points, .. crossings],
            PolygonVertices = vertexOf,
            ConstrainedCount = triangulation.VertexCount,
            NormalAt = _ => normal,
            Deviation = onBoundary => onBoundary + thickness,
            DeviationOf = (_, atCorners) => atCorners + thickness,
            Release = triangulation.Release,
        };
    }

    /// <summary>The thickness of the slab that holds the control points, and so the surface.</summary>
    private static double ThicknessAlong(Vec3 normal, ReadOnlySpan<Point3> controlPoints)
    {
        double lowest = 0, highest = 0;
        foreach (Point3 point in controlPoints)
        {
            double height = normal.Dot(point - controlPoints[0]);
            lowest = Math.Min(lowest, height);
            highest = Math.Max(highest, height);
        }

        return highest - lowest;
    }

    private static bool HasNormalEverywhere(SampledSurface surface, Vec3 normal) =>
        surface.SamplesU.All(u => surface.SamplesV.All(v => (surface.NormalAt(new(u, v)) - normal).Length < Discontinuities.CreaseAngle));

    /// <summary>The sides that have a length, and that are not cancelled by one in the other direction, as a disc's seam is.</summary>
    private static List<(int From, int To)> SidesWithoutSeams(Polygon polygon, GridPoint[] snapped)
    {
        Dictionary<(GridPoint, GridPoint), int> uses = new(snapped.Length);
        foreach ((int from, int to) in polygon.Sides())
        {
            uses[(snapped[from], snapped[to])] = Uses(from, to) + 1;
        }

        List<(int From, int To)> sides = new(snapped.Length);
        sides.AddRange(polygon.Sides().Where(side => Uses(side.From, side.To) != Uses(side.To, side.From)));
        return sides;

        int Uses(int from, int to) => uses.TryGetValue((snapped[from], snapped[to]), out int count) ? count : 0;
    }

    /// <summary>The vertices of some sides, each once, in the order in which they are met.</summary>
    private static int[] EndsOf(List<(int From, int To)> sides, int vertexCount)
    {
        bool[] isMet = new bool[vertexCount];
        int[] ends = new int[vertexCount];
        int count = 0;
        foreach ((int from, int to) in sides)
        {
            foreach (int end in (ReadOnlySpan<int>)[from, to])
            {
                if (!isMet[end])
                {
                    (isMet[end], ends[count++]) = (true, end);
                }
            }
        }

        Array.Resize(ref ends, count);
        return ends;
    }

    /// <summary>Orthonormal axes in a plane, anticlockwise round its normal.</summary>
    private sealed record PlaneAxes(Point3 Origin, Vec3 X, Vec3 Y)
    {
        public static PlaneAxes Through(Point3 origin, Vec3 normal)
        {
            Vec3 x = normal.AnyPerpendicular().Normalized();
            return new(origin, x, normal.Cross(x));
        }

        public Point2 Project(BoundaryVertex vertex) => new(X.Dot(vertex.Point - Origin), Y.Dot(vertex.Point - Origin));

        public Point3 PointAt(Point2 point) => Origin + (point.X * X) + (point.Y * Y);
    }
}
