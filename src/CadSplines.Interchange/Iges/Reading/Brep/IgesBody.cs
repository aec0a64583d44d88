namespace CadSplines.Interchange.Iges;

/// <summary>The faces of each shell of a 186, or those of a 514 or a lone 510.</summary>
internal sealed record IgesBody(IgesFace[][] Shells) : ITransformable<IgesBody>
{
    /// <summary>Whether a face was broken, and is not among them.</summary>
    public bool HasLostFace { get; init; }

    public IEnumerable<IgesFace> Faces => Shells.SelectMany(shell => shell);

    public IgesBody Transform(Transform3 map) => With(face => face.Transform(map));

    public IgesBody Flip() => With(face => face.Flip());

    /// <summary>The body with an owner's attributes where its faces have none of their own.</summary>
    public IgesBody Inheriting(DirectoryAttributes attributes) => With(face => face.Inheriting(attributes));

    private IgesBody With(Converter<IgesFace, IgesFace> change) =>
        this with { Shells = Array.ConvertAll(Shells, shell => Array.ConvertAll(shell, change)) };
}
