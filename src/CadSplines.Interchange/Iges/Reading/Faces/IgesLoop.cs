namespace CadSplines.Interchange.Iges;

/// <summary>A loop of any type.</summary>
/// <param name="Stated">Its curves.</param>
/// <param name="Surface">The surface that the loop itself names, if it names one. It matters only if the loop trims no face.</param>
internal sealed record IgesLoop(StatedLoop Stated, DirectoryEntry? Surface = null) : ITransformable<IgesLoop>
{
    public IgesLoop Transform(Transform3 map) => this with { Stated = Stated.Transform(map) };
}
