using CadSplines.Validation.Repair;

namespace CadSplines.Validation;

/// <summary>Heals the faults that have one right answer within a tolerance, and reports the rest.</summary>
public static class Repairer
{
    /// <summary>
    /// The default tolerance is rounded down to one digit, so it steps at sizes such as 100 or 200, which many models have. A repair
    /// that shrank such a model by a hair would change its default. This factor moves the steps to sizes that are not round.
    /// </summary>
    private const double RoundingOffset = 1.037;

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
        double tolerance = options.Tolerance ?? DefaultTolerance(model, cancellation);
        (CadModel repaired, RepairChange[] changes, double maxDeviation) = Heal(model, tolerance, options, cancellation);
        return new RepairResult(repaired, changes, maxDeviation, tolerance, ValidateRepaired(repaired, read, options, cancellation));
    }

    /// <summary>A method of its own, so that the state of each entity's repair is freed before the result is validated.</summary>
    private static (CadModel Repaired, RepairChange[] Changes, double MaxDeviation) Heal(
        CadModel model, double tolerance, RepairOptions options, CancellationToken cancellation)
    {
        HealingPasses passes = new(model, tolerance, options.Progress, cancellation)
        {
            IsToleranceStated = options.Tolerance is not null,
            BridgedByVertices = options.Sew ? Math.Max(model.Resolution, ValidationTolerance(model)) : null,
        };
        EntityRepair[] repairs = passes.Run();
        CadModel repaired = new BodyRestoration(model, repairs, tolerance, cancellation).Run();
        if (options.Sew)
        {
            EntityRepair[] kept = Array.FindAll(repairs, repair => repair.Entity is not null);
            repaired = new ShellHealing(options, tolerance, cancellation).Run(repaired, kept);
        }

        double maxDeviation = repairs.Select(repair => repair.TotalDeviation).Aggregate(0.0, Math.Max);
        return (repaired, [.. repairs.SelectMany(repair => repair.Changes)], maxDeviation);
    }

    private static double ValidationTolerance(CadModel model) =>
        ModelTolerance.Of(model, stated: null, Validator.DefaultRelativeTolerance).Value;

    private static ValidationReport ValidateRepaired(
        CadModel repaired, ReadResult? read, RepairOptions options, CancellationToken cancellation)
    {
        // The repair's tolerance applies only if it is finer than the default. A coarse one is given to allow large moves,
        // and must neither hide the faults that are left nor have every detail reported as tiny.
        bool isFiner = options.Tolerance < ValidationTolerance(repaired);
        ValidationOptions validation = new()
        {
            Tolerance = isFiner ? options.Tolerance : null,
            Progress = new ValidationProgress(options.Progress),
        };
        return read is null
            ? Validator.Validate(repaired, validation, cancellation)
            : Validator.Validate(new ReadResult(read.Format, repaired, ErrorsOf(read.Report)), validation, cancellation);
    }

    /// <summary>The reader's warnings do not apply to a rewritten file. Its errors do: what it could not read is not repaired.</summary>
    private static ConversionReport ErrorsOf(ConversionReport reading) =>
        new(reading.Unit, reading.Outcomes, [.. reading.Diagnostics.Where(diagnostic => diagnostic.Severity == Severity.Error)]);

    /// <summary>
    /// A default that is the same before and after a repair, so that a second repair changes nothing. It comes from the tight bounds,
    /// which do not depend on the knots, and is rounded down to one digit.
    /// </summary>
    private static double DefaultTolerance(CadModel model, CancellationToken cancellation)
    {
        Box3 bounds = ModelBounds.Of(Outliers.Without(model), cancellation);
        double unrounded = RoundingOffset * ModelTolerance.Of(bounds, model.Unit, Validator.DefaultRelativeTolerance).Uncapped;
        double scale = Math.Pow(10, -Math.Floor(Math.Log10(unrounded)));
        double leadingDigit = Math.Max(1, Math.Floor(unrounded * scale));
        return Math.Min(leadingDigit / scale, ToleranceCaps.In(model.Unit));
    }

    /// <summary>Reports the validation's progress as the part of the repair's that follows the healing.</summary>
    private sealed class ValidationProgress(IProgress<double>? whole) : IProgress<double>
    {
        public void Report(double value) => whole?.Report(Real.Lerp(HealingPasses.ProgressFraction, 1, value));
    }
}
