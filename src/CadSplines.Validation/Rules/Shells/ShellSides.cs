using System.Collections.Concurrent;

namespace CadSplines.Validation.Rules;

/// <summary>To which side the faces of each shell point. The rules on orientation share it, since it takes a volume.</summary>
internal sealed class ShellSides(RuleContext context)
{
    private readonly ConcurrentDictionary<Shell, Lazy<Sides>> _sides = new();

    public static Sides Of(PlacedShell shell, RuleContext context) => context.Shared(static run => new ShellSides(run)).Of(shell);

    private Sides Of(PlacedShell shell) => _sides.GetOrAdd(shell.Shell, _ => new(() => Measure(shell))).Value;

    private Sides Measure(PlacedShell placed)
    {
        Shell shell = placed.Shell;
        OrientedFaces agreeing = new([.. shell.Faces.Select(face => face.Geometry)], ShellOrientation.FlipsToAgree(shell.Tables));

        // Either side of a sheet may be meant.
        double volume = placed.Body is SolidBody ? OrientedFaces.VolumesOf([agreeing], context.Cancellation)[0] : 0;
        bool isInsideOut = placed.IsVoid ? volume > 0 : volume < 0;

        // With as many faces each way there is no minority, and those that point into the material are at fault.
        bool isTie = 2 * agreeing.IsFlipped.Count(isFlipped => isFlipped) == shell.Faces.Count;
        return isTie && isInsideOut ? new Sides(agreeing.Flip(), IsInsideOut: false) : new Sides(agreeing, isInsideOut);
    }

    /// <summary>How the faces of one shell are turned.</summary>
    /// <param name="Agreeing">The faces, with the fewest flipped that make all agree.</param>
    /// <param name="IsInsideOut">Whether they then point into the material.</param>
    public sealed record Sides(OrientedFaces Agreeing, bool IsInsideOut)
    {
        /// <summary>An outer shell's faces as they should be. It is kept, so that its tree serves all the voids.</summary>
        public OrientedFaces OutOfMaterial { get; } = IsInsideOut ? Agreeing.Flip() : Agreeing;
    }
}
