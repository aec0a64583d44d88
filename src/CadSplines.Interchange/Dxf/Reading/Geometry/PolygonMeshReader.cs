namespace CadSplines.Interchange.Dxf;

/// <summary>Makes the triangles of a POLYLINE that is a grid of vertices, or the control net of a smooth surface.</summary>
internal sealed class PolygonMeshReader(ReadLimits limits)
{
    // What AutoCAD's default of six steps each way gives.
    private const int DefaultDensity = 7;

    private PolylineFlags _flags;
    private SurfaceType _type;
    private (int Rows, int Columns) _grid, _density;

    // A few bytes can ask for many vertices, so those that are evaluated are held to the limits before they exist.
    private ResourceCount _evaluated;

    private bool IsClosedInM => (_flags & PolylineFlags.Closed) != 0;

    private bool IsClosedInN => (_flags & PolylineFlags.ClosedAcross) != 0;

    public void Begin(Groups header, PolylineFlags flags)
    {
        _flags = flags;
        _grid = (header.Integer(71, 0), header.Integer(72, 0));
        _density = (header.Integer(73, 0), header.Integer(74, 0));
        _type = (SurfaceType)header.Integer(75, 0);
    }

    /// <param name="frame">The vertices that are flagged as control points.</param>
    /// <param name="others">The rest.</param>
    /// <param name="othersAreFitted">Whether those are flagged as points of the smooth surface.</param>
    /// <param name="entity">Gets the mesh, or the reason why it has none.</param>
    public void End(ReadOnlySpan<Point3> frame, ReadOnlySpan<Point3> others, bool othersAreFitted, SourceEntity entity)
    {
        bool hasFittedVertices = !others.IsEmpty && (othersAreFitted || !frame.IsEmpty);
        if (hasFittedVertices && Fits(_density, others))
        {
            Add(others, _density, entity);
            entity.Remark("it is read as drawn, without the control net of its smooth surface");
            return;
        }

        ReadOnlySpan<Point3> net = frame.IsEmpty ? others : frame;
        if (!Fits(_grid, net))
        {
            string message = Invariant($"It states {_grid.Rows} by {_grid.Columns} vertices but holds {net.Length}.");
            entity.Break(DiagnosticCodes.PointCount, message);
            return;
        }

        if (hasFittedVertices && !frame.IsEmpty)
        {
            string counts = Invariant($"It states {_density.Rows} by {_density.Columns} fitted vertices but holds {others.Length}");
            entity.Warn(DiagnosticCodes.StatedCount, $"{counts}; they are ignored.");
        }

        AddNet(net, isFlaggedSmooth: (_flags & PolylineFlags.SplineFit) != 0 || !frame.IsEmpty, entity);
    }

    private static bool Fits((int Rows, int Columns) grid, ReadOnlySpan<Point3> points) =>
        grid.Rows >= 0 && (long)grid.Rows * grid.Columns == points.Length;

    private static int DensityFrom(int stated, bool isClosed) => stated >= (isClosed ? 3 : 2) ? stated : DefaultDensity;

    private void AddNet(ReadOnlySpan<Point3> net, bool isFlaggedSmooth, SourceEntity entity)
    {
        bool namesSurface = _type is SurfaceType.Quadratic or SurfaceType.Cubic or SurfaceType.Bezier;
        if (isFlaggedSmooth && namesSurface && _grid is ( >= 2, >= 2))
        {
            AddSurface(net, entity);
            return;
        }

        Add(net, _grid, entity);
        if (isFlaggedSmooth || namesSurface)
        {
            entity.Approximate("its flags and its surface type disagree on whether it is smooth, so its control net is read");
        }
    }

    private void AddSurface(ReadOnlySpan<Point3> net, SourceEntity entity)
    {
        SmoothDirection m = new(_type, _grid.Rows, IsClosedInM, DensityFrom(_density.Rows, IsClosedInM));
        SmoothDirection n = new(_type, _grid.Columns, IsClosedInN, DensityFrom(_density.Columns, IsClosedInN));
        double points = (double)Math.Max(m.Count, m.Density) * n.Density;
        limits.CheckSize(Math.Max(m.Degree, n.Degree), points, entity.Origin);
        _evaluated += new ResourceCount(0, points, Triangles: 2.0 * m.Density * n.Density);
        limits.CheckTotal(_evaluated, entity.Origin);

        Add(SmoothDirection.Evaluate(net, m, n), (m.Density, n.Density), entity);
        entity.Approximate("it is a smooth surface, read as a mesh of points on it");
    }

    private void Add(ReadOnlySpan<Point3> points, (int Rows, int Columns) grid, SourceEntity entity)
    {
        (int rows, int columns) = grid;
        int faceRows = IsClosedInM ? rows : rows - 1;
        int faceColumns = IsClosedInN ? columns : columns - 1;
        List<int[]> faces = [];
        for (int row = 0; columns > 0 && row < faceRows; row++)
        {
            int here = row * columns, next = (row + 1) % rows * columns;
            for (int column = 0; column < faceColumns; column++)
            {
                int beside = (column + 1) % columns;
                faces.Add([here + column, next + column, next + beside, here + beside]);
            }
        }

        MeshReader.Add(points, faces, entity);
    }
}
