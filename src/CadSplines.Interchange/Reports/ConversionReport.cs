namespace CadSplines.Interchange;

/// <summary>The account of a read, a write or both: every source entity is exact, approximated or skipped.</summary>
public sealed class ConversionReport
{
    internal ConversionReport(LengthUnit unit, IReadOnlyList<EntityOutcome> outcomes, IReadOnlyList<Diagnostic> diagnostics)
    {
        Unit = unit;
        Outcomes = outcomes;
        Diagnostics = diagnostics;
    }

    /// <summary>The unit of the result, and of the deviations.</summary>
    public LengthUnit Unit { get; }

    /// <summary>One outcome for each source entity, in the source's order.</summary>
    public IReadOnlyList<EntityOutcome> Outcomes { get; }

    /// <summary>What was met, assumed or changed on the way.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The largest deviation of any approximation; 0 if there is none.</summary>
    public double MaxDeviation => Outcomes.Aggregate(0.0, (largest, outcome) => Math.Max(largest, outcome.Deviation ?? 0));

    /// <summary>Whether geometry was left out, or may have been because part of the file is unreadable.</summary>
    public bool LostGeometry =>
        Outcomes.Any(outcome => outcome is { Fidelity: Fidelity.Skipped, IsGeometry: true })
        || Diagnostics.Any(diagnostic => diagnostic is { Severity: Severity.Error, Origin: null });

    /// <summary>How many source entities ended in the given way.</summary>
    public int Count(Fidelity fidelity) => Outcomes.Count(outcome => outcome.Fidelity == fidelity);

    /// <summary>The account of this step followed by the next, such as a read followed by a write of its model.</summary>
    public ConversionReport Then(ConversionReport next)
    {
        Dictionary<EntityOrigin, EntityOutcome> later = Guard.NotNull(next).Outcomes.ToDictionary(outcome => outcome.Origin);
        double scale = Unit.Millimetres() / next.Unit.Millimetres();
        List<EntityOutcome> outcomes = new(Outcomes.Count);
        foreach (EntityOutcome outcome in Outcomes)
        {
            EntityOutcome scaled = outcome with { Deviation = outcome.Deviation * scale };
            outcomes.Add(later.TryGetValue(outcome.Origin, out EntityOutcome? second) ? scaled.Then(second) : scaled);
            later.Remove(outcome.Origin);
        }

        outcomes.AddRange(next.Outcomes.Where(outcome => later.ContainsKey(outcome.Origin)));
        return new ConversionReport(next.Unit, outcomes.AsReadOnly(), [.. Diagnostics, .. next.Diagnostics]);
    }
}
