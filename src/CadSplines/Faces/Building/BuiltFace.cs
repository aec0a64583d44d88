namespace CadSplines;

/// <summary>What <see cref="FaceBuilder"/> made of a file's data.</summary>
/// <param name="Parts">The face: several parts if it lies across a seam that cannot be moved away, and none if it is broken.</param>
/// <param name="Notes">What was fitted, overruled or broken, in the order in which it was met.</param>
internal sealed record BuiltFace(IReadOnlyList<TrimmedSurface> Parts, IReadOnlyList<FaceNote> Notes);
