namespace CadSplines;

/// <summary>Something that a reader must report about a face.</summary>
/// <param name="Kind">What happened.</param>
/// <param name="Distance">The deviation or the distance in space, for the kinds that have one.</param>
internal sealed record FaceNote(FaceNoteKind Kind, double Distance = 0);
