namespace CadSplines.Validation.Rules;

/// <summary>An empty model. It breaks no other rule, but is seldom what its sender intended.</summary>
internal sealed class NoGeometryRule() : Rule("no-geometry")
{
    public override IEnumerable<Finding> Check(RuleContext context) =>
        context.Model.Entities.Count == 0 ? [Found(Severity.Warning, "There is no geometry to check.")] : [];
}
