namespace CadSplines.Meshing;

/// <summary>Where a side of a face's polygon belongs in the shell.</summary>
/// <param name="Start">The vertex of the mesh that it leaves.</param>
/// <param name="Gap">How far that is from the vertex to which the face is meshed.</param>
/// <param name="Edge">Its edge.</param>
/// <param name="Station">The station at which it starts, in the edge's direction.</param>
internal readonly record struct SharedChord(SharedVertex Start, double Gap, EdgeSamples Edge, Station Station);
