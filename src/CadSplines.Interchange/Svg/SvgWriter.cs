namespace CadSplines.Interchange.Svg;

/// <summary>Writes the view from the top at true size: one unit of the page is one of the model.</summary>
internal sealed class SvgWriter
{
    // Fractions of the drawing's diagonal without outliers: the stroke's width, the last digit, and the range of z that counts as flat.
    private const double RelativeStroke = 1e-3;
    private const double RelativeQuantum = 1e-11;
    private const double RelativeFlatness = 1e-9;

    // Under a very fine tolerance more digits are written, so that rounding takes no noticeable part of it.
    private const double QuantaPerTolerance = 1000;

    // Multiples of the stroke's width.
    private const double MarkRadius = 2;
    private const double Margin = 5;

    private static readonly Transform3 FromTop = Transform3.Scaling(1, 1, 0);
    private static readonly Colour White = new(255, 255, 255);

    private readonly WriteContext _context;
    private readonly Page _page;
    private readonly Point2 _size;
    private readonly double _stroke, _flatness;

    private SvgWriter(WriteContext context)
    {
        _context = context;
        IReadOnlyList<CadEntity> entities = context.Model.Entities;
        Box3[] bounds = context.Meter.Map(entities.Count, i => entities[i].Bounds(), fraction: 0.2);
        Box3 box = Box3.Enclosing(bounds);
        box = box.IsEmpty ? default : box;
        Vec3 extent = FromTop.Apply(box.Max - box.Min);
        Box3 main = context.Model.MainBox;
        double diagonal = DiagonalFromTop(Box3.Enclosing(bounds.Where((_, i) => !Outliers.LiesOutside(entities[i], main))));
        double decade = Page.PowerOfTenBelow(RelativeStroke * diagonal);
        _stroke = decade * Math.Round(RelativeStroke * diagonal / decade);
        _flatness = RelativeFlatness * diagonal;
        double margin = Margin * _stroke;
        double quantum = Page.PowerOfTenBelow(Math.Min(RelativeQuantum * diagonal, context.CurveTolerance / QuantaPerTolerance));

        // The page starts at the drawing, not at the origin: viewers work in single precision, which a far-off site would exhaust.
        _page = new(box.Min.X - margin, box.Max.Y + margin, Scale: 1, quantum);
        _size = new(extent.X + (2 * margin), extent.Y + (2 * margin));
    }

    public static bool CanName(LengthUnit unit) => unit is LengthUnit.Millimetre or LengthUnit.Inch;

    public static void Write(WriteContext context, Stream stream) => new SvgWriter(context).Write(stream);

    /// <summary>What is a single point from the top has no scale but its unit.</summary>
    private static double DiagonalFromTop(Box3 box)
    {
        double diagonal = box.IsEmpty ? 0 : FromTop.Apply(box.Max - box.Min).Length;
        return diagonal > RelativeFlatness * box.Diagonal ? diagonal : 1;
    }

    // White is CAD's colour for "whatever shows", and is plotted black.
    private static string StrokeColour(Colour? colour) => (colour is Colour own && own != White ? own : default).ToString();

    private static string? Display(bool isVisible) => isVisible ? null : "display:none";

    private void Write(Stream stream)
    {
        CadModel model = _context.Model;
        Trace[] traces = _context.Meter.Map(model.Entities.Count, i => TryTrace(model.Entities[i]), fraction: 0.9);
        Array.ForEach(traces, RecordOutcome);
        NoteLostAttributes([.. traces.Where(trace => trace.Paths.Count > 0).Select(trace => trace.Entity)]);
        ILookup<string, Trace> byLayer = traces.ToLookup(trace => trace.Entity.Layer, StringComparer.Ordinal);

        using SvgDocument svg = new(stream, _size, _page.Quantum, model.Unit.Symbol());
        svg.Set("stroke-width", _stroke).Set("data-left", _page.Left).Set("data-top", _page.Top);
        for (int i = 0; i < model.Layers.Count; i++)
        {
            Layer layer = model.Layers[i];
            svg.Open("g").Set("id", Invariant($"layer{i + 1}")).AsLayer(layer.Name);
            svg.Set("stroke", StrokeColour(layer.Colour)).Set("style", Display(layer.IsVisible));
            foreach ((CadEntity entity, List<string> paths, _, _) in byLayer[layer.Name])
            {
                if (entity is PointEntity { Point: var point })
                {
                    Describe(svg.Circle(_page.Place(point), MarkRadius * _stroke), entity);
                }

                paths.ForEach(data => Describe(Dash(svg.Open("path").Set("d", data), entity), entity));
            }

            svg.Close();
        }
    }

