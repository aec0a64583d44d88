namespace CadSplines.Interchange.Step;

/// <summary>Sorts out the shells of a solid by their volumes, where writers depart from the schema.</summary>
internal static class SolidShells
{
    /// <summary>The solids that some shells bound, each as its outer shell and then its voids.</summary>
    /// <remarks>There is one, unless the outer shell is not connected: some writers put several lumps into it, and their voids.</remarks>
    /// <param name="shells">The outer shell and then the voids, all closed, with every face built.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static ListedShell[][] Separate(ListedShell[] shells, CancellationToken cancellation)
    {
        ListedShell[] lumps = shells[0].ConnectedParts();
        if (lumps.Length == 1)
        {
            return [shells];
        }

        ListedShell[] all = [.. lumps, .. shells.Skip(1)];
        OrientedFaces[] faces = Array.ConvertAll(all, AsStated);
        double[] volumes = OrientedFaces.VolumesOf(faces, cancellation);
        if (volumes.Contains(0))
        {
            return [shells];
        }

        double tolerance = faces.SelectMany(shell => shell.Faces).Max(face => SurfaceTolerance.Of(face.Surface));
        int?[] owners = ShellNesting.Owners([.. Enumerable.Range(0, all.Length).Select(Outwards)], tolerance, cancellation);

        // A shell that faces inwards but lies in no other is no lump. Validation finds it in the solid as that is stated.
        int[] outer = [.. Enumerable.Range(0, all.Length).Where(i => owners[i] is null)];
        if (Array.Exists(outer, i => volumes[i] < 0))
        {
            return [shells];
        }

        ILookup<int?, ListedShell> voids = Enumerable.Range(0, all.Length).ToLookup(i => owners[i], i => all[i]);
        return Array.ConvertAll(outer, i => (ListedShell[])[all[i], .. voids[i]]);

        ShellNesting.Candidate Outwards(int i)
        {
            Point3[] vertices = [.. all[i].StatedFaces.SelectMany(face => face.Coedges, (_, use) => use.Start).Distinct()];
            return new(volumes[i] < 0 ? faces[i].Flip() : faces[i], vertices, Math.Abs(volumes[i]), Group: 0);
        }
    }

    /// <summary>Makes the normals of each void point into it.</summary>
    /// <remarks>
    /// The schema has a void's faces point outwards, and its flag reverse them. Widespread writers turn the faces and set the flag too,
    /// so the flag says nothing, and overruling it is not reported.
    /// </remarks>
    /// <param name="shells">The outer shell and then the voids, with their faces built.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static void TurnVoidsInwards(ListedShell[] shells, CancellationToken cancellation)
    {
        // Part of a shell has no volume to go by.
        ListedShell[] voids = [.. shells.Skip(1).Where(shell => !shell.HasLostFace)];
        if (voids.Length == 0)
        {
            return;
        }

        double[] volumes = OrientedFaces.VolumesOf(Array.ConvertAll(voids, AsStated), cancellation);
        ListedFace[] outwards = [.. voids.Where((_, i) => volumes[i] > 0).SelectMany(shell => shell.Faces)];

        // A solid that is inside out as a whole stays so, for validation to find.
        if (outwards.Length > 0 && !IsInsideOut(shells[0], cancellation))
        {
            Array.ForEach(outwards, face => face.Flip());
        }
    }

    private static bool IsInsideOut(ListedShell outer, CancellationToken cancellation) =>
        !outer.HasLostFace && OrientedFaces.VolumesOf([AsStated(outer)], cancellation)[0] < 0;

    private static OrientedFaces AsStated(ListedShell shell)
    {
        TrimmedSurface[] parts = [.. shell.StatedFaces.SelectMany(face => face.Parts)];
        return new OrientedFaces(parts, isFlipped: new bool[parts.Length]);
    }
}
