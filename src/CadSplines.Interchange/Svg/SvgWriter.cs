namespace CadSplines.Interchange.Svg;

/// <summary>Writes the view from the top at true size: one unit of the page is one of the model.</summary>
internal sealed class SvgWriter
{
    // Shares of the drawing's diagonal.
    private const double StrokeShare = 1e-3;
    private const double DigitsShare = 1e-11;
    private const double LevelShare = 1e-9;

    // Multiples of the stroke's width.
    private const double MarkRadius = 2;
    private const double Margin = 5;

    private static readonly Transform3 FromTop = Transform3.Scaling(1, 1, 0);
    private static readonly Colour White = new(255, 255, 255);

    private readonly WriteContext _context;
    private readonly Page _page;
    private readonly Point2 _size;
    private readonly double _stroke, _level;

    private SvgWriter(WriteContext context)
    {
        _context = context;
        IReadOnlyList<CadEntity> entities = context.Model.Entities;
        Box3 box = context.Meter.Map(entities.Count, i => entities[i].Bounds(), fraction: 0.2)
            .Aggregate(Box3.Empty, (all, one) => all.Union(one));
        box = box.IsEmpty ? default : box;
        Vec3 extent = FromTop.Apply(box.Max - box.Min);

        // What is a single point from the top has no scale but its unit.
        double diagonal = extent.Length > LevelShare * box.Diagonal ? extent.Length : 1;
        double decade = Page.PowerOfTenBelow(StrokeShare * diagonal);
        (_stroke, _level) = (decade * Math.Round(StrokeShare * diagonal / decade), LevelShare * diagonal);
        double margin = Margin * _stroke, quantum = Page.PowerOfTenBelow(Math.Min(DigitsShare * diagonal, context.Tolerance / 1000));

        // The page starts at the drawing, not at the origin: viewers work in single precision, which a far-off site would exhaust.
        _page = new(box.Min.X - margin, box.Max.Y + margin, Scale: 1, quantum);
        _size = new(extent.X + (2 * margin), extent.Y + (2 * margin));
    }

    public static bool CanName(LengthUnit unit) => unit is LengthUnit.Millimetre or LengthUnit.Inch;

    public static void Write(WriteContext context, Stream stream) => new SvgWriter(context).Write(stream);

    // White is CAD's colour for "whatever shows", and is plotted black.
    private static string InkOf(Colour? colour) => (colour is Colour own && own != White ? own : default).ToString();

    private static string? Display(bool isVisible) => isVisible ? null : "display:none";

    private void Write(Stream stream)
    {
        CadModel model = _context.Model;
        Trace[] traces = _context.Meter.Map(model.Entities.Count, i => TryTrace(model.Entities[i]), fraction: 0.9);
        Array.ForEach(traces, Book);
        ILookup<string, Trace> byLayer = traces.ToLookup(trace => trace.Entity.Layer, StringComparer.Ordinal);

        using SvgDocument svg = new(stream, _size, _page.Quantum, model.Unit.Symbol());
        svg.Set("stroke-width", _stroke).Set("data-left", _page.Left).Set("data-top", _page.Top);
        for (int i = 0; i < model.Layers.Count; i++)
        {
            Layer layer = model.Layers[i];
            svg.Open("g").Set("id", Invariant($"layer{i + 1}")).AsLayer(layer.Name);
            svg.Set("stroke", InkOf(layer.Colour)).Set("style", Display(layer.IsVisible));
            foreach ((CadEntity entity, List<string> paths, _, _) in byLayer[layer.Name])
            {
                if (entity is PointEntity { Point: var point })
                {
                    Describe(svg.Circle(_page.Place(point), MarkRadius * _stroke), entity);
                }

                paths.ForEach(data => Describe(svg.Open("path").Set("d", data), entity));
            }

            svg.Close();
        }
    }

    private static void Describe(SvgDocument element, CadEntity entity)
    {
        element.Set("stroke", entity.Colour is null ? null : InkOf(entity.Colour)).Set("style", Display(entity.IsVisible));
        if (entity.Name is string name)
        {
            element.Label(name).Open("title").Text(name).Close();
        }

        element.Close();
    }

    private Trace TryTrace(CadEntity entity)
    {
        try
        {
            return TraceOf(entity);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            return new(entity, [], null, ErrorText.NoGeometry(reason));
        }
    }

    private Trace TraceOf(CadEntity entity)
    {
        PathData path = new(_page.Quantum);
        double tolerance = _context.ToleranceFor(entity), lifted = 0;
        double own = ModelConversion.DefaultRelativeToCurve * entity.RoughBounds.Diagonal;
        tolerance = _context.Options.Tolerance is null && own > 0 ? Math.Min(tolerance, own) : tolerance;

        // A face's borders take their share, here or in the conversion that made them curves.
        double forBorders = entity is FaceEntity || _context.Options.Surfaces is not null ? ModelConversion.BoundaryFraction * tolerance : 0;
        CurveTracer tracer = new(path, _page, tolerance - forBorders);
        switch (entity)
        {
            case CurveEntity { Curve: var curve }:
                tracer.Add(curve.Transform(FromTop));
                break;
            case FaceEntity { Face: var face }:
                (IReadOnlyList<NurbsCurve> borders, lifted) = face.Borders(forBorders);
                foreach (NurbsCurve border in borders)
                {
                    tracer.Add(border.Transform(FromTop), slack: tolerance);
                }

                break;
            case MeshEntity { Mesh: var mesh }:
                MeshEdges.Of(mesh).ForEach(edge => path.Polyline(_page.Place(edge.From), _page.Place(edge.To)));
                break;
        }

        return new(entity, path.Finish(), lifted > 0 ? lifted + (tracer.Deviation ?? 0) : tracer.Deviation);
    }

    private void Book(Trace trace)
    {
        (CadEntity entity, TransferLog log) = (trace.Entity, _context.Log);
        EntityOrigin origin = entity.Origin!;
        if (entity is not PointEntity && trace.Paths.Count == 0)
        {
            string empty = entity is MeshEntity ? "it has no triangles" : "SVG has no surfaces, and it has no border";
            log.SkippedGeometry(origin, trace.Refusal ?? empty);
            return;
        }

        if (entity is FaceEntity or MeshEntity)
        {
            string lines = entity is MeshEntity ? "edges" : "borders";
            log.Approximated(origin, trace.Deviation, $"SVG has no surfaces, so its {lines} are written");
        }
        else if (trace.Deviation is not null)
        {
            log.Approximated(origin, trace.Deviation, CurveTracer.Fitted);
        }

        Box3 box = entity.RoughBounds;
        if (box.Max.Z - box.Min.Z > _level)
        {
            log.Approximated(origin, null, "it is not flat in XY, and SVG holds only the view from the top");
        }
        else
        {
            log.Exact(origin, Math.Abs(box.Centre.Z) > _level ? "its Z is lost, since SVG holds only the view from the top" : null);
        }
    }

    private sealed record Trace(CadEntity Entity, List<string> Paths, double? Deviation, string? Refusal = null);
}
