namespace CadSplines;

/// <summary>Boxes round runs of a curve's pieces, halved down to single pieces.</summary>
/// <remarks>
/// It is not a <see cref="BoxTree"/>, which sorts in space, because each node must be one stretch of the curve. A search for
/// self-intersections then compares only an earlier stretch with a later one, and skips stretches shorter than the tolerance whole.
/// The curve's own order also makes the tree linear to build.
/// </remarks>
internal sealed class PieceTree
{
    public PieceTree(List<CurvePiece> pieces, int start, int count)
    {
        (Start, First, Last) = (start, pieces[start], pieces[start + count - 1]);
        if (count == 1)
        {
            Box = First.Patch.Box;
            return;
        }

        Halves = (new PieceTree(pieces, start, count / 2), new PieceTree(pieces, start + (count / 2), count - (count / 2)));
        Box = Halves.Value.Before.Box.Union(Halves.Value.After.Box);
    }

    public Box3 Box { get; }

    /// <summary>The index of the first piece.</summary>
    public int Start { get; }

    public CurvePiece First { get; }

    public CurvePiece Last { get; }

    /// <summary>Null for a single piece.</summary>
    public (PieceTree Before, PieceTree After)? Halves { get; }
}
