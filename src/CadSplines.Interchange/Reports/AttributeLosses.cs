namespace CadSplines.Interchange;

/// <summary>Reports an attribute that is dropped: one diagnostic for each kind, with the number of things that had it.</summary>
internal static class AttributeLosses
{
    /// <summary>Says nothing if the count is 0.</summary>
    /// <param name="log">The log of the read or the write.</param>
    /// <param name="loss">A sentence without its full stop.</param>
    /// <param name="count">How many things had the attribute.</param>
    /// <param name="noun">What those are, in the singular.</param>
    /// <param name="severity">A warning if the next program may do something else for want of it.</param>
    public static void NoteLoss(this TransferLog log, string loss, int count, string noun = "entity", Severity severity = Severity.Info)
    {
        if (count > 0)
        {
            string plural = noun == "entity" ? "entities" : noun + "s";
            log.Note(severity, DiagnosticCodes.Attribute, Invariant($"{loss} ({count} {(count == 1 ? noun : plural)})."));
        }
    }

    /// <summary>Counts source entities: the curves that stand in for one face count once.</summary>
    public static void NoteLoss(this TransferLog log, string loss, IEnumerable<CadEntity> entities, Severity severity = Severity.Info) =>
        log.NoteLoss(loss, entities.Select(entity => entity.Origin).Distinct().Count(), severity: severity);

    /// <summary>For a format without line types. A cutter tells a bend from a cut by them, so on a curve the loss is a warning.</summary>
    public static void NoteLostLineTypes(this TransferLog log, string format, CadModel model, IEnumerable<CadEntity> written)
    {
        CadEntity[] marked = [.. written.Where(entity => !model.UnscaledLineTypeOf(entity).IsContinuous)];
        Severity severity = Array.Exists(marked, entity => entity is CurveEntity) ? Severity.Warning : Severity.Info;
        log.NoteLoss($"{format} has no line types, so dashed lines become continuous ones", marked, severity);
    }

    public static void NoteLostLineWeights(this TransferLog log, string format, CadModel model, IEnumerable<CadEntity> written) =>
        log.NoteLoss($"Line weights are not kept in {format}", written.Where(entity => model.LineWeightOf(entity) is not null));

    public static void NoteLostColours(this TransferLog log, string format, CadModel model, IEnumerable<CadEntity> written) =>
        log.NoteLoss($"Colours are not kept in {format}", written.Where(entity => model.ColourOf(entity) is not null));
}
