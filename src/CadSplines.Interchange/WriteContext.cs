using System.Globalization;

namespace CadSplines.Interchange;

/// <summary>What a format's writer works from. The writer books an outcome for every entity.</summary>
internal sealed class WriteContext
{
    private const long LastSecondOfYear9999 = 253_402_300_799;
    private const double DefaultShare = 1e-4;

    private readonly Lazy<double> _tolerance;
    private readonly TransferLog _conversion = new();
    private readonly Dictionary<EntityOrigin, double> _read;

    /// <summary>
    /// Scales the model to a unit that the format can name, gives every entity an origin to be booked under, and converts curves and faces.
    /// </summary>
    public WriteContext(
        CadModel model, ProgressMeter meter, WriteOptions options, string formatName, Func<LengthUnit, bool> canName, bool hasFaces = true)
    {
        (Options, Meter) = (options, meter);
        Timestamp = (options.Timestamp ?? SourceDate() ?? DateTimeOffset.UtcNow).UtcDateTime;
        CadModel booked = model.Entities.All(entity => entity.Origin is not null)
            ? model
            : new CadModel(model.Unit, model.Entities.Select(WithOrigin), model.Layers) { Approximations = model.Approximations };
        CadModel scaled = booked.ConvertTo(ChooseUnit(model.Unit, formatName, canName), ScaleOrSkip);
        _tolerance = new(() => options.Tolerance ?? DefaultTolerance(scaled));
        _read = scaled.Approximations.ToDictionary(outcome => outcome.Origin, outcome => outcome.Deviation!.Value);
        Model = new ModelConversion(options, ToleranceFor, hasFaces ? null : formatName).Apply(scaled, _conversion, meter);
        if (options.Surfaces == SurfaceOutput.Mesh)
        {
            Model = new CadModel(Model.Unit, Tessellation.Of(this).Select(entity => entity.Value), Model.Layers);
        }
    }

    /// <summary>The model, in the output's unit.</summary>
    public CadModel Model { get; }

    public WriteOptions Options { get; }

    public ProgressMeter Meter { get; }

    /// <summary>How far an approximation may lie from its source, in the output's unit.</summary>
    public double Tolerance => _tolerance.Value;

    /// <summary>In UTC.</summary>
    public DateTime Timestamp { get; }

    public TransferLog Log { get; } = new();

    /// <summary>What is left of the tolerance after reading an entity; all of it where reading took more.</summary>
    public double ToleranceFor(CadEntity entity) =>
        ReadDeviation(entity.Origin!) is var read && read < Tolerance ? Tolerance - read : Tolerance;

    /// <summary>The conversion and then the writing, with a warning for each entity that ends up beyond the tolerance.</summary>
    public ConversionReport ToReport()
    {
        ConversionReport converted = _conversion.ToReport(Model.Unit), written = Log.ToReport(Model.Unit);
        ConversionReport report = converted.Outcomes.Count == 0 ? written : converted.Then(written);
        List<Diagnostic> misses = [];
        foreach (EntityOutcome outcome in report.Outcomes.Where(outcome => outcome.Fidelity != Fidelity.Skipped))
        {
            double read = ReadDeviation(outcome.Origin), total = read + (outcome.Deviation ?? 0);

            // A default tolerance promises nothing about an entity that was only read and written.
            bool isPromised = Options.Tolerance is not null || (outcome.Deviation > 0 && _tolerance.IsValueCreated);
            if (isPromised && total > Tolerance * (1 + (4 * Real.Epsilon)))
            {
                string message = read >= Tolerance
                    ? Invariant($"Reading it already approximated it by {read:G3}, which is beyond the tolerance of {Tolerance:G3}.")
                    : Invariant($"It is approximated within {total:G3}; the tolerance of {Tolerance:G3} is out of reach.");
                misses.Add(new Diagnostic(Severity.Warning, DiagnosticCodes.Tolerance, message, outcome.Origin));
            }
        }

        return misses.Count == 0 ? report : new ConversionReport(report.Unit, report.Outcomes, [.. report.Diagnostics, .. misses]);
    }

    private CadEntity? ScaleOrSkip(CadEntity entity, Transform3 scale)
    {
        try
        {
            return entity.Transform(scale);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            Log.SkippedGeometry(entity.Origin!, "in the output's unit it reaches beyond 1e100");
            return null;
        }
    }

    private double ReadDeviation(EntityOrigin origin) => _read.TryGetValue(origin, out double deviation) ? deviation : 0;

    // Tight bounds, since a small face may lie on a vast surface. A model with no extent has no scale but its unit.
    private static double DefaultTolerance(CadModel model)
    {
        Box3[] boxes = AllCores.Map(model.Entities.Count, i => model.Entities[i].Bounds());
        double tolerance = DefaultShare * boxes.Aggregate(Box3.Empty, (all, box) => all.Union(box)).Diagonal;
        return tolerance > 0 ? tolerance : DefaultShare;
    }

    private static CadEntity WithOrigin(CadEntity entity, int index) =>
        entity.Origin is null ? entity with { Origin = new EntityOrigin(Invariant($"entity {index}")) } : entity;

    private static DateTimeOffset? SourceDate() =>
        long.TryParse(
            Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH"), NumberStyles.None, CultureInfo.InvariantCulture, out long seconds)
        && seconds <= LastSecondOfYear9999
            ? DateTimeOffset.FromUnixTimeSeconds(seconds)
            : null;

    private LengthUnit ChooseUnit(LengthUnit own, string formatName, Func<LengthUnit, bool> canName)
    {
        LengthUnit wanted = Options.Unit ?? own;
        LengthUnit unit = canName(wanted) ? wanted : LengthUnit.Millimetre;
        if (own == LengthUnit.Unitless && unit != own)
        {
            Log.Note(Severity.Warning, DiagnosticCodes.Units, "The source names no unit, so its numbers are taken as millimetres.");
        }

        if (unit != wanted && wanted != LengthUnit.Unitless)
        {
            Log.Note(Severity.Warning, DiagnosticCodes.Units,
                $"{formatName} cannot name the unit {wanted.Symbol()}, so the output is in millimetres.");
        }

        return unit;
    }
}
