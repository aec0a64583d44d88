namespace CadSplines;

/// <summary>Edges that follow each other in (u, v): a whole loop, or a part of one from a seam or a pole to the next.</summary>
internal sealed record EdgeChain(TrimLoop Loop, bool IsClosed)
{
    public Uv Start => Loop.Edges[0].Curve.StartUv;

    public Uv End => Loop.Edges[^1].Curve.EndUv;

    /// <summary>Breaks a projected loop wherever it leaves the domain. Its pieces along seams and at poles are left out.</summary>
    public static IEnumerable<EdgeChain> Of(SurfaceChart chart, IReadOnlyList<(ProjectedPiece Piece, NurbsCurve Source)> loop)
    {
        int[] kept = [.. Enumerable.Range(0, loop.Count).Where(i => loop[i].Piece is { Seam: null, IsSingular: false })];
        TrimEdge[] edges = Array.ConvertAll(kept, i => EdgeOf(loop[i].Piece.Pcurve, loop[i].Source));
        int[] starts = [.. Enumerable.Range(0, kept.Length).Where(k => BreaksBetween(kept[(k + kept.Length - 1) % kept.Length], kept[k]))];
        if (starts.Length == 0)
        {
            return kept.Length == 0 ? [] : [new EdgeChain(ClosedEdges.Directed(new TrimLoop(edges), chart.Surface), IsClosed: true)];
        }

        return starts.Select((start, i) =>
        {
            int end = i + 1 < starts.Length ? starts[i + 1] : starts[0] + edges.Length;
            return new EdgeChain(new TrimLoop(Enumerable.Range(start, end - start).Select(k => edges[k % edges.Length])), IsClosed: false);
        });

        bool BreaksBetween(int before, int after)
        {
            ProjectedPiece first = loop[before].Piece, second = loop[after].Piece;
            bool skipsPieces = (before + 1) % loop.Count != after;
            bool passesPole = first.EndsAtPole && second.StartsAtPole;
            bool crossesSeam = chart.Unwrap(second.Pcurve.StartUv, first.Pcurve.EndUv) != second.Pcurve.StartUv;
            return skipsPieces || passesPole || crossesSeam;
        }
    }

    private static TrimEdge EdgeOf(NurbsCurve pcurve, NurbsCurve source) =>
        new(pcurve, pcurve.Domain == source.Domain ? source : source.Trim(pcurve.Domain));
}
