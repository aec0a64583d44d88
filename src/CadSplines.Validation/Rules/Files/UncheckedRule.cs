namespace CadSplines.Validation.Rules;

/// <summary>Geometry that the reader skipped although its data may be sound. Without a finding it would seem to have passed.</summary>
internal sealed class UncheckedRule() : Rule(Code)
{
    public const string Code = "unchecked";

    /// <summary>The finding that a rule could not be applied, because the kernel refused the entity's numbers.</summary>
    public static Finding Refused(Rule rule, CadEntity entity, ArgumentException cause) =>
        new(Code, Severity.Warning, $"It is not checked for {rule.Name}: {cause.Message}") { Entity = entity, Origin = entity.Origin };

    /// <summary>The finding that a rule gave up part of the way, at a bound on its work.</summary>
    public static Finding CutShort(Rule rule, CadEntity entity, string cause) =>
        new(Code, Severity.Warning, $"It is not fully checked for {rule.Name}: {cause}") { Entity = entity, Origin = entity.Origin };

    public override IEnumerable<Finding> Check(RuleContext context)
    {
        if (context.Reading is not { } reading)
        {
            return [];
        }

        // An entity that was skipped for an error already has that error as its finding.
        HashSet<EntityOrigin?> broken = [.. reading.Diagnostics.Where(note => note.Severity == Severity.Error).Select(note => note.Origin)];
        return reading.Outcomes
            .Where(outcome => outcome is { Fidelity: Fidelity.Skipped, IsGeometry: true } && !broken.Contains(outcome.Origin))
            .Select(outcome => Found(Severity.Warning, $"It is not checked: {outcome.Reason}.") with { Origin = outcome.Origin });
    }
}