    private SvgDocument Dash(SvgDocument path, CadEntity entity)
    {
        LineType type = _context.Model.UnscaledLineTypeOf(entity);
        if (type.HasGaps)
        {
            // Round caps would close every gap that is narrower than the stroke.
            double scale = _context.Model.LineTypeScale * entity.LineTypeScale;
            List<double> lengths = DashArray.Of(type.Pattern.Take(DashArray.MostLengths).Select(length => scale * length), _stroke);
            path.Set("stroke-dasharray", string.Join(" ", lengths.Select(_page.Number))).Set("stroke-linecap", "butt");
        }

        return type.IsContinuous ? path : path.SetText("data-line-type", type.Name);
    }

    private void NoteLostAttributes(CadEntity[] drawn)
    {
        (CadModel model, TransferLog log) = (_context.Model, _context.Log);
        log.NoteLoss(
            "Line types that have no gaps, or only a name, become continuous lines in SVG",
            drawn.Where(entity => model.UnscaledLineTypeOf(entity) is { IsContinuous: false, HasGaps: false }),
            Severity.Warning);
        log.NoteLoss(
            Invariant($"Patterns are cut to their first {DashArray.MostLengths} dashes and gaps in SVG"),
            drawn.Where(entity => model.UnscaledLineTypeOf(entity).Pattern.Count > DashArray.MostLengths),
            Severity.Warning);
        log.NoteLostLineWeights("SVG", model, drawn);
    }

    private static void Describe(SvgDocument element, CadEntity entity)
    {
        element.Set("stroke", entity.Colour is null ? null : StrokeColour(entity.Colour)).Set("style", Display(entity.IsVisible));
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
        double tolerance = _context.ToleranceFor(entity);

        // Fitting a face's boundary in 3D takes part of the tolerance, here or in the conversion that turned it into curves.
        bool mayBeBoundary = entity is FaceEntity || _context.Options.Surfaces is not null;
        double boundaryTolerance = mayBeBoundary ? ModelConversion.BoundaryFraction * tolerance : 0;
        double boundaryDeviation = 0;
        CurveTracer tracer = new(path, _page, tolerance - boundaryTolerance);
        switch (entity)
        {
            case CurveEntity { Curve: var curve }:
                tracer.Add(curve.Transform(FromTop));
                break;
            case FaceEntity { Face: var face }:
                (IReadOnlyList<NurbsCurve> boundary, boundaryDeviation) = face.Borders(boundaryTolerance);
                foreach (NurbsCurve edge in boundary)
                {
                    tracer.Add(edge.Transform(FromTop), slack: tolerance);
                }

                break;
            case MeshEntity { Mesh: var mesh }:
                MeshEdges.Of(mesh).ForEach(side => path.Polyline(_page.Place(side.From), _page.Place(side.To)));
                break;
        }

        return new(entity, path.Finish(), boundaryDeviation > 0 ? boundaryDeviation + (tracer.Deviation ?? 0) : tracer.Deviation);
    }

    private void RecordOutcome(Trace trace)
    {
        _context.Log.NoteIfTangled(trace.Entity);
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
        if (box.Max.Z - box.Min.Z > _flatness)
        {
            log.Approximated(origin, null, "it is not flat in XY, and SVG holds only the view from the top");
        }
        else
        {
            log.Exact(origin, Math.Abs(box.Centre.Z) > _flatness ? "its Z is lost, since SVG holds only the view from the top" : null);
        }
    }

    private sealed record Trace(CadEntity Entity, List<string> Paths, double? Deviation, string? Refusal = null);
}
