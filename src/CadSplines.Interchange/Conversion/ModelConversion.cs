namespace CadSplines.Interchange;

/// <summary>The step before a writer: turns faces and curves into what the options ask for and the format can hold.</summary>
internal sealed class ModelConversion(WriteOptions options, FormatCapabilities format, ToleranceBudget budget)
{
    /// <summary>The part of a face's tolerance that goes to fitting its boundary in 3D. The rest is for converting those curves.</summary>
    public const double BoundaryFraction = 0.25;

    private readonly CurveOutput _curves = format.CurveOutputFor(options);
    private readonly SurfaceOutput? _surfaces = format.SurfaceOutputFor(options);
    private readonly VertexBudget _vertices = new();

    /// <summary>Records an outcome for every entity, unless there is nothing to do.</summary>
    public CadModel Apply(CadModel model, TransferLog log, ProgressMeter meter)
    {
        IReadOnlyList<CadEntity> entities = model.Entities;
        bool replacesFaces = _surfaces is not null && entities.Any(entity => entity is FaceEntity);
        if (format.Curves == CurveSupport.None || (_curves == CurveOutput.Keep && !replacesFaces))
        {
            return model;
        }

        Converted[] results = meter.Map(entities.Count, i => Convert(entities[i]), fraction: 0.7);
        for (int i = 0; i < results.Length; i++)
        {
            results[i].Record(log, entities[i].Origin!);
            if (results[i].IsStandIn)
            {
                log.NoteIfTangled(entities[i]);
            }
        }

        return model.WithEntities(new Replacements(results.Select(result => result.Entities)));
    }

    private Converted Convert(CadEntity entity)
    {
        try
        {
            return entity switch
            {
                CurveEntity curve => Convert(curve, spent: 0),
                FaceEntity face when _surfaces is SurfaceOutput.Borders or SurfaceOutput.Wireframe => Convert(face),
                _ => new([entity]),
            };
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            // Numbers near the limits of a double cost their entity, not the file.
            return new([], null, ErrorText.NoGeometry(reason));
        }
    }

    private Converted Convert(CurveEntity curve, double spent)
    {
        double tolerance = CurveConversion.Approximates(_curves) ? budget.LeftFor(curve) : 0;
        tolerance = Math.Max(tolerance - spent, tolerance / 2);
        return CurveConversion.Of(curve, _curves, Math.Max(tolerance, double.Epsilon), _vertices);
    }

    private Converted Convert(FaceEntity face)
    {
        double fit = SurfaceTolerance.Of(face.Surface);
        if (options.Tolerance is not null || CurveConversion.Approximates(_curves))
        {
            fit = Real.Clamp(BoundaryFraction * budget.LeftFor(face), double.Epsilon, fit);
        }

        int isocurves = _surfaces == SurfaceOutput.Wireframe ? options.Isocurves : 0;
        (IReadOnlyList<NurbsCurve> curves, double spent) = face.Face.Wireframe(fit, isocurves);
        if (curves.Count == 0)
        {
            return new([], null, "it has no border to write in its place");
        }

        Converted parts = Converted.Together([.. curves.Select(curve => Convert(new CurveEntity(curve).WithAttributesOf(face), spent))]);
        double? deviation = spent > 0 ? spent + (parts.Deviation ?? 0) : parts.Deviation;
        return parts.Because(StandInReason()) with { IsStandIn = true, Deviation = deviation };
    }

    private string StandInReason() => options.Surfaces switch
    {
        null => $"{format.Name} has no open form for a NURBS surface, so its border curves are written",
        SurfaceOutput.Wireframe => "its borders and isocurves are written",
        _ => "its border curves are written",
    };
}
