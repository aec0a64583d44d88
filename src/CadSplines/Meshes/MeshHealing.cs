namespace CadSplines;

/// <summary>Removes degenerate and flipped facets by edge collapses and edge flips, which keep a mesh closed and manifold.</summary>
/// <param name="mesh">The mesh.</param>
/// <param name="quality">Tells its faulty facets.</param>
/// <param name="limitOf">For a face's index, the largest <see cref="Facet.Deviation"/> that is allowed.</param>
internal sealed class MeshHealing(FacetMesh mesh, FacetQuality quality, Func<int, double> limitOf)
{
    /// <summary>An edit can clear the way for another. Faults lie in small clusters, which take few passes.</summary>
    private const int MaxPasses = 32;

    /// <summary>A vertex with more facets, such as the hub of a fan, stays where it is. That bounds the cost of an edit.</summary>
    private const int MostFacetsMoved = 64;

    /// <summary>The distance between two sets of facets can peak between its samples.</summary>
    private const double SamplingMargin = 1.25;

    /// <summary>The vertices whose facets have changed in the current pass.</summary>
    private readonly HashSet<int> _touched = [];

    /// <summary>Heals those of some faulty facets that can be healed within the limits, and returns what is left of them.</summary>
    public List<int> Run(List<int> faulty, CancellationToken cancellation)
    {
        List<int> toTry = faulty;
        for (int pass = 0; pass < MaxPasses && toTry.Count > 0; pass++)
        {
            int countBefore = mesh.Count;
            _touched.Clear();
            foreach (int facet in toTry.Where(facet => !mesh.IsRemoved(facet)))
            {
                cancellation.ThrowIfCancellationRequested();
                TryHeal(facet);
            }

            faulty = [.. faulty.Concat(Enumerable.Range(countBefore, mesh.Count - countBefore)).Where(quality.IsFaulty)];
            toTry = faulty.FindAll(facet => _touched.Overlaps(VerticesOf(facet)));
        }

        return faulty;
    }

    private int[] VerticesOf(int facet) => [mesh[facet].A.Vertex, mesh[facet].B.Vertex, mesh[facet].C.Vertex];

    /// <summary>Makes the edit that moves the mesh least, of those that lower the penalty, or else of those that keep it.</summary>
    private bool TryHeal(int facet)
    {
        (int a, int b, int c) = mesh[facet].Vertices;
        Edit?[] edits =
        [
            Cancellation(facet), Flip(facet, a), Flip(facet, b), Flip(facet, c),
            Collapse(a, b), Collapse(b, a), Collapse(b, c), Collapse(c, b), Collapse(c, a), Collapse(a, c),
        ];
        ILookup<int, Edit> byGain = edits.OfType<Edit>().ToLookup(edit => Math.Sign(GainOf(edit)));
        return TryLeastMoving(byGain[1]) || TryLeastMoving(byGain[0].Where(edit => edit.Simplifies));
    }

    private int GainOf(Edit edit) => quality.PenaltyOf(edit.Removed) - edit.Added.Sum(added => quality.PenaltyOf(added));

    private bool TryLeastMoving(IEnumerable<Edit> edits)
    {
        foreach (Edit edit in edits.OrderBy(edit => edit.Move))
        {
            List<Facet> removed = edit.Removed.ConvertAll(facet => mesh[facet]);
            double room = Math.Max(0, removed.Min(facet => limitOf(facet.Face) - facet.Deviation));
            double distance = DistanceMoved(edit, removed, room);
            if (distance <= room && KeepsManifold(edit))
            {
                Apply(edit, removed, distance);
                return true;
            }
        }

        return false;
    }

    /// <summary>A vertex that slides along a sliver moves the mesh by much less than it moves itself.</summary>
    private double DistanceMoved(Edit edit, List<Facet> removed, double stopAbove) => edit.Added.Count == 0
        ? edit.Move
        : Math.Min(edit.Move, SamplingMargin * FacetDistance.Between(removed, edit.Added, mesh.Points, stopAbove));

    private void Apply(Edit edit, List<Facet> removed, double distance)
    {
        foreach (int facet in edit.Removed)
        {
            mesh.NoteDeviation(mesh[facet].Face, mesh[facet].Deviation + distance);
            mesh.Remove(facet);
            _touched.UnionWith(VerticesOf(facet));
        }

        foreach (Facet added in edit.Added)
        {
            double before = removed.Where(facet => facet.Face == added.Face).Max(facet => facet.Deviation);
            mesh.Add(added with { Deviation = before + distance });
        }
    }

    /// <summary>Two facets on the same three vertices, back to back, enclose nothing.</summary>
    private Edit? Cancellation(int index)
    {
        (int a, int b, int c) = mesh[index].Vertices;
        return mesh.Along(b, a) is [int other] && mesh[other].Has(c) ? new([index, other], [], 0, Simplifies: true) : null;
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
        return new([index, other], [neighbour with { A = split }, neighbour with { C = split }], height, shortens);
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
        return new(round, added, mesh.Points[moved].DistanceTo(mesh.Points[kept]), Simplifies: true);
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
    /// <param name="Move">A bound on the distance between the two.</param>
    /// <param name="Simplifies">Whether it leaves fewer facets or a shorter edge, so that such edits cannot cycle.</param>
    private sealed record Edit(List<int> Removed, List<Facet> Added, double Move, bool Simplifies);
}
