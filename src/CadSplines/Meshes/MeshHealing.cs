namespace CadSplines;

/// <summary>Removes degenerate and flipped facets by edge collapses and edge flips, which keep a mesh closed and manifold.</summary>
/// <param name="mesh">The mesh.</param>
/// <param name="quality">Tells its faulty facets.</param>
/// <param name="reachOf">For a face's index, the largest <see cref="Facet.Shift"/> that is allowed.</param>
internal sealed class MeshHealing(FacetMesh mesh, FacetQuality quality, Func<int, double> reachOf)
{
    /// <summary>An edit can clear the way for another. Faults lie in small clusters, which take few passes.</summary>
    private const int MaxPasses = 32;

    /// <summary>A vertex with more facets, such as the hub of a fan, stays where it is. That bounds the cost of an edit.</summary>
    private const int MostFacetsMoved = 64;

    /// <summary>Heals what can be healed within reach.</summary>
    public void Run(CancellationToken cancellation)
    {
        List<int> faulty = quality.FaultyFacets();
        for (int pass = 0; pass < MaxPasses && faulty.Count > 0; pass++)
        {
            int countBefore = mesh.Count;
            bool hasEdited = false;
            foreach (int facet in faulty)
            {
                cancellation.ThrowIfCancellationRequested();
                hasEdited |= !mesh.IsRemoved(facet) && TryHeal(facet);
            }

            if (!hasEdited)
            {
                return;
            }

            faulty = [.. faulty.Concat(Enumerable.Range(countBefore, mesh.Count - countBefore)).Where(quality.IsFaulty)];
        }
    }

    /// <summary>Makes the edit that moves the mesh least, of those that lower the penalty, or else of those that keep it.</summary>
    private bool TryHeal(int facet)
    {
        (int a, int b, int c) = mesh[facet].Vertices;
        Edit?[] edits =
        [
            Cancellation(facet), Flip(facet, a), Flip(facet, b), Flip(facet, c),
            Collapse(a, b), Collapse(b, a), Collapse(b, c), Collapse(c, b), Collapse(c, a), Collapse(a, c),
        ];
        Edit? best = edits.OfType<Edit>()
            .Select(edit => (Edit: edit, Gain: quality.PenaltyOf(edit.Removed) - edit.Added.Sum(added => quality.PenaltyOf(added))))
            .Where(rated => rated.Gain > 0 || (rated.Gain == 0 && rated.Edit.Simplifies))
            .OrderBy(rated => rated.Gain == 0).ThenBy(rated => rated.Edit.Shift)
            .Select(rated => rated.Edit).FirstOrDefault(KeepsManifold);
        if (best is null)
        {
            return false;
        }

        foreach (int removed in best.Removed)
        {
            mesh.NoteShift(mesh[removed].Face, best.Shift);
            mesh.Remove(removed);
        }

        best.Added.ForEach(added => mesh.Add(added with { Shift = best.Shift }));
        return true;
    }

    /// <summary>Two facets on the same three vertices, back to back, enclose nothing.</summary>
    private Edit? Cancellation(int index)
    {
        (int a, int b, int c) = mesh[index].Vertices;
        return mesh.Along(b, a) is [int other] && mesh[other].Has(c) ? WithinReach([index, other], [], 0, simplifies: true) : null;
    }

    /// <summary>
    /// Flips the side that leaves a vertex. In effect the neighbour is split at this facet's apex, so both parts belong to its face.
    /// </summary>
    private Edit? Flip(int index, int from)
    {
        Facet facet = mesh[index].StartingAt(from);
        if (mesh.Along(facet.B.Vertex, from) is not [int other] || mesh[other].Has(facet.C.Vertex))
        {
            return null;
        }

        Facet neighbour = mesh[other].StartingAt(from);
        Point3 start = mesh.Points[from], end = mesh.Points[facet.B.Vertex], apex = mesh.Points[facet.C.Vertex];
        FacetCorner nearer = apex.DistanceTo(start) < apex.DistanceTo(end) ? neighbour.A : neighbour.C;
        FacetCorner split = neighbour.Face == facet.Face ? facet.C : facet.C with { Normal = nearer.Normal };
        double height = new Segment(Vec3.Zero, end - start).DistanceTo(apex - start);
        bool shortens = apex.DistanceTo(mesh.Points[neighbour.B.Vertex]) < start.DistanceTo(end);
        return WithinReach([index, other], [neighbour with { A = split }, neighbour with { C = split }], height, shortens);
    }

    /// <summary>Moves a vertex on to its neighbour.</summary>
    private Edit? Collapse(int moved, int kept)
    {
        List<int> round = mesh.Round(moved);
        if (round.Count > MostFacetsMoved)
        {
            return null;
        }

        IEnumerable<Facet> staying = round.Select(index => mesh[index].StartingAt(moved)).Where(facet => !facet.Has(kept));
        List<Facet> added = [.. staying.Select(facet => facet with { A = facet.A with { Vertex = kept } })];
        return WithinReach(round, added, mesh.Points[moved].DistanceTo(mesh.Points[kept]), simplifies: true);
    }

    private Edit? WithinReach(List<int> removed, List<Facet> added, double move, bool simplifies)
    {
        double shift = move + removed.Max(facet => mesh[facet].Shift);
        return shift <= removed.Max(facet => reachOf(mesh[facet].Face)) ? new Edit(removed, added, shift, simplifies) : null;
    }

    /// <summary>Whether each new side is the only one in its direction. For a collapse this is the link condition.</summary>
    private bool KeepsManifold(Edit edit)
    {
        HashSet<(int, int)> sides = [];
        return edit.Added.Select(facet => facet.Vertices).All(t => IsAlone(t.A, t.B) && IsAlone(t.B, t.C) && IsAlone(t.C, t.A));

        bool IsAlone(int from, int to) => sides.Add((from, to)) && mesh.Along(from, to).TrueForAll(edit.Removed.Contains);
    }

    /// <param name="Removed">The facets that go.</param>
    /// <param name="Added">Those that take their place.</param>
    /// <param name="Shift">The <see cref="Facet.Shift"/> that these get.</param>
    /// <param name="Simplifies">Whether it leaves fewer facets or a shorter edge, so that such edits cannot cycle.</param>
    private sealed record Edit(List<int> Removed, List<Facet> Added, double Shift, bool Simplifies);
}
