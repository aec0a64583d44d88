namespace CadSplines.Validation.Rules;

/// <summary>
/// The structural rules: degree, point-count, knot-count, knot-order, weight, not-finite and those of a file's syntax.
/// Geometry is valid by construction, so only a reader ever sees data that breaks them. A diagnostic's code is the rule's name.
/// </summary>
internal static class ReaderFindings
{
    public static IEnumerable<Finding> Of(RuleContext context)
    {
        IReadOnlyList<Diagnostic> diagnostics = context.Reading?.Diagnostics ?? [];
        HashSet<EntityOrigin?> named = [.. diagnostics.Select(diagnostic => diagnostic.Origin)];
        ILookup<EntityOrigin?, CadEntity> entities =
            context.Model.Entities.Where(entity => named.Contains(entity.Origin)).ToLookup(entity => entity.Origin);
        HashSet<EntityOrigin?> notClosed = [.. context.Model.Shells.Where(body => body.IsStatedClosed).Select(body => body.Origin)];
        bool checksFreeEdges = context.SettingOf(FreeEdgeRule.Code).Enabled != false;
        foreach (Diagnostic diagnostic in diagnostics)
        {
            CadEntity? entity = diagnostic.Origin is null ? null : entities[diagnostic.Origin].FirstOrDefault();

            // Where the entity has kept its flags, FlagMismatchRule checks them again at the caller's tolerance.
            bool isCheckedAgain = diagnostic.Code == DiagnosticCodes.FlagMismatch && entity?.StatedFlags is not null;
            bool isOfFreeEdges = checksFreeEdges && diagnostic.Code == DiagnosticCodes.Topology && notClosed.Contains(diagnostic.Origin);
            if (!isCheckedAgain && !isOfFreeEdges && diagnostic.Code != DiagnosticCodes.Attribute)
            {
                yield return new(diagnostic.Code, diagnostic.Severity, diagnostic.Message) { Origin = diagnostic.Origin, Entity = entity };
            }
        }
    }
}
