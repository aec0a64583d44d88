namespace CadSplines;

/// <summary>How an edge came into a closed loop.</summary>
internal enum EdgeOrigin
{
    /// <summary>The loop was given with it.</summary>
    Stated,

    /// <summary>It closes a small gap between two edges that were meant to meet.</summary>
    Gap,

    /// <summary>It closes a gap so wide that an edge was left out.</summary>
    Missing,
}
