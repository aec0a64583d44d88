namespace CadSplines;

/// <summary>How the parameters of fitted points follow from their distances.</summary>
public enum PointSpacing
{
    /// <summary>Steps in proportion to the distances. Best for points taken from a smooth shape.</summary>
    Chord,

    /// <summary>Steps in proportion to the square roots of the distances. It overshoots less at sharp turns.</summary>
    Centripetal,

    /// <summary>Equal steps.</summary>
    Uniform,
}
