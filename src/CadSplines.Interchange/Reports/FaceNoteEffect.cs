namespace CadSplines.Interchange;

/// <summary>What a <see cref="FaceNote"/> means for the entity that was read.</summary>
internal enum FaceNoteEffect
{
    Approximated,
    Warning,
    Broken,
}
