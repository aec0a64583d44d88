namespace CadSplines.Topology;

/// <summary>What <see cref="StatedShell"/> made of a file's faces.</summary>
/// <param name="Tables">The shell. Its faces are the parts of the stated ones, in order.</param>
/// <param name="FreeEdges">For each of its free edges in turn, the identity of the stated edge on which it lies, if there is one.</param>
internal sealed record JoinedShell(ShellTables Tables, IReadOnlyList<long?> FreeEdges)
{
    public bool IsClosed => FreeEdges.Count == 0;
}
