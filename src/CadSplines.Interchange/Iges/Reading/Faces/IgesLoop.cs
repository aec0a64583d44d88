namespace CadSplines.Interchange.Iges;

/// <summary>A loop of any type.</summary>
/// <param name="Stated">Its curves.</param>
/// <param name="Surface">The surface that the loop itself names, if it names one. It matters only if the loop trims no face.</param>
internal sealed record IgesLoop(StatedLoop Stated, DirectoryEntry? Surface = null) : ITransformable<IgesLoop>
{
    /// <summary>The uses of edges in a 508.</summary>
    public StatedCoedge[] Coedges { get; init; } = [];

    /// <summary>The vertices that stand in a 508 by themselves.</summary>
    public Point3[] LoneVertices { get; init; } = [];

    public IgesLoop Transform(Transform3 map) => this with
    {
        Stated = Stated.Transform(map),
        Coedges = Array.ConvertAll(Coedges, use => use.Transform(map)),
        LoneVertices = Array.ConvertAll(LoneVertices, map.Apply),
    };
}
