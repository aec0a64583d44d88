namespace CadSplines.Interchange;

/// <summary>A solid or a sheet body as a format with topology takes it.</summary>
/// <param name="Source">The body of the model.</param>
/// <param name="Shells">The outer shell and then the voids, or the one shell of a sheet body.</param>
internal sealed record BrepBody(Body Source, BrepShell[] Shells)
{
    public IEnumerable<BrepFace> Faces => Shells.SelectMany(shell => shell.Faces);

    /// <summary>The body's own name, or else the one that all its faces share.</summary>
    public string? Name
    {
        get
        {
            string? first = Faces.FirstOrDefault()?.Entity.Name;
            return Source.Name ?? (first is not null && Faces.All(face => face.Entity.Name == first) ? first : null);
        }
    }
}
