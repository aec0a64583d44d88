namespace CadSplines.Topology;

/// <summary>Joins built faces along the edges that a file of any format states for them: by identity, whatever the gap.</summary>
/// <remarks>
/// A built face need not have one trim for each stated edge. Seams are inserted or moved, edges are cut where they cross one, and gaps
/// and poles get trims. So each face first finds where its trims lie on its edges, and then each edge joins what lies on it.
/// </remarks>
internal static class StatedShell
{
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static JoinedShell Join(IReadOnlyList<StatedFace> faces, CancellationToken cancellation = default)
    {
        int[] firstParts = new int[faces.Count];
        for (int i = 1; i < faces.Count; i++)
        {
            firstParts[i] = firstParts[i - 1] + faces[i - 1].Parts.Count;
        }

        LocatedFace[] located = AllCores.Map(faces.Count, i => new LocatedFace(faces[i], firstParts[i]), cancellation: cancellation);
        Dictionary<PendingEdge, long> identities = [];
        foreach ((long identity, SharedEdge edge) in EdgesOf(located))
        {
            cancellation.ThrowIfCancellationRequested();
            edge.Join().ForEach(segment => identities.Add(segment, identity));
        }

        PendingFace[] parts = [.. located.SelectMany(face => face.Parts)];
        IEnumerable<PendingCoedge> free = parts.SelectMany(part => part.Coedges).Where(use => use.IsFree || use.Edge?.Uses.Count == 1);
        long?[] freeEdges = [.. free.Select(use => use.Edge is null ? (long?)null : identities[use.Edge])];
        return new JoinedShell(ShellBuilder.Tabulate(parts), freeEdges);
    }

    /// <summary>The edges in the order of their first uses.</summary>
    private static List<(long Identity, SharedEdge Edge)> EdgesOf(LocatedFace[] faces)
    {
        List<(long, SharedEdge)> edges = [];
        Dictionary<long, SharedEdge> byIdentity = [];
        foreach (LocatedFace face in faces)
        {
            foreach (StatedCoedge use in face.Stated.Coedges)
            {
                if (!byIdentity.TryGetValue(use.Edge, out SharedEdge? edge))
                {
                    edge = new SharedEdge(use);
                    byIdentity.Add(use.Edge, edge);
                    edges.Add((use.Edge, edge));
                }

                edge.AddStatedUse(face.Tolerance);
            }

            foreach (LocatedCoedge coedge in face.Coedges)
            {
                byIdentity[coedge.Use.Edge].Add(coedge);
            }
        }

        return edges;
    }
}
