namespace CadSplines.Topology;

/// <summary>How a face fared in a <see cref="ShellMesh"/>.</summary>
/// <param name="Face">The face.</param>
/// <param name="Deviation">The two-sided distance between it and its triangles, with the gaps to its neighbours.</param>
/// <param name="Gap">The furthest that its boundary was moved to meet its neighbours; 0 if that is negligible.</param>
/// <param name="Failure">Why it could not be meshed; null if it was.</param>
internal sealed record MeshedFace(Face Face, double Deviation, double Gap, string? Failure);
