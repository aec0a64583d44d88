namespace CadSplines.Validation.Rules;

/// <summary>Geometry that the reader left out for no fault of its data. Silence about it would pass for approval.</summary>
internal sealed class UncheckedRule() : Rule(Code)
{
    private const string Code = "unchecked";

    public static Finding Failure(Rule rule, CadEntity entity, Exception cause) =>
        new(Code, Severity.Warning, $"It is not checked for {rule.Name}: {cause.Message}") { Entity = entity, Origin = entity.Origin };

    public override IEnumerable<Finding> Check(RuleContext context)
    {
        if (context.Reading is not { } reading)
        {
            return [];
        }

        HashSet<EntityOrigin?> broken = [.. reading.Diagnostics.Where(note => note.Severity == Severity.Error).Select(note => note.Origin)];
        return reading.Outcomes
            .Where(outcome => outcome is { Fidelity: Fidelity.Skipped, IsGeometry: true } && !broken.Contains(outcome.Origin))
            .Select(outcome => Found(Severity.Warning, $"It is not checked: {outcome.Reason}.") with
            {
                Origin = outcome.Origin,
            });
    }
}
