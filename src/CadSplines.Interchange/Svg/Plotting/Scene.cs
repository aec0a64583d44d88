namespace CadSplines.Interchange.Svg;

/// <summary>All that a plot shows of a model, projected into the plane of its view.</summary>
internal sealed class Scene
{
    private const double BorderShare = 5e-5;
    private const int MostIsocurves = 7;

    private readonly CadModel _model;
    private readonly Transform3 _projection;
    private readonly double _size;

    public Scene(CadModel model, PlotOptions options, TransferLog log)
    {
        _model = model;
        CadEntity[] shown = Choose(options, log);
        Box3[] boxes = AllCores.Map(shown.Length, i => shown[i].Bounds());
        Box3 box = boxes.Aggregate(Box3.Empty, (all, one) => all.Union(one));
        (View, _size) = (options.View ?? Projection.Facing(box), box.Diagonal > 0 ? box.Diagonal : 1);
        _projection = Projection.Of(View);

        Sketch[] outlines = AllCores.Map(shown.Length, i => Outline(shown[i]));
        for (int i = 0; i < shown.Length; i++)
        {
            Book(shown[i], outlines[i], log);
            (shown[i] switch { PointEntity => Points, MeshEntity => Meshes, FaceEntity => Borders, _ => Curves }).Add(outlines[i]);
        }

        Isocurves.AddRange(AllCores.Map(shown.Length, i => IsocurvesOf(shown[i], boxes[i])).OfType<Sketch>());
        CurveEntity[] curves = [.. shown.OfType<CurveEntity>()];
        CurveEntity? own = curves.FirstOrDefault(curve => curve.Form == CurveForm.Spline) ?? curves.FirstOrDefault();
        if (options.BasisFunctions && own is not null)
        {
            int index = model.Entities.OfType<CurveEntity>().TakeWhile(curve => !ReferenceEquals(curve, own)).Count();
            Basis = new(own.Curve, index + 1, log);
        }
        else if (options.BasisFunctions)
        {
            log.Note(Severity.Warning, DiagnosticCodes.EmptyModel, "There is no visible curve whose basis functions could be drawn.");
        }

        foreach (CadEntity entity in shown)
        {
            AddStructure(entity, options);
        }

        if (options.CurvatureComb)
        {
            NurbsCurve[] bent = [.. curves.Select(curve => curve.Curve).Where(curve => curve.Degree > 1)];
            foreach (CurvatureComb comb in CurvatureComb.Of(bent, _size))
            {
                Teeth.Add(new(Ink.Comb, [], Project(comb.Teeth)));
                Envelopes.Add(new(Ink.Comb, [], Project([comb.Envelope])));
            }
        }
    }

    public PlotView View { get; }

    public LengthUnit Unit => _model.Unit;

    public List<Sketch> Points { get; } = [];

    public List<Sketch> Curves { get; } = [];

    public List<Sketch> Borders { get; } = [];

    public List<Sketch> Isocurves { get; } = [];

    public List<Sketch> Meshes { get; } = [];

    public List<Sketch> Polygons { get; } = [];

    public List<Sketch> Teeth { get; } = [];

    public List<Sketch> Envelopes { get; } = [];

    public List<Point3> ControlPoints { get; } = [];

    public List<Point3> KnotPoints { get; } = [];

    public BasisGraph? Basis { get; }

    /// <summary>The control points that belong to the graphs, if control points are shown.</summary>
    public List<Point3> BasisPoints { get; } = [];

    public Box3 Bounds() => new[] { Points, Curves, Borders, Isocurves, Meshes, Polygons, Envelopes }
        .SelectMany(sketches => sketches).Aggregate(Box3.Around([.. KnotPoints]), (all, sketch) => all.Union(sketch.Box));

    private static void Book(CadEntity entity, Sketch outline, TransferLog log)
    {
        if (entity is MeshEntity && outline.PointCount == 0)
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

    private Sketch Outline(CadEntity entity)
    {
        (IEnumerable<NurbsCurve> Curves, IEnumerable<Point3[]> Polylines) lines = entity switch
        {
            CurveEntity { Curve: var curve } => ([curve], []),
            FaceEntity { Face: var face } => (face.Borders(BorderShare * _size).Value, []),
            MeshEntity { Mesh: var mesh } => ([], MeshEdges.Of(mesh).Select(edge => new[] { edge.From, edge.To })),
            _ => ([], [[((PointEntity)entity).Point, ((PointEntity)entity).Point]]),
        };
        return new(Ink.OnWhite(_model.ColourOf(entity)), Project(lines.Curves), Project(lines.Polylines), entity.Origin);
    }

    // A face gets isocurves by its share of the picture, so that a part of many faces does not drown in them.
    private Sketch? IsocurvesOf(CadEntity entity, Box3 box)
    {
        int count = Math.Max(1, (int)Math.Round(MostIsocurves * box.Diagonal / _size));
        return entity is FaceEntity { Face: var face }
            ? new(Ink.OnWhite(_model.ColourOf(entity)), Project(face.EvenIsocurves(count)), [])
            : null;
    }

    private void AddStructure(CadEntity entity, PlotOptions options)
    {
        if (options.ControlPolygon && entity is CurveEntity { Curve: var curve })
        {
            Polygons.Add(new(Ink.Grey, [], Project([curve.Net.Points])));
            bool isGraphed = curve == Basis?.Curve && Basis.IsLabelled && BasisPoints.Count == 0;
            (isGraphed ? BasisPoints : ControlPoints).AddRange(Polygons[^1].Polylines[0]);
        }
        else if (options.ControlPolygon && entity is FaceEntity { Surface: var surface })
        {
            Point3[][] rows = Project(Enumerable.Range(0, surface.CountU)
                .Select(i => surface.ControlPoints.Slice(i * surface.CountV, surface.CountV).ToArray()));
            IEnumerable<Point3[]> columns = Enumerable.Range(0, surface.CountV).Select(j => Array.ConvertAll(rows, row => row[j]));
            Polygons.Add(new(Ink.Grey, [], [.. rows, .. columns]));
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
