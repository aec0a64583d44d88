namespace CadSplines.Meshing;

/// <summary>A triangulation in (u, v), constrained by a face's boundary and creases, with each vertex evaluated on the surface.</summary>
internal sealed class SurfaceTriangulation
{
    private readonly SampledSurface _surface;
    private readonly IntegerGrid _grid;
    private readonly CurvatureMetric _metric;

    /// <summary>Numbered as in <see cref="InPlane"/>. Those of the super-triangle are blank. The array is lent.</summary>
    private SurfaceVertex[] _vertices;

    public SurfaceTriangulation(SampledSurface surface, Polygon boundary, IntegerGrid grid, MeshCriteria criteria)
    {
        _surface = surface;
        _grid = grid;
        _metric = new(surface, grid);
        InPlane = new(expectedVertices: 2 * boundary.Vertices.Count);
        _vertices = Pool<SurfaceVertex>.Rent((2 * boundary.Vertices.Count) + Triangulation.FirstVertex);
        Array.Clear(_vertices, 0, Triangulation.FirstVertex);

        int[] inserted = InsertBoundary(boundary);
        int onBoundary = InPlane.VertexCount;
        List<Constraint> constraints = [.. boundary.Sides().Select(side => new Constraint(inserted[side.From], inserted[side.To], 1))];
        InsertCreases(constraints);
        InPlane.Constrain(constraints, criteria.CheckLimits);

        // The vertices that are new since the boundary are the ends of creases, and crossings.
        for (int vertex = onBoundary; vertex < InPlane.VertexCount; vertex++)
        {
            Point2 point = grid.InPlane(InPlane.PointOf(vertex));
            Store(vertex, SnapToCreases(new(point.X, point.Y)));
        }

        PolygonVertices = inserted;
        ConstrainedVertexCount = InPlane.VertexCount;
    }

    public Triangulation InPlane { get; }

    /// <summary>For each vertex of the polygon, its vertex here.</summary>
    public int[] PolygonVertices { get; }

    /// <summary>The number of vertices before any refinement.</summary>
    public int ConstrainedVertexCount { get; }

    public Uv UvOf(int vertex) => _vertices[vertex].Uv;

    public SurfaceVertex StartOf(int edge) => _vertices[InPlane.From(edge)];

    public SurfaceVertex EndOf(int edge) => _vertices[InPlane.To(edge)];

    public SurfaceVertex ApexOf(int edge) => _vertices[InPlane.Apex(edge)];

    /// <summary>Whether a side of a triangle of the face has the face beyond it too.</summary>
    public bool IsInterior(int edge) => InPlane.IsInside(InPlane.Neighbour(edge));

    public Point3[] Points() => [.. Enumerable.Range(0, InPlane.VertexCount).Select(vertex => _vertices[vertex].Point)];

    /// <inheritdoc cref="Triangulation.Release"/>
    public void Release()
    {
        InPlane.Release();
        Pool<SurfaceVertex>.Return(_vertices);
        _vertices = [];
    }

    /// <summary>The normal where a half-edge starts, on its triangle's side of any crease.</summary>
    public Vec3 NormalAtStartOf(int edge)
    {
        SurfaceVertex start = StartOf(edge);
        if (!_surface.IsOnCrease(start.Uv))
        {
            return start.Normal;
        }

        UvBox cell = _surface.SmoothCellOf(SurfaceVertex.Centroid(start, EndOf(edge), ApexOf(edge)));
        return start.SeenFrom(cell, _surface).Normal;
    }

    /// <summary>The new vertex, or null if the grid is too coarse to split the edge there.</summary>
    public int? SplitEdge(int edge, Uv uv)
    {
        GridPoint point = Snap(uv);
        if (!InPlane.CanSplitEdge(edge, point))
        {
            return null;
        }

        Store(InPlane.VertexCount, uv);
        return InPlane.SplitEdge(edge, point, _metric.At(uv));
    }

    /// <summary>The new vertex, or null if the grid is too coarse to split the triangle there.</summary>
    public int? SplitTriangle(int triangle, Uv uv)
    {
        GridPoint point = Snap(uv);
        if (!InPlane.CanSplitTriangle(triangle, point))
        {
            return null;
        }

        Store(InPlane.VertexCount, uv);
        return InPlane.SplitTriangle(triangle, point, _metric.At(uv));
    }

    private void Store(int vertex, Uv uv)
    {
        Pool<SurfaceVertex>.Grow(ref _vertices, vertex < _vertices.Length ? 0 : 2 * vertex);
        _vertices[vertex] = SurfaceVertex.On(_surface, uv);
    }

    private GridPoint Snap(Uv uv) => _grid.Snap(uv.ToPoint2());

    /// <summary>Inserts the boundary's vertices, and returns the vertex of each.</summary>
    private int[] InsertBoundary(Polygon boundary)
    {
        List<BoundaryVertex> given = boundary.Vertices;
        GridPoint[] points = [.. given.Select(vertex => Snap(vertex.Uv))];
        int[] inserted = InPlane.InsertChain(points, i => _metric.At(given[i].Uv));
        for (int i = 0; i < given.Count; i++)
        {
            _vertices[inserted[i]] = SurfaceVertex.On(_surface, SnapToCreases(given[i].Uv)) with { Point = given[i].Point };
        }

        return inserted;
    }

    /// <summary>Inserts the ends of each crease, which runs right across the grid, and adds it to the constraints.</summary>
    private void InsertCreases(List<Constraint> constraints)
    {
        (Interval us, Interval vs) = _grid;
        foreach (double u in _surface.CreasesU.Between(us.Start, us.End))
        {
            constraints.Add(new(Insert(new(u, vs.Start)), Insert(new(u, vs.End)), WindingStep: 0));
        }

        foreach (double v in _surface.CreasesV.Between(vs.Start, vs.End))
        {
            constraints.Add(new(Insert(new(us.Start, v)), Insert(new(us.End, v)), WindingStep: 0));
        }

        int Insert(Uv uv) => InPlane.Insert(Snap(uv), _metric.At(uv), near: InPlane.VertexCount - 1);
    }

    /// <summary>A point within one step of the grid from a crease is put exactly on it, so that it is recognised as being there.</summary>
    private Uv SnapToCreases(Uv uv)
    {
        ReadOnlySpan<double> us = _surface.CreasesU.Between(uv.U - _grid.StepX, uv.U + _grid.StepX);
        ReadOnlySpan<double> vs = _surface.CreasesV.Between(uv.V - _grid.StepY, uv.V + _grid.StepY);
        return new(us.IsEmpty ? uv.U : us[0], vs.IsEmpty ? uv.V : vs[0]);
    }
}
