namespace CadSplines.Interchange.Dxf;

/// <summary>Reads LWPOLYLINE, and POLYLINE with its VERTEX records in all its kinds: flat, spatial, polygon mesh and polyface.</summary>
internal sealed class PolylineReader(ReadLimits limits)
{
    // Bits of a VERTEX's group 70.
    private const int FittedPoint = 8, FramePoint = 16, MeshPoint = 64, OfPolyface = 128;

    private readonly PolygonMeshReader _polygonMesh = new(limits);
    private readonly BulgedChain _chain = new();
    private readonly GrowingArray<Point3> _frame = new();
    private readonly GrowingArray<Point3> _meshPoints = new();
    private readonly List<int[]> _faces = [];
    private PolylineFlags _flags;
    private Transform3 _toWorld;
    private double _elevation, _offItsPlane;
    private bool _isWide, _hasFittedPoints;

    public void ReadLightweight(Groups groups, SourceEntity entity)
    {
        PolylineFlags flags = (PolylineFlags)groups.Integer(70, 0) & (PolylineFlags.Closed | PolylineFlags.ContinuousPattern);
        Start(groups, flags, groups.Real(38, 0));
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
        _polygonMesh.Begin(header, _flags);
    }

    public void Add(Groups vertex, SourceEntity entity)
    {
        int flags = vertex.Integer(70, 0);
        bool isFaceRecord = Has(PolylineFlags.Polyface) && (flags & MeshPoint) == 0
            && ((flags & OfPolyface) != 0 || vertex.IndexOf(71) >= 0);
        if (isFaceRecord)
        {
            AddFace(vertex, entity);
            return;
        }

        Point3 point = vertex.Point(10, "vertex");
        if (vertex.Record.Omission is (int omitted, _) && vertex.IndexOf(omitted == 10 ? 20 : 10) >= 0)
        {
            // As in the other lists of points, half a point is taken for damage.
            throw new BrokenRecordException(DiagnosticCodes.Syntax, Invariant($"It lacks group {omitted}, which belongs to its vertex."));
        }

        if ((flags & FramePoint) != 0)
        {
            _frame.Add(point);
        }
        else if (Has(PolylineFlags.Polyface | PolylineFlags.PolygonMesh))
        {
            _meshPoints.Add(point);
            _hasFittedPoints |= (flags & FittedPoint) != 0;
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
                _polygonMesh.End(_frame.Items, _meshPoints.Items, _hasFittedPoints, entity);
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
        (_flags, _elevation, _isWide, _hasFittedPoints, _offItsPlane) = (flags, elevation, false, false, 0);
        _toWorld = Has(PolylineFlags.Spatial) ? Transform3.Identity : new Ocs(header.Normal).ToWorld(elevation);
        _chain.Clear();
        _frame.Clear();
        _meshPoints.Clear();
        _faces.Clear();
    }

    private void AddFace(Groups face, SourceEntity entity)
    {
        // Counted from 1, with a sign that hides an edge and 0 for no corner.
        int[] corners = [face.Integer(71, 0), face.Integer(72, 0), face.Integer(73, 0), face.Integer(74, 0)];
        _faces.Add([.. corners.Where(corner => corner != 0).Select(corner => corner < 0 ? ~corner : corner - 1)]);
        entity.Dropped |= Array.Exists(corners, corner => corner < 0) ? Dropped.HiddenEdges : 0;
        entity.Dropped |= Attributes.HasOtherColour(face.Record, entity) ? Dropped.FaceColours : 0;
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
            entity.Dropped |= Dropped.Width;
        }

        if (!Has(PolylineFlags.ContinuousPattern) && _chain.Vertices.Length > 2)
        {
            entity.Dropped |= Dropped.PatternRestart;
        }

        if (_offItsPlane > polyline.Curve.Net.DefaultTolerance)
        {
            string message = Invariant($"Its vertices have a Z, but it is not flagged 3D; it is read flat, at the height {_elevation}.");
            entity.Warn(DiagnosticCodes.Compatibility, message);
        }
    }
}
