namespace CadSplines.Topology;

/// <summary>Turns the faces of shells to agree with their neighbours, and to point out of the material.</summary>
internal static class ShellOrientation
{
    /// <summary>Which faces to flip so that all agree: in each connected patch, the fewer. A twisted shell keeps one bad edge.</summary>
    public static bool[] FlipsToAgree(ShellTables shell)
    {
        FacePatches patches = new(shell.Faces.Length);
        foreach (ref readonly EdgeUses uses in shell.UsesOfEdges().AsSpan())
        {
            if (uses.Count == 2)
            {
                patches.TryConnect(uses.FirstFace, uses.LastFace, areOpposed: uses.Reversed != 1);
            }
        }

        (int Root, bool IsOpposed)[] found = [.. Enumerable.Range(0, shell.Faces.Length).Select(patches.Find)];
        int[] excessOfOpposed = new int[found.Length];
        Array.ForEach(found, face => excessOfOpposed[face.Root] += face.IsOpposed ? 1 : -1);
        return Array.ConvertAll(found, face => face.IsOpposed != excessOfOpposed[face.Root] > 0);
    }

    /// <summary>For each shell, its faces turned to agree and outwards, and the volume that they then enclose, roughly.</summary>
    /// <remarks>An open shell whose faces already agree is left as it is, since either side of a sheet may be meant.</remarks>
    public static (OrientedFaces Faces, double Volume)[] Outwards(IReadOnlyList<ShellTables> shells, CancellationToken cancellation)
    {
        (OrientedFaces Faces, double Volume)[] results = AllCores.Map(shells.Count, i => (Agreeing(shells[i]), 0.0), null, cancellation);
        int[] measured = [.. Enumerable.Range(0, shells.Count).Where(i => shells[i].IsClosed || results[i].Faces.IsFlipped.Contains(true))];
        double[] volumes = OrientedFaces.VolumesOf(Array.ConvertAll(measured, i => results[i].Faces), cancellation);
        foreach ((int shell, double volume) in measured.Zip(volumes, (shell, volume) => (shell, volume)))
        {
            results[shell] = (volume < 0 ? results[shell].Faces.Flip() : results[shell].Faces, Math.Abs(volume));
        }

        return results;
    }

    /// <summary>As <see cref="Outwards"/>, but once for all copies of a part. They get the part's own faces, for their flips.</summary>
    public static OrientedFaces[] OfEachPart(Shell[] shells, CancellationToken cancellation)
    {
        Shell[] masters = Array.ConvertAll(ShellCopies.Among(shells), copy => copy.Unplaced), parts = [.. masters.Distinct()];
        (OrientedFaces Faces, double Volume)[] found = Outwards(Array.ConvertAll(parts, part => part.Tables), cancellation);
        Dictionary<Shell, OrientedFaces> byPart = Enumerable.Range(0, parts.Length).ToDictionary(i => parts[i], i => found[i].Faces);
        return Array.ConvertAll(masters, master => byPart[master]);
    }

    /// <summary>A shell with its faces turned as given; the same object if none is.</summary>
    public static Shell Apply(Shell shell, OrientedFaces faces) =>
        faces.IsFlipped.Contains(true) ? new Shell(shell.Tables.Flip(face => faces.IsFlipped[face])) : shell;

    private static OrientedFaces Agreeing(ShellTables shell) =>
        new(Array.ConvertAll(shell.Faces, face => face.Geometry), FlipsToAgree(shell));
}
