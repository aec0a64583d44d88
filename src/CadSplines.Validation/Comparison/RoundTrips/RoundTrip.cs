namespace CadSplines.Validation;

/// <summary>Writes a model to a format in memory, reads it back, and compares all of it with <see cref="ModelDiff"/>.</summary>
public static class RoundTrip
{
    private const double DefaultShareOfSize = 1e-9;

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
        double tolerance = options.Tolerance ?? ModelTolerance.Of(model, DefaultShareOfSize);
        RoundTripEntity[] results = new RoundTripEntity[model.Entities.Count];
        int added = 0, done = 0;

        // Each kind travels alone, so that what stands in for a face is never taken for a free curve.
        foreach (IGrouping<Type, int> kind in Enumerable.Range(0, results.Length).GroupBy(index => model.Entities[index].GetType()))
        {
            cancellation.ThrowIfCancellationRequested();
            CadFormat via = options.Via
                ?? (kind.Key == typeof(FaceEntity) ? CadFormat.Iges : kind.Key == typeof(MeshEntity) ? CadFormat.Dxf : curvesVia);

            // An origin of its own tells each entity's outcome from that of others which the file read from one record.
            CadEntity[] sent = [.. kind.Select(index => model.Entities[index] with { Origin = new EntityOrigin("entity") })];
            RoundTripTransfer transfer = new(model.WithEntities(sent), via, cancellation);
            DiffReport diff = ModelDiff.Compare(transfer.Sent, transfer.Returned, new() { Tolerance = tolerance }, cancellation);
            foreach ((int index, EntityDiff result) in kind.Zip(diff.Entities, (index, result) => (index, result)))
            {
                results[index] = transfer.Explain(model.Entities[index], result);
            }

            added += diff.Entities.Count(result => result.Fate == EntityFate.Added && result.Entity.GetType() == kind.Key);
            options.Progress?.Report((double)(done += sent.Length) / results.Length);
        }

        return new RoundTripReport(Array.AsReadOnly(results), added, tolerance, sourceIsWhole);
    }
}
