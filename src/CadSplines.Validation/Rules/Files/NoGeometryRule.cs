namespace CadSplines.Validation.Rules;

/// <summary>A model with nothing in it breaks no other rule, and is seldom what its sender meant.</summary>
internal sealed class NoGeometryRule() : Rule("no-geometry")
{
    public override IEnumerable<Finding> Check(RuleContext context) =>
        context.Model.Entities.Count == 0 ? [Found(Severity.Warning, "There is no geometry to check.")] : [];
}
