namespace CadSplines;

/// <summary>One of a list of curves, and the way in which a chain runs along it.</summary>
/// <param name="Index">The curve's place in the list.</param>
/// <param name="IsReversed">Whether the chain runs from the curve's end to its start.</param>
internal readonly record struct DirectedPiece(int Index, bool IsReversed = false)
{
    public DirectedPiece Reversed => new(Index, !IsReversed);

    /// <summary>The curve, running as the chain does.</summary>
    public NurbsCurve Of(IReadOnlyList<NurbsCurve> curves) => IsReversed ? curves[Index].Reverse() : curves[Index];
}
