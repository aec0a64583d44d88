namespace CadSplines.Validation.Rules;

/// <summary>A solid or a void whose faces point into the material. One finding for each shell, on its first such face.</summary>
internal sealed class InsideOutRule() : ShellRule("inside-out", Quantity.None, "G-SH-IT")
{
    protected override IEnumerable<Finding> Check(PlacedShell shell, RuleContext context)
    {
        if (shell.Body is not SolidBody { IsKnownOutwards: false } || ShellSides.Of(shell, context) is not { IsInsideOut: true } sides)
        {
            return [];
        }

        Face[] inwards = [.. shell.Shell.Faces.Where(face => !sides.Agreeing.IsFlipped[face.Index])];
        string subject = shell.IsVoid ? "A void of its solid" : "Its solid";
        string message =
            Invariant($"{subject} is inside out. Faces that point into the material: {inwards.Length} of {shell.Shell.Faces.Count}.");
        return [FoundOn(Severity.Warning, message, EntityOf(inwards[0], shell, context))];
    }
}
