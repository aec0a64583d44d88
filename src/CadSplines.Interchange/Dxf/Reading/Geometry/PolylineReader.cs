namespace CadSplines.Interchange.Dxf;

/// <summary>Reads LWPOLYLINE, and POLYLINE with its VERTEX records in all its kinds: flat, spatial, polygon mesh and polyface.</summary>
internal sealed class PolylineReader
{
    // Bits of a VERTEX's group 70.
    private const int FramePoint = 16, MeshPoint = 64, OfPolyface = 128;

    private readonly BulgedChain _chain = new();
    private readonly GrowingArray<Point3> _frame = new();
    private readonly GrowingArray<Point3> _meshPoints = new();
    private readonly List<int[]> _faces = [];
    private PolylineFlags _flags;
    private Transform3 _toWorld;
    private (int Rows, int Columns) _grid, _smoothedGrid;
    private double _elevation, _offItsPlane;
    private bool _isWide;

    public void ReadLightweight(Groups groups, SourceEntity entity)
    {
        Start(groups, (PolylineFlags)groups.Integer(70, 0) & PolylineFlags.Closed, groups.Real(38, 0));
        _chain.AddAll(groups);
        int count = 0;
        foreach (Pair pair in groups.Pairs)
        {
            count += pair.Code == 10 ? 1 : 0;
            _isWide |= pair.Code is 40 or 41 or 43 && groups.Record.Real(pair) != 0;
        }

        int stated = groups.Integer(90, 0);
        if (stated != 0 && stated != count)
        {
            entity.Warn(DiagnosticCodes.StatedCount, Invariant($"It states {stated} vertices but holds {count}."));
        }

        End(entity);
    }

    public void Begin(Groups header)
    {
        Start(header, (PolylineFlags)header.Integer(70, 0), header.Real(30, header.Real(38, 0)));
        _isWide = IsWide(header);
        _grid = (header.Integer(71, 0), header.Integer(72, 0));
        _smoothedGrid = (header.Integer(73, 0), header.Integer(74, 0));
    }

    public void Add(Groups vertex)
    {
        int flags = vertex.Integer(70, 0);
        bool isFaceRecord = Has(PolylineFlags.Polyface) && (flags & MeshPoint) == 0
            && ((flags & OfPolyface) != 0 || vertex.IndexOf(71) >= 0);
        if (isFaceRecord)
        {
            // Counted from 1, with a sign that hides an edge and 0 for no corner.
            int[] corners = [vertex.Integer(71, 0), vertex.Integer(72, 0), vertex.Integer(73, 0), vertex.Integer(74, 0)];
            _faces.Add([.. corners.Where(corner => corner != 0).Select(corner => corner < 0 ? ~corner : corner - 1)]);
            return;
        }

        Point3 point = vertex.Point(10, "vertex");
        if ((flags & FramePoint) != 0)
        {
            _frame.Add(point);
        }
        else if (Has(PolylineFlags.Polyface | PolylineFlags.PolygonMesh))
        {
            _meshPoints.Add(point);
        }
        else if (Has(PolylineFlags.Spatial))
        {
            _chain.Add(point);
        }
        else
        {
            _chain.Add(point with { Z = 0 }, vertex.Real(42, 0));
            _isWide |= IsWide(vertex);
            _offItsPlane = Math.Max(_offItsPlane, point.Z == 0 ? 0 : Math.Abs(point.Z - _elevation));
        }
    }

    /// <summary>Gives the entity its geometry, or the reason why it has none. Bad data throws nothing.</summary>
    public void End(SourceEntity entity)
    {
        try
        {
            if (Has(PolylineFlags.Polyface))
            {
                MeshReader.Add(_meshPoints.Items, _faces, entity);
            }
            else if (Has(PolylineFlags.PolygonMesh))
            {
                EndGrid(entity);
            }
            else
            {
                EndChain(entity);
            }
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            entity.BreakByRefusal(reason);
        }
    }

    private static bool IsWide(Groups groups) => groups.Real(40, 0) != 0 || groups.Real(41, 0) != 0;

    private bool Has(PolylineFlags flags) => (_flags & flags) != 0;

    private void Start(Groups header, PolylineFlags flags, double elevation)
    {
        (_flags, _elevation, _isWide, _offItsPlane) = (flags, elevation, false, 0);
        _toWorld = Has(PolylineFlags.Spatial) ? Transform3.Identity : new Ocs(header.Normal).ToWorld(elevation);
        _chain.Clear();
        _frame.Clear();
        _meshPoints.Clear();
        _faces.Clear();
    }

    private void EndChain(SourceEntity entity)
    {
        switch (_chain.Vertices.Length)
        {
            case 0 when _frame.Count > 0:
                entity.Break(DiagnosticCodes.PointCount, "It has the frame of a spline fit, but none of the vertices that are drawn.");
                return;
            case 0:
                entity.Skip(EntityKinds.Empty, isGeometry: false);
                return;
            case 1:
                entity.Collapse(_toWorld.Apply(_chain.Vertices[0]), "It has only one distinct vertex");
                return;
        }

        CurveEntity polyline = _chain.ToCurve(Has(PolylineFlags.Closed), _toWorld);
        entity.Geometry.Add(polyline);
        if (_frame.Count > 0)
        {
            entity.Remark("it is read as drawn, without the frame of its spline fit");
        }

        if (_isWide)
        {
            entity.Remark("its width is not kept");
        }

        if (_offItsPlane > polyline.Curve.Net.DefaultTolerance)
        {
            string message = Invariant($"Its vertices have a Z, but it is not flagged 3D; it is read flat, at the height {_elevation}.");
            entity.Warn(DiagnosticCodes.Compatibility, message);
        }
    }

    private void EndGrid(SourceEntity entity)
    {
        bool smoothed = Has(PolylineFlags.SplineFit) && _frame.Count > 0 && _meshPoints.Count > 0;
        (int rows, int columns) = smoothed ? _smoothedGrid : _grid;
        ReadOnlySpan<Point3> points = _meshPoints.Count > 0 ? _meshPoints.Items : _frame.Items;
        if (rows < 0 || (long)rows * columns != points.Length)
        {
            entity.Break(DiagnosticCodes.PointCount, Invariant($"It states {rows} by {columns} vertices but holds {points.Length}."));
            return;
        }

        int faceRows = Has(PolylineFlags.Closed) ? rows : rows - 1;
        int faceColumns = Has(PolylineFlags.ClosedAcross) ? columns : columns - 1;
        for (int row = 0; columns > 0 && row < faceRows; row++)
        {
            int here = row * columns, next = (row + 1) % rows * columns;
            for (int column = 0; column < faceColumns; column++)
            {
                int beside = (column + 1) % columns;
                _faces.Add([here + column, next + column, next + beside, here + beside]);
            }
        }

        MeshReader.Add(points, _faces, entity);
    }
}
