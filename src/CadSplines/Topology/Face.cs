namespace CadSplines.Topology;

/// <summary>A trimmed surface as a part of a <see cref="Shell"/>. In a <see cref="Solid"/> its normal points out of the material.</summary>
public sealed class Face
{
    /// <summary>A coedge knows its face, so the loops are made from within the constructor.</summary>
    internal Face(int index, TrimmedSurface geometry, Func<Face, IReadOnlyList<IReadOnlyList<Coedge>>> makeLoops)
    {
        Index = index;
        Geometry = geometry;
        Loops = makeLoops(this);
    }

    /// <summary>The surface and its trims.</summary>
    public TrimmedSurface Geometry { get; }

    /// <summary>The boundary of the face's material, as closed chains of coedges. They include its seams and poles.</summary>
    /// <remarks>One edge of <see cref="Geometry"/> gives several coedges where it meets several neighbours.</remarks>
    public IReadOnlyList<IReadOnlyList<Coedge>> Loops { get; }

    /// <summary>The other faces that share an edge with this one, each once, in the order in which its loops meet them.</summary>
    public IEnumerable<Face> Neighbours =>
        Coedges.SelectMany(coedge => coedge.Edge?.Coedges ?? []).Select(use => use.Face).Where(face => face != this).Distinct();

    /// <summary>The position in <see cref="Shell.Faces"/>.</summary>
    internal int Index { get; }

    internal IEnumerable<Coedge> Coedges => Loops.SelectMany(loop => loop);

    /// <summary>The geometry.</summary>
    public override string ToString() => Geometry.ToString();
}
