using CadSplines.Validation.Repair;

namespace CadSplines.Validation;

/// <summary>Mends what has one right answer within a tolerance, and reports the rest.</summary>
public static class Repairer
{
    /// <summary>Repairs what was read from a file. Entities that were too broken to read are among the remaining findings.</summary>
    /// <exception cref="ArgumentNullException">The read result is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RepairResult Repair(ReadResult read, RepairOptions? options = null, CancellationToken cancellation = default) =>
        Repair(Guard.NotNull(read).Model, read, options ?? new(), cancellation);

    /// <summary>Repairs a model.</summary>
    /// <exception cref="ArgumentNullException">The model is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static RepairResult Repair(CadModel model, RepairOptions? options = null, CancellationToken cancellation = default) =>
        Repair(Guard.NotNull(model), null, options ?? new(), cancellation);

    private static RepairResult Repair(CadModel model, ReadResult? read, RepairOptions options, CancellationToken cancellation)
    {
        double tolerance = options.Tolerance ?? SteadyTolerance(model, cancellation);
        EntityRepair[] repairs = new HealingPasses(model, tolerance, options.Progress, cancellation).Run();
        IEnumerable<CadEntity> kept = repairs.Select(repair => repair.Entity).OfType<CadEntity>();
        CadModel repaired = model.WithEntities(kept.Select(entity => entity with { StatedFlags = null }));

        // A coarse tolerance allows large moves. It must not hide the flaws that are left, nor call every detail tiny.
        double? finer = options.Tolerance < ModelTolerance.Of(repaired, Validator.DefaultShareOfSize) ? options.Tolerance : null;
        ValidationOptions checking = new() { Tolerance = finer, Progress = new LaterPart(options.Progress) };
        ValidationReport remaining = read is null
            ? Validator.Validate(repaired, checking, cancellation)
            : Validator.Validate(new ReadResult(read.Format, repaired, LossesOf(read.Report)), checking, cancellation);
        double largest = repairs.Aggregate(0.0, (most, repair) => Math.Max(most, repair.Spent));
        return new RepairResult(repaired, [.. repairs.SelectMany(repair => repair.Changes)], largest, tolerance, remaining);
    }

    /// <summary>What the reader worked round is gone from a rewritten file. What it could not read is not mended.</summary>
    private static ConversionReport LossesOf(ConversionReport reading) =>
        new(reading.Unit, reading.Outcomes, [.. reading.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)]);

    /// <summary>
    /// A default that a repair does not shift: from the tight bounds, rounded to one digit, at steps that round sizes miss.
    /// It is capped, or one stray entity far away would have the details of a drawing removed.
    /// </summary>
    private static double SteadyTolerance(CadModel model, CancellationToken cancellation)
    {
        Box3 bounds = AllCores.Map(model.Entities.Count, i => model.Entities[i].Bounds(), cancellation: cancellation)
            .Aggregate(Box3.Empty, (all, box) => all.Union(box));
        double exact = 1.037 * ModelTolerance.Of(bounds, Validator.DefaultShareOfSize);
        double power = Math.Pow(10, -Math.Floor(Math.Log10(exact)));
        return Math.Min(Math.Max(1, Math.Floor(exact * power)) / power, Validator.LargestDetailInMillimetres / model.Unit.Millimetres());
    }

    private sealed class LaterPart(IProgress<double>? whole) : IProgress<double>
    {
        public void Report(double value) => whole?.Report(Real.Lerp(HealingPasses.ShareOfProgress, 1, value));
    }
}
