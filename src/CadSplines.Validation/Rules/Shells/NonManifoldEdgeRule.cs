namespace CadSplines.Validation.Rules;

/// <summary>An edge at which more than two faces meet: as the file states it, or as sewing finds an inner wall or a fin.</summary>
/// <param name="duplicates">The rule that reports a repeated face, whose edges all lie along those of others.</param>
internal sealed class NonManifoldEdgeRule(DuplicateRule duplicates) : ShellRule("non-manifold-edge", Quantity.None, "G-SH-NM")
{
    protected override IEnumerable<Finding> Check(PlacedShell shell, RuleContext context)
    {
        IEnumerable<Edge> overUsed = shell.Shell.Edges.Where(edge => edge.Coedges.Count > 2);
        IEnumerable<Junction> junctions = FreeEdges.In(context).JunctionsOf(shell).Where(junction => !IsOfCopy(junction, shell, context));
        return overUsed.Select(edge => Report(edge, shell, context)).Concat(junctions.Select(junction => Report(junction, shell, context)));
    }

    private bool IsOfCopy(Junction junction, PlacedShell shell, RuleContext context) =>
        context.SettingOf(duplicates.Name).Enabled != false
        && duplicates.OriginalOf(shell.EntityOf(junction.At.Coedge.Face), context) is not null;

    /// <summary>The finding goes to the face with the most free edges, which is the fin if there is one.</summary>
    private Finding Report(Edge edge, PlacedShell shell, RuleContext context)
    {
        Coedge[] uses = [.. edge.Coedges.OrderBy(use => use.Face.Coedges.Count(coedge => coedge.Edge is { IsFree: true }))];
        string message = Invariant($"One of its edges is used by {uses.Length} faces; a solid has two at each edge.");
        return Found(Severity.Warning, message, EntityOf(uses[^1].Face, shell, context), MiddleOf(uses[^1])) with
        {
            Other = EntityOf(uses[0].Face, shell, context),
        };
    }

    private Finding Report(Junction junction, PlacedShell shell, RuleContext context)
    {
        int[] joined = [.. junction.JoinedEdge.Coedges.Select(use => junction.JoinedShell.EntityOf(use.Face))];
        string count = junction.FreeEdges == 1 ? "" : Invariant($" Such edges along the same border: {junction.FreeEdges}.");
        string message = $"It is a third face at the edge between {context.NameOf(joined[0])} and {context.NameOf(joined[1])}.{count}";
        return Found(Severity.Warning, message, EntityOf(junction.At.Coedge.Face, shell, context), junction.At.Place.Uv) with
        {
            Other = context.Model.Entities[joined[0]],
        };
    }
}
