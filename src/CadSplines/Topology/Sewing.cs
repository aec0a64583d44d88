namespace CadSplines.Topology;

/// <summary>Joins loose faces into shells and solids.</summary>
public static class Sewing
{
    /// <summary>Joins faces whose boundaries follow each other, turns them to agree and to point outwards, and nests voids.</summary>
    /// <remarks>
    /// The closest boundaries are joined first, and the tolerance widens only for those still free. Edges are split where one face meets
    /// several. Bodies that touch stay apart. No surface moves: a gap remains, as the tolerance of its edge.
    /// </remarks>
    /// <param name="faces">The faces, in any order and with normals to either side.</param>
    /// <param name="tolerance">
    /// The widest gap to close. By default 1e-3 of the size of all faces, and at most a tenth of the larger of two that are joined.
    /// </param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="ArgumentException">A face is null, or the tolerance is not positive.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static SewingResult Sew(IEnumerable<TrimmedSurface> faces, double? tolerance = null, CancellationToken cancellation = default)
    {
        TrimmedSurface[] all = Guard.NoNulls(faces);
        SewingBound bound = new(tolerance is { } stated ? Guard.ToleranceOption(stated, nameof(tolerance)) : null);
        PendingFace[] pending = AllCores.Map(all.Length, i => new PendingFace(i, all[i]), null, cancellation);
        return Sew(pending, groupOf: _ => 0, bound, cancellation);
    }

    /// <param name="faces">The faces, each at its index. Some may be joined already.</param>
    /// <param name="groupOf">The part of an assembly to which a face belongs. Each is sewn alone first, and has only its own voids.</param>
    /// <param name="bound">How wide a gap may be.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <param name="joinsGroups">Whether what stays free in one part may then be joined to another.</param>
    internal static SewingResult Sew(
        PendingFace[] faces, Func<int, int> groupOf, SewingBound bound, CancellationToken cancellation, bool joinsGroups = true)
    {
        SewingTolerances tolerances = new(faces, bound, cancellation);
        EdgeJoiner joiner = new(faces);
        SewingPasses passes = new(tolerances, joiner, cancellation);
        FreeCoedge[][] ofFace = AllCores.Map(faces.Length, i => passes.FreeCoedgesOf(faces[i]), null, cancellation);
        IGrouping<int, int>[] groups = [.. Enumerable.Range(0, faces.Length).GroupBy(groupOf)];
        FreeCoedge[] free = [.. groups.SelectMany(group => passes.Sew([.. group.SelectMany(face => ofFace[face])]))];
        if (joinsGroups && groups.Length > 1)
        {
            free = passes.Sew(free);
        }

        Leftovers leftovers = new(faces, joiner, tolerances);
        leftovers.Close(free, cancellation);
        joiner.KeepStatedCurves(tolerances.Resolution, cancellation);

        double widestGap = Math.Max(joiner.WidestGap, leftovers.LargestHole);
        SewnBodies bodies = new(ShellBuilder.Connected(faces), leftovers.Absorbed, cancellation);
        return bodies.ToResult(groupOf, tolerances.Bound, widestGap, contact: (2 * widestGap) + tolerances.Resolution);
    }
}
