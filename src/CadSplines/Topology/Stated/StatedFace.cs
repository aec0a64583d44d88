namespace CadSplines.Topology;

/// <summary>A face of a shell as a file states it.</summary>
/// <param name="Parts">What <see cref="FaceBuilder"/> made of it, with the normals that they are to have in the shell.</param>
/// <param name="Coedges">The uses of edges in all its loops, in any order.</param>
/// <param name="LoneVertices">The vertices that stand in its loops by themselves, as at a pole.</param>
internal sealed record StatedFace(
    IReadOnlyList<TrimmedSurface> Parts, IReadOnlyList<StatedCoedge> Coedges, IReadOnlyList<Point3> LoneVertices);
