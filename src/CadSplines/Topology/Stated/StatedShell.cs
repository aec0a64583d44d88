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
        Dictionary<PendingEdge, long> identitiesOfFree = [];
        List<(PendingEdge, double)> orphans = [];
        List<PendingEdge> segments = [];
        foreach (SharedEdge edge in EdgesOf(located))
        {
            cancellation.ThrowIfCancellationRequested();
            segments.Clear();
            edge.Join(segments);
            foreach (PendingEdge segment in segments)
            {
                if (segment.Uses.Count == 1)
                {
                    identitiesOfFree.Add(segment, edge.Identity);
                }

                if (segment.Uses.Count == 1 && edge.StatedUses == 2)
                {
                    orphans.Add((segment, edge.Tolerance));
                }
            }
        }

        VanishedSlivers.Close(orphans);
        PendingFace[] parts = [.. located.SelectMany(face => face.Parts)];
        PendingCoedge[] free = Array.FindAll(PendingFace.CoedgesOf(parts), use => use.IsFree || use.Edge?.Uses.Count == 1);
        long?[] freeEdges = Array.ConvertAll(free, use => use.Edge is null ? (long?)null : identitiesOfFree[use.Edge]);
        return new JoinedShell(ShellBuilder.Tabulate(parts), freeEdges);
    }

    /// <summary>The edges in the order of their first uses.</summary>
    private static List<SharedEdge> EdgesOf(LocatedFace[] faces)
    {
        int expected = faces.Sum(face => face.Stated.Coedges.Count) / 2;
        List<SharedEdge> edges = new(expected);
        Dictionary<long, SharedEdge> byIdentity = new(expected);
        foreach (LocatedFace face in faces)
        {
            for (int i = 0; i < face.Stated.Coedges.Count; i++)
            {
                StatedCoedge use = face.Stated.Coedges[i];
                if (!byIdentity.TryGetValue(use.Edge, out SharedEdge? edge))
                {
                    edge = new SharedEdge(use);
                    byIdentity.Add(use.Edge, edge);
                    edges.Add(edge);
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
