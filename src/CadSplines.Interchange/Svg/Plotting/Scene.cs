namespace CadSplines.Interchange.Svg;

/// <summary>All that a plot shows of a model, projected into the plane of its view.</summary>
internal sealed class Scene
{
    // Boundaries are fitted to this fraction of the model's size, which is finer than a printed figure shows.
    private const double RelativeTolerance = 5e-5;
    private const int MostIsocurves = 7;

    private readonly CadModel _model;
    private readonly Transform3 _projection;
    private readonly double _size;

    public Scene(CadModel model, PlotOptions options, TransferLog log)
    {
        _model = model;
        CadEntity[] shown = Choose(options, log);
        Box3[] boxes = AllCores.Map(shown.Length, i => shown[i].Bounds());
        Box3 box = Box3.Enclosing(boxes);
        View = options.View ?? Projection.Facing(box);
        _size = box.Diagonal > 0 ? box.Diagonal : 1;
        _projection = Projection.Of(View);

        Linework[] lines = AllCores.Map(shown.Length, i => LineworkOf(shown[i]));
        for (int i = 0; i < shown.Length; i++)
        {
            RecordOutcome(shown[i], lines[i], log);
            GroupOf(shown[i]).Add(lines[i]);
        }

        Isocurves.AddRange(AllCores.Map(shown.Length, i => IsocurvesOf(shown[i], boxes[i])).OfType<Linework>());
        CurveEntity[] curves = [.. shown.OfType<CurveEntity>()];
        Basis = options.BasisFunctions ? BasisGraphOf(curves, log) : null;
        foreach (CadEntity entity in shown)
        {
            AddStructure(entity, options);
        }

        if (options.CurvatureComb)
        {
            AddCombs(curves);
        }
    }

    public PlotView View { get; }

    public LengthUnit Unit => _model.Unit;

    public List<Linework> Points { get; } = [];

    public List<Linework> Curves { get; } = [];

    public List<Linework> Boundaries { get; } = [];

    public List<Linework> Isocurves { get; } = [];

    public List<Linework> Meshes { get; } = [];

    public List<Linework> Polygons { get; } = [];

    public List<Linework> Teeth { get; } = [];

    public List<Linework> Envelopes { get; } = [];

    public List<Point3> ControlPoints { get; } = [];

    public List<Point3> KnotPoints { get; } = [];

    public BasisGraph? Basis { get; }

    /// <summary>The control points that belong to the graphs, if control points are shown.</summary>
    public List<Point3> BasisPoints { get; } = [];

    public Box3 Bounds()
    {
        List<Linework>[] groups = [Points, Curves, Boundaries, Isocurves, Meshes, Polygons, Envelopes];
        return Box3.Around([.. KnotPoints]).Union(Box3.Enclosing(groups.SelectMany(group => group, (_, item) => item.Box)));
    }

    private static void RecordOutcome(CadEntity entity, Linework lines, TransferLog log)
    {
        if (entity is MeshEntity && lines.PointCount == 0)
        {
            log.SkippedGeometry(entity.Origin!, "it has no triangles");
        }
        else if (entity is FaceEntity or MeshEntity)
        {
            log.Approximated(entity.Origin!, null, entity is FaceEntity ? "drawn as its borders and isocurves" : "drawn as its edges");
        }
        else
        {
            log.Exact(entity.Origin!);
        }
    }

    private CadEntity[] Choose(PlotOptions options, TransferLog log)
    {
        CurveEntity[] curves = [.. _model.Entities.OfType<CurveEntity>()];
        Guard.That(
            !(options.Curve >= curves.Length), nameof(options),
            Invariant($"The index of the curve is {options.Curve}; expected less than {curves.Length}, the number of the model's curves."));
        ILookup<bool, CadEntity> isShown = _model.Entities.ToLookup(entity =>
            options.Curve is int index ? ReferenceEquals(entity, curves[index]) : entity.IsVisible && _model.LayerOf(entity).IsVisible);
        foreach (CadEntity entity in isShown[false])
        {
            log.Exact(entity.Origin!, options.Curve is null ? "hidden, so not drawn" : "not chosen, so not drawn");
        }

        if (!isShown.Contains(true))
        {
            log.Note(Severity.Error, DiagnosticCodes.EmptyModel, "The model has no visible geometry, so the plot is empty.");
        }

        return [.. isShown[true]];
    }

    private List<Linework> GroupOf(CadEntity entity) => entity switch
    {
        PointEntity => Points,
        MeshEntity => Meshes,
        FaceEntity => Boundaries,
        _ => Curves,
    };

