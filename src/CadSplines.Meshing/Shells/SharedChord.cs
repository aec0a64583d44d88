namespace CadSplines.Meshing;

/// <summary>A side of a face's polygon, and where it belongs in the shell.</summary>
/// <param name="Chord">The chord on the face.</param>
/// <param name="Start">The vertex of the mesh that it leaves.</param>
/// <param name="Edge">Its edge.</param>
/// <param name="Station">The station at which it starts, in the edge's direction.</param>
internal readonly record struct SharedChord(Chord Chord, SharedVertex Start, EdgeSamples Edge, Station Station);
