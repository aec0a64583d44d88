namespace CadSplines.Validation.Rules;

/// <summary>A face whose normal is on the other side of its shell than those of most faces, or a shell that has only one side.</summary>
internal sealed class FlippedFaceRule() : ShellRule("flipped-face", Quantity.None, "G-SH-IT")
{
    protected override IEnumerable<Finding> Check(PlacedShell shell, RuleContext context)
    {
        if (shell.Shell.Edges.All(edge => edge.Coedges.Count != 2 || edge.IsBalanced))
        {
            yield break;
        }

        IReadOnlyList<bool> isFlipped = ShellSides.Of(shell, context).Agreeing.IsFlipped;
        Face[] flipped = [.. shell.Shell.Faces.Where(face => isFlipped[face.Index])];
        string message = Invariant($"The face is turned against its shell. Such faces: {flipped.Length} of {shell.Shell.Faces.Count}.");
        foreach (Face face in flipped)
        {
            Face? neighbour = face.Neighbours.FirstOrDefault(other => !isFlipped[other.Index]);
            yield return FoundOn(Severity.Warning, message, EntityOf(face, shell, context)) with
            {
                Other = neighbour is null ? null : EntityOf(neighbour, shell, context),
            };
        }

        if (shell.Shell.Edges.FirstOrDefault(edge => StaysOpposed(edge, isFlipped)) is { Coedges: [var one, var other] })
        {
            const string Twisted = "Its shell has only one side, like a Möbius strip: no turning of faces makes all agree.";
            yield return Found(Severity.Warning, Twisted, EntityOf(one.Face, shell, context), MiddleOf(one)) with
            {
                Other = one.Face == other.Face ? null : EntityOf(other.Face, shell, context),
            };
        }
    }

    private static bool StaysOpposed(Edge edge, IReadOnlyList<bool> isFlipped) =>
        edge.Coedges is [var one, var other] && edge.IsBalanced == (isFlipped[one.Face.Index] != isFlipped[other.Face.Index]);
}
