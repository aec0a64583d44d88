namespace CadSplines.Interchange;

/// <summary>What stands for an entity, and what the report should say of it.</summary>
/// <param name="Entities">What is written in its place; none if nothing can be.</param>
/// <param name="Deviation">How far they may lie from it; null if they are exact, or a stand-in to which no distance applies.</param>
/// <param name="Reasons">What was done.</param>
internal sealed record Converted(CadEntity[] Entities, double? Deviation = null, params string[] Reasons)
{
    /// <summary>Whether they are something else than the entity, however near they lie.</summary>
    public bool IsStandIn { get; init; }

    public static Converted Together(IReadOnlyList<Converted> parts) => parts.Count == 1 ? parts[0] : new(
        [.. parts.SelectMany(part => part.Entities)],
        parts.Max(part => part.Deviation),
        [.. parts.SelectMany(part => part.Reasons).Distinct().OrderBy(reason => reason, StringComparer.Ordinal)]);

    public Converted Because(string reason) => this with { Reasons = [reason, .. Reasons] };

    public void Record(TransferLog log, EntityOrigin origin)
    {
        string? reason = Reasons.Length == 0 ? null : string.Join("; ", Reasons);
        if (Entities.Length == 0)
        {
            log.Record(new(origin, Fidelity.Skipped) { Reason = reason });
            return;
        }

        Fidelity fidelity = IsStandIn || Deviation is not null ? Fidelity.Approximated : Fidelity.Exact;
        log.Record(new(origin, fidelity) { Deviation = Deviation, Reason = reason });
    }
}
