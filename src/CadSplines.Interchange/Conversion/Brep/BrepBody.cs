namespace CadSplines.Interchange;

/// <summary>A solid or a sheet body as a format with topology takes it.</summary>
/// <param name="Source">The body of the model.</param>
/// <param name="Shells">The outer shell and then the voids, or the one shell of a sheet body.</param>
internal sealed record BrepBody(Body Source, BrepShell[] Shells)
{
    public IEnumerable<BrepFace> Faces => Shells.SelectMany(shell => shell.Faces);
}