    private BasisGraph? BasisGraphOf(CurveEntity[] shown, TransferLog log)
    {
        CurveEntity? chosen = shown.FirstOrDefault(curve => curve.Form == CurveForm.Spline) ?? shown.FirstOrDefault();
        if (chosen is null)
        {
            log.Note(Severity.Warning, DiagnosticCodes.EmptyModel, "There is no visible curve whose basis functions could be drawn.");
            return null;
        }

        int index = _model.Entities.OfType<CurveEntity>().TakeWhile(curve => !ReferenceEquals(curve, chosen)).Count();
        return new(chosen.Curve, index + 1, log);
    }

    private void AddCombs(CurveEntity[] shown)
    {
        NurbsCurve[] bent = [.. shown.Select(curve => curve.Curve).Where(curve => curve.Degree > 1)];
        foreach (CurvatureComb comb in CurvatureComb.Of(bent, _size))
        {
            Teeth.Add(new(PlotColours.Comb, [], Project(comb.Teeth)));
            Envelopes.Add(new(PlotColours.Comb, [], Project([comb.Envelope])));
        }
    }

    private Linework LineworkOf(CadEntity entity)
    {
        (IEnumerable<NurbsCurve> Curves, IEnumerable<Point3[]> Polylines) lines = entity switch
        {
            CurveEntity { Curve: var curve } => ([curve], []),
            FaceEntity { Face: var face } => (face.Borders(RelativeTolerance * _size).Value, []),
            MeshEntity { Mesh: var mesh } => ([], MeshEdges.Of(mesh).Select(edge => new[] { edge.From, edge.To })),
            _ => ([], [[((PointEntity)entity).Point, ((PointEntity)entity).Point]]),
        };
        return new(PlotColours.OnWhite(_model.ColourOf(entity)), Project(lines.Curves), Project(lines.Polylines), entity.Origin);
    }

    // A face gets isocurves in proportion to its size, so that a part of many faces does not drown in them.
    private Linework? IsocurvesOf(CadEntity entity, Box3 box)
    {
        int count = Math.Max(1, (int)Math.Round(MostIsocurves * box.Diagonal / _size));
        return entity is FaceEntity { Face: var face }
            ? new(PlotColours.OnWhite(_model.ColourOf(entity)), Project(face.EvenIsocurves(count)), [])
            : null;
    }

    private void AddStructure(CadEntity entity, PlotOptions options)
    {
        if (options.ControlPolygon && entity is CurveEntity { Curve: var curve })
        {
            Polygons.Add(new(PlotColours.Grey, [], Project([curve.Net.Points])));
            bool isGraphed = curve == Basis?.Curve && Basis.IsLabelled && BasisPoints.Count == 0;
            (isGraphed ? BasisPoints : ControlPoints).AddRange(Polygons[^1].Polylines[0]);
        }
        else if (options.ControlPolygon && entity is FaceEntity { Surface: var surface })
        {
            Point3[][] rows = Project(Enumerable.Range(0, surface.CountU)
                .Select(i => surface.ControlPoints.Slice(i * surface.CountV, surface.CountV).ToArray()));
            IEnumerable<Point3[]> columns = Enumerable.Range(0, surface.CountV).Select(j => Array.ConvertAll(rows, row => row[j]));
            Polygons.Add(new(PlotColours.Grey, [], [.. rows, .. columns]));
            ControlPoints.AddRange(rows.SelectMany(row => row));
        }

        if (options.Knots)
        {
            KnotPoints.AddRange(KnotPointsOf(entity).Select(point => _projection.Apply(point)));
        }
    }

    private static IEnumerable<Point3> KnotPointsOf(CadEntity entity) => entity switch
    {
        CurveEntity { Curve: var curve } => curve.Knots.Breaks().Select(t => curve.PointAt(t)),
        FaceEntity { Face: var face } =>
            from u in face.Surface.KnotsU.Breaks()
            from v in face.Surface.KnotsV.Breaks()
            where face.Contains(u, v)
            select face.Surface.PointAt(u, v),
        _ => [],
    };

    private NurbsCurve[] Project(IEnumerable<NurbsCurve> curves) => [.. curves.Select(curve => curve.Transform(_projection))];

    private Point3[][] Project(IEnumerable<Point3[]> lines) =>
        [.. lines.Select(line => Array.ConvertAll(line, point => _projection.Apply(point)))];
}
