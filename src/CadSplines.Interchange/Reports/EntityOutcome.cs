namespace CadSplines.Interchange;

/// <summary>What became of one source entity.</summary>
public sealed record EntityOutcome
{
    internal EntityOutcome(EntityOrigin origin, Fidelity fidelity)
    {
        Origin = origin;
        Fidelity = fidelity;
    }

    /// <summary>The entity.</summary>
    public EntityOrigin Origin { get; internal init; }

    /// <summary>How it came through.</summary>
    public Fidelity Fidelity { get; internal init; }

    /// <summary>
    /// How far an approximation lies from its source, in the report's unit. Null unless approximated, and for a stand-in
    /// to which no distance applies, such as a face's boundary curves.
    /// </summary>
    public double? Deviation { get; internal init; }

    /// <summary>
    /// Why it was approximated or skipped, or what an exact entity lost besides geometry. The same words for the same cause.
    /// </summary>
    public string? Reason { get; internal init; }

    /// <summary>False for text, dimensions and the like, whose loss is no loss of geometry.</summary>
    public bool IsGeometry { get; internal init; } = true;

    /// <summary>The outcome of this step followed by another: the worse fidelity, and deviations added up.</summary>
    internal EntityOutcome Then(EntityOutcome next) =>
        Merge(next, Deviation is null && next.Deviation is null ? null : (Deviation ?? 0) + (next.Deviation ?? 0));

    /// <summary>The outcome of an entity of which this and another are parts: the worse fidelity and the larger deviation.</summary>
    internal EntityOutcome Beside(EntityOutcome other) =>
        Merge(other, Deviation is null || other.Deviation > Deviation ? other.Deviation : Deviation);

    private EntityOutcome Merge(EntityOutcome other, double? deviation)
    {
        Fidelity worse = other.Fidelity > Fidelity ? other.Fidelity : Fidelity;
        return this with
        {
            Fidelity = worse,
            Deviation = worse == Fidelity.Approximated ? deviation : null,
            Reason = Join(Reason, other.Reason),
        };
    }

    /// <summary>Two reasons as one, in which each clause stands once.</summary>
    private static string? Join(string? first, string? second)
    {
        if (first is null || second is null)
        {
            return first ?? second;
        }

        return first.Contains(second) ? first : string.Join("; ", Clauses(first).Union(Clauses(second)));

        static string[] Clauses(string reason) => reason.Split(["; "], StringSplitOptions.None);
    }
}
