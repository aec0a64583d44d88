using System.Globalization;

namespace CadSplines.Interchange;

/// <summary>The steps from a model to a file and its report, which are the same for every format.</summary>
internal static class WritePipeline
{
    private const long LastSecondOfYear9999 = 253_402_300_799;

    public static ConversionReport Run(
        CadModel model, WriteOptions options, FormatCapabilities format, ProgressMeter meter, Action<WriteContext> write)
    {
        // Two logs, since a writer's deviation adds to the conversion's, whereas one log keeps only the largest for each origin.
        TransferLog conversionLog = new(), log = new();

        CadModel identified = GiveOrigins(model);
        LengthUnit unit = ChooseUnit(model.Unit, options, format, log);
        CadModel scaled = Scale(identified, unit, log);
        CadModel sewn = options.Sew ?? format.WritesBodies(options) ? Sew(scaled, options, format, log, meter.Cancellation) : scaled;
        if (options.Sew == false && format.WritesBodies(options))
        {
            log.NoteInsideOut(ModelSewing.Orient(scaled, meter.Cancellation).Turned);
        }

        ToleranceBudget budget = new(scaled, options.Tolerance);
        CadModel converted = new ModelConversion(options, format, budget).Apply(sewn, conversionLog, meter);
        MeshedModel meshed = new Tessellation(options, format, budget).Apply(converted, log, meter);
        ConversionReport conversion = conversionLog.ToReport(unit);
        write(new WriteContext(meshed, budget)
        {
            Options = options,
            Meter = meter,
            Log = log,
            Timestamp = TimestampOf(options),
            ConversionDeviation = conversion.MaxDeviation,
        });
        if (!format.KeepsAssembly)
        {
            NoteLostTree(model, format, log);
        }

        if (model.Entities.Count > 0 && !log.HasTransferred)
        {
            log.Note(Severity.Warning, DiagnosticCodes.NothingWritten, $"No entity could be written as {format.Name}.");
        }

        return Report(conversion, log.ToReport(unit), budget);
    }

    /// <summary>Outcomes are recorded by origin, so an entity that was not read from a file gets its index as one.</summary>
    public static CadModel GiveOrigins(CadModel model)
    {
        bool hasOrigins = model.Entities.All(entity => entity.Origin is not null);
        return hasOrigins ? model : model.WithEntities(new Replacements(model.Entities.Select(WithOrigin)));

        static CadEntity WithOrigin(CadEntity entity, int index) =>
            entity.Origin is null ? entity with { Origin = new EntityOrigin(Invariant($"entity {index}")) } : entity;
    }

    /// <summary>A file of one part has no tree to speak of. Its name is lost only if no entity bears it.</summary>
    private static void NoteLostTree(CadModel model, FormatCapabilities format, TransferLog log)
    {
        bool isOnePart = model.Assembly is [{ Children.Count: 0, Placement.IsIdentity: true, Name: null } only]
            && only.EntityIndices.Count == model.Entities.Count;
        if (!isOnePart)
        {
            int occurrences = AssemblyTree.Flatten(model.Assembly).Count;
            log.NoteLoss($"The tree of parts is flattened in {format.Name}, with each copy in its place", occurrences, "occurrence");
        }
        else if (model.Assembly[0].Part.Name is { } name && !model.Entities.Any(entity => entity.Name == name))
        {
            log.Note(Severity.Info, DiagnosticCodes.Attribute, $"The name of the part, {name}, is not kept in {format.Name}.");
        }
    }

    private static LengthUnit ChooseUnit(LengthUnit own, WriteOptions options, FormatCapabilities format, TransferLog log)
    {
        LengthUnit wanted = options.Unit ?? own;
        LengthUnit unit = format.CanName(wanted) ? wanted : LengthUnit.Millimetre;
        if (own == LengthUnit.Unitless && unit != own)
        {
            log.Note(Severity.Warning, DiagnosticCodes.Units, "The source names no unit, so its numbers are taken as millimetres.");
        }

        if (unit != wanted && wanted != LengthUnit.Unitless)
        {
            string message = $"{format.Name} cannot name the unit {wanted.Symbol()}, so the output is in millimetres.";
            log.Note(Severity.Warning, DiagnosticCodes.Units, message);
        }

        return unit;
    }

    private static CadModel Scale(CadModel model, LengthUnit unit, TransferLog log) => model.ConvertTo(unit, (entity, scale) =>
    {
        try
        {
            return entity.Transform(scale);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            // Scaling valid geometry can break nothing but the range of its coordinates.
            log.SkippedGeometry(entity.Origin!, "in the output's unit it reaches beyond 1e100");
            return null;
        }
    });

    /// <summary>A fine tolerance asks for a fine result and not for cracks, so it bounds only sewing that the caller asked for.</summary>
    private static CadModel Sew(
        CadModel model, WriteOptions options, FormatCapabilities format, TransferLog log, CancellationToken cancellation)
    {
        if (!model.Entities.Any(entity => entity is FaceEntity))
        {
            return model;
        }

        if ((model.Sewing is null && model.Shells.Count > 0) || ModelSewing.LooseFaces(model).Length > 0)
        {
            double? stated = options.Sew == true ? options.Tolerance : null;
            SewingBound bound = ModelSewing.BoundFor(model, stated, least: options.Tolerance ?? 0);
            model = format.KeepsAssembly && options.Sew is null
                ? ModelSewing.SewKeepingStructure(model, bound, wantsSolids: options.Solids == SolidOutput.Brep, cancellation)
                : ModelSewing.Sew(model, bound, cancellation);
            log.NoteSewing(model);
        }

        (CadModel outwards, Body[] turned) = ModelSewing.Orient(model, cancellation);
        log.NoteTurned(turned);
        return outwards;
    }

    /// <summary>The conversion and then the writing, with a warning for each entity that ends up beyond the tolerance.</summary>
    private static ConversionReport Report(ConversionReport converted, ConversionReport written, ToleranceBudget budget)
    {
        ConversionReport report = converted.Outcomes.Count == 0 ? written : converted.Then(written);
        Diagnostic[] warnings = [.. budget.WarningsFor(report.Outcomes)];
        return warnings.Length == 0 ? report : new ConversionReport(report.Unit, report.Outcomes, [.. report.Diagnostics, .. warnings]);
    }

    private static DateTime TimestampOf(WriteOptions options) => (options.Timestamp ?? SourceDate() ?? DateTimeOffset.UtcNow).UtcDateTime;

    /// <summary>The time that reproducible builds ask for, in seconds since 1970.</summary>
    private static DateTimeOffset? SourceDate()
    {
        string? text = Environment.GetEnvironmentVariable("SOURCE_DATE_EPOCH");
        bool isNumber = long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out long seconds);
        return isNumber && seconds <= LastSecondOfYear9999 ? DateTimeOffset.FromUnixTimeSeconds(seconds) : null;
    }
}
