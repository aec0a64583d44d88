namespace CadSplines.Validation;

/// <summary>Writes a model to a format in memory, reads it back, and compares all of it with <see cref="ModelDiff"/>.</summary>
public static class RoundTrip
{
    /// <summary>As a fraction of the model's size. The writers keep every digit, so only round-off is allowed for.</summary>
    private const double DefaultRelativeTolerance = 1e-9;

    /// <summary>STEP gets a face's edges in space alone, and a plane or a quadric for a surface that is one to this fraction.</summary>
    private const double RelativeToleranceOfStepFaces = 1e-5;

    /// <summary>Sends a file's curves through the other format, its faces through IGES and its meshes through DXF, by default.</summary>
    /// <exception cref="ArgumentException">The read result is null, or the options name no known format.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RoundTripReport Run(ReadResult read, RoundTripOptions? options = null, CancellationToken cancellation = default)
    {
        CadFormat other = Guard.NotNull(read).Format == CadFormat.Iges ? CadFormat.Dxf : CadFormat.Iges;
        return Run(read.Model, options ?? new(), other, sourceIsWhole: !read.Report.LostGeometry, cancellation);
    }

    /// <summary>Sends a model through IGES, and its meshes through DXF, unless the options name a format.</summary>
    /// <exception cref="ArgumentException">The model is null, or the options name no known format.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RoundTripReport Run(CadModel model, RoundTripOptions? options = null, CancellationToken cancellation = default) =>
        Run(Guard.NotNull(model), options ?? new(), CadFormat.Iges, sourceIsWhole: true, cancellation);

    private static RoundTripReport Run(
        CadModel model, RoundTripOptions options, CadFormat curvesVia, bool sourceIsWhole, CancellationToken cancellation)
    {
        Guard.That(options.Via is not (CadFormat.Stl or CadFormat.Obj), nameof(options), "Via is a format that is written but not read.");
        double tolerance = options.Tolerance ?? DefaultTolerance(model, options.Via);
        RoundTripEntity[] results = new RoundTripEntity[model.Entities.Count];
        List<SolidDiff> solids = [];
        int added = 0, done = 0;

        // Each kind of entity is written alone, so that the curves that a format substitutes for a face never match a free curve.
        foreach (IGrouping<Type, int> kind in Enumerable.Range(0, results.Length).GroupBy(index => model.Entities[index].GetType()))
        {
            cancellation.ThrowIfCancellationRequested();
            CadFormat via = options.Via ?? DefaultFormat(model.Entities[kind.First()], curvesVia);

            // The writer reports outcomes by origin, and entities that were read from one record share theirs. So each gets a new one.
            Replacements sent = new(model.Entities.Select(entity =>
                entity.GetType() == kind.Key ? entity with { Origin = new EntityOrigin("entity") } : null));
            RoundTripTransfer transfer = new(model.WithEntities(sent), via, cancellation);
            DiffReport diff = ModelDiff.Compare(transfer.Sent, transfer.Returned, new() { Tolerance = tolerance }, cancellation);
            foreach ((int index, EntityDiff result) in kind.Zip(diff.Entities, (index, result) => (index, result)))
            {
                results[index] = transfer.Explain(model.Entities[index], result);
            }

            solids.AddRange(via == CadFormat.Iges ? SolidTrip.ThroughIges(transfer.Sent, tolerance, cancellation) : diff.Solids);
            added += diff.Entities.Count(result => result.Fate == EntityFate.Added && result.Entity.GetType() == kind.Key);
            done += sent.Entities.Count;
            options.Progress?.Report((double)done / results.Length);
        }

        SolidDiff[] ofModel = [.. solids.Select((solid, i) => solid.First is null ? solid : solid.WithFirst(model.Solids[i]))];
        return new RoundTripReport(Array.AsReadOnly(results), Array.AsReadOnly(ofModel), added, tolerance, sourceIsWhole);
    }

    /// <summary>Points come back digit for digit. Anything else, even an outlier, must be allowed its round-off.</summary>
    private static double DefaultTolerance(CadModel model, CadFormat? via)
    {
        bool refitsFaces = via == CadFormat.Step && model.Entities.Any(entity => entity is FaceEntity);
        double fraction = refitsFaces ? RelativeToleranceOfStepFaces : DefaultRelativeTolerance;
        double ofModel = ModelTolerance.Of(model, stated: null, fraction).Value;
        return model.Entities.Where(entity => entity is not PointEntity).Select(ModelTolerance.FinestFor).Aggregate(ofModel, Math.Max);
    }

    /// <summary>The format that can carry an entity as what it is.</summary>
    private static CadFormat DefaultFormat(CadEntity entity, CadFormat curvesVia) => entity switch
    {
        FaceEntity => CadFormat.Iges,
        MeshEntity => CadFormat.Dxf,
        _ => curvesVia,
    };
}
