namespace CadSplines.Interchange.Iges;

/// <summary>A face of type 510: its entities, and the edges and lone vertices of its loops. It keeps its outside under a mirror.</summary>
internal sealed record IgesFace(FaceEntity[] Parts, StatedCoedge[] Coedges, Point3[] LoneVertices) : ITransformable<IgesFace>
{
    public StatedFace Stated => new(Array.ConvertAll(Parts, part => part.Face), Coedges, LoneVertices);

    public IgesFace Transform(Transform3 map) => new(
        Array.ConvertAll(Parts, part => PlacedEntities.Place(part, map)),
        Array.ConvertAll(Coedges, use => map.Determinant < 0 ? use.Transform(map).Reverse() : use.Transform(map)),
        Array.ConvertAll(LoneVertices, map.Apply));

    /// <summary>A flip reverses u, so the stated flags stay true of the surface.</summary>
    public IgesFace Flip() => this with
    {
        Parts = Array.ConvertAll(Parts, part => part with { Face = part.Face.Flip() }),
        Coedges = Array.ConvertAll(Coedges, use => use.Reverse()),
    };

    /// <summary>The face with an owner's attributes where it has none of its own.</summary>
    public IgesFace Inheriting(DirectoryAttributes attributes) => this with { Parts = Array.ConvertAll(Parts, attributes.PassTo) };
}
