namespace CadSplines.Interchange.Step;

/// <summary>Makes the normals of a solid's voids point into them. Writers differ on how a void's flag and its faces bring that about.</summary>
internal static class VoidSenses
{
    /// <param name="shells">The outer shell and then the voids, with their faces built.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static void TurnInwards(ListedShell[] shells, CancellationToken cancellation)
    {
        // Part of a shell has no volume to go by.
        ListedShell[] voids = [.. shells.Skip(1).Where(shell => !shell.HasLostFace)];
        if (voids.Length == 0)
        {
            return;
        }

        double[] volumes = VolumesOf(voids, cancellation);
        ListedShell[] outwards = [.. voids.Where((_, i) => volumes[i] > 0)];

        // A solid that is inside out as a whole stays so, for validation to find.
        if (outwards.Length == 0 || (!shells[0].HasLostFace && VolumesOf([shells[0]], cancellation)[0] < 0))
        {
            return;
        }

        foreach (ListedFace face in outwards.SelectMany(shell => shell.Faces))
        {
            face.Flip();
        }

        foreach (ListedShell shell in outwards)
        {
            string message = $"It is the first face of a void, {shell.Source}, whose normals point into the material. They are turned round.";
            shell.Faces[0].Piece.Warn(DiagnosticCodes.FlagMismatch, message);
        }
    }

    private static double[] VolumesOf(ListedShell[] shells, CancellationToken cancellation) =>
        OrientedFaces.VolumesOf(Array.ConvertAll(shells, AsStated), cancellation);

    private static OrientedFaces AsStated(ListedShell shell)
    {
        TrimmedSurface[] parts = [.. shell.StatedFaces.SelectMany(face => face.Parts)];
        return new OrientedFaces(parts, isFlipped: new bool[parts.Length]);
    }
}
