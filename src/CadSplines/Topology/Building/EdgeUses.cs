namespace CadSplines.Topology;

/// <summary>How many coedges an edge has, how many of them run against it, and the faces of the first and the last.</summary>
internal readonly record struct EdgeUses(int Count, int Reversed, int FirstFace, int LastFace)
{
    public bool IsFree => Count == 1;

    /// <summary>Whether as many run one way as the other.</summary>
    public bool IsBalanced => 2 * Reversed == Count;
}
