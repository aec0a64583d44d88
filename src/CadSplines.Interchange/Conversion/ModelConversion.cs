namespace CadSplines.Interchange;

/// <summary>The step before a writer: turns faces and curves into what the options ask for and the format can hold.</summary>
/// <param name="options">What is asked for.</param>
/// <param name="toleranceFor">What an entity's conversion may spend. Called only if something may be approximated.</param>
/// <param name="withoutFaces">The name of the format, if it cannot hold a face.</param>
internal sealed class ModelConversion(WriteOptions options, Func<CadEntity, double> toleranceFor, string? withoutFaces)
{
    // Keeps the shape of a small hole in a large drawing, when the tolerance was derived from the drawing.
    public const double DefaultShareOfCurve = 1e-3;
    public const double BordersShare = 0.25;

    private readonly SurfaceOutput? _surfaces = options.Surfaces ?? (withoutFaces is null ? null : SurfaceOutput.Borders);

    /// <summary>Books every entity, unless there is nothing to do.</summary>
    public CadModel Apply(CadModel model, TransferLog log, ProgressMeter meter)
    {
        IReadOnlyList<CadEntity> entities = model.Entities;
        if (options.Curves == CurveOutput.Keep && (_surfaces is null || !entities.Any(entity => entity is FaceEntity)))
        {
            return model;
        }

        Converted[] results = meter.Map(entities.Count, i => Convert(entities[i]), share: 0.7);
        for (int i = 0; i < results.Length; i++)
        {
            results[i].Book(log, entities[i].Origin!);
        }

        return new CadModel(model.Unit, results.SelectMany(result => result.Entities), model.Layers);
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
        double tolerance = CurveConversion.Approximates(options.Curves) ? toleranceFor(curve) : 0;
        tolerance = Math.Max(tolerance - spent, tolerance / 2);
        if (options.Tolerance is null && !curve.Curve.IsPoint)
        {
            tolerance = Math.Min(tolerance, DefaultShareOfCurve * curve.RoughBounds.Diagonal);
        }

        return CurveConversion.Of(curve, options.Curves, Math.Max(tolerance, double.Epsilon));
    }

    private Converted Convert(FaceEntity face)
    {
        double fit = FaceEntity.FitTolerance(face.Surface);
        if (options.Tolerance is not null || CurveConversion.Approximates(options.Curves))
        {
            fit = Real.Clamp(BordersShare * toleranceFor(face), double.Epsilon, fit);
        }

        bool isWireframe = _surfaces == SurfaceOutput.Wireframe;
        (IReadOnlyList<NurbsCurve> curves, double spent) = face.Face.Wireframe(fit, isWireframe ? options.Isocurves : 0);
        if (curves.Count == 0)
        {
            return new([], null, "it has no border to write in its place");
        }

        Converted parts = Converted.Together([.. curves.Select(curve => Convert(StandIn(face, curve), spent))]);
        string reason = isWireframe ? "its borders and isocurves are written"
            : options.Surfaces is null ? $"{withoutFaces} has no open form for a NURBS surface, so its border curves are written"
            : "its border curves are written";
        return parts.Because(reason) with { IsStandIn = true, Deviation = spent > 0 ? spent + (parts.Deviation ?? 0) : parts.Deviation };
    }

    private static CurveEntity StandIn(FaceEntity face, NurbsCurve curve) =>
        new(curve) { Layer = face.Layer, Colour = face.Colour, Name = face.Name, IsVisible = face.IsVisible, Origin = face.Origin };
}
