namespace CadSplines;

/// <summary>
/// Moves vertices to neighbouring points of the <see cref="SinglePrecision"/> grid, where rounding has put two in one place or has
/// left a faulty facet. A format without indices tells vertices apart by their positions alone.
/// </summary>
internal sealed class VertexNudging(FacetMesh mesh, FacetQuality quality, double leastStep)
{
    /// <summary>How many steps a vertex may go in search of a free place. Only a mesh far finer than the grid needs more.</summary>
    private const int MaxSteps = 4;

    private readonly HashSet<Point3> _taken = [];

    /// <param name="separates">Whether vertices in one place are moved apart.</param>
    /// <param name="cancellation">Stops the work.</param>
    public void Run(bool separates, CancellationToken cancellation)
    {
        bool[] isUsed = new bool[mesh.Points.Count];
        for (int facet = 0; facet < mesh.Count; facet++)
        {
            if (!mesh.IsRemoved(facet))
            {
                (int a, int b, int c) = mesh[facet].Vertices;
                isUsed[a] = isUsed[b] = isUsed[c] = true;
            }
        }

        List<int> crowded = [.. Enumerable.Range(0, isUsed.Length).Where(vertex => isUsed[vertex] && !_taken.Add(mesh.Points[vertex]))];
        foreach (int vertex in separates ? crowded : [])
        {
            cancellation.ThrowIfCancellationRequested();
            _ = Enumerable.Range(1, MaxSteps).Any(steps => TryMove(vertex, steps, penaltyToBeat: int.MaxValue));
        }

        foreach (int facet in quality.FaultyFacets())
        {
            cancellation.ThrowIfCancellationRequested();
            (int a, int b, int c) = mesh[facet].Vertices;
            foreach (int vertex in (ReadOnlySpan<int>)[a, b, c])
            {
                if (quality.IsFaulty(facet))
                {
                    TryMove(vertex, steps: 1, quality.PenaltyOf(mesh.Round(vertex)));
                }
            }
        }
    }

    /// <summary>Moves a vertex to the free place, some steps away in any direction, at which its facets have the least penalty.</summary>
    private bool TryMove(int vertex, int steps, int penaltyToBeat)
    {
        List<int> round = mesh.Round(vertex);
        Point3 home = mesh.Points[vertex], best = home;
        foreach (Point3 neighbour in SinglePrecision.NeighboursOf(home, leastStep).OrderBy(home.DistanceTo))
        {
            Point3 place = SinglePrecision.Round(home + (steps * (neighbour - home)));
            mesh.Points[vertex] = place;
            int penalty = place.IsFinite && !_taken.Contains(place) ? quality.PenaltyOf(round) : int.MaxValue;
            if (penalty < penaltyToBeat)
            {
                (best, penaltyToBeat) = (place, penalty);
            }
        }

        mesh.Points[vertex] = best;
        _taken.Add(best);
        round.ForEach(facet => mesh.NoteDeviation(mesh[facet].Face, mesh[facet].Deviation + home.DistanceTo(best)));
        return best != home;
    }
}
