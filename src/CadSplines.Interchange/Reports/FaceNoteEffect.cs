namespace CadSplines.Interchange;

/// <summary>What a <see cref="FaceNote"/> means for the entity that was read.</summary>
internal enum FaceNoteEffect
{
    Approximated,

    /// <summary>An approximation, unless the distance is within the file's resolution.</summary>
    Moved,
    Warning,

    /// <summary>A warning, and an approximation by the note's distance.</summary>
    MovedFar,
    Broken,
}
