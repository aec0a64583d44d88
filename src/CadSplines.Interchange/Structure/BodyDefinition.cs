namespace CadSplines.Interchange;

/// <summary>A solid or a shell as a file states it, before anything places it.</summary>
/// <param name="shells">The faces of each shell. Those of a solid's outer shell come first.</param>
internal sealed class BodyDefinition(IReadOnlyList<IReadOnlyList<StatedFace>> shells)
{
    public IReadOnlyList<IReadOnlyList<StatedFace>> Shells => shells;

    public bool IsSolid { get; init; }

    /// <summary>Whether the file says that it has no free edge, as it does of every solid.</summary>
    public bool IsStatedClosed { get; init; }
}
