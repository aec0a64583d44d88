namespace CadSplines;

/// <summary>Edges that follow each other in (u, v): a whole loop, or a part of one from a seam or a pole to the next.</summary>
internal sealed record EdgeChain(TrimLoop Edges, bool IsClosed)
{
    public Point3 Start => Edges.Edges[0].Curve.StartPoint;

    public Point3 End => Edges.Edges[^1].Curve.EndPoint;

    /// <summary>Parts a projected loop wherever it leaves the domain. Its pieces along seams and at poles are left out.</summary>
    public static IEnumerable<EdgeChain> Of(SurfaceChart chart, IReadOnlyList<(ProjectedPiece Piece, NurbsCurve Source)> loop)
    {
        int[] kept = [.. Enumerable.Range(0, loop.Count).Where(i => loop[i].Piece is { Seam: null, IsCollapsed: false })];
        TrimEdge[] edges = [.. kept.Select(i => new TrimEdge(loop[i].Piece.Curve, PartOf(loop[i].Source, loop[i].Piece.Curve.Domain)))];
        int[] starts = [.. Enumerable.Range(0, kept.Length).Where(k => IsParted(kept[(k + kept.Length - 1) % kept.Length], kept[k]))];
        if (starts.Length == 0)
        {
            return kept.Length == 0 ? [] : [new EdgeChain(new TrimLoop(edges), IsClosed: true)];
        }

        return starts.Select((start, i) =>
        {
            int end = i + 1 < starts.Length ? starts[i + 1] : starts[0] + edges.Length;
            return new EdgeChain(new TrimLoop(Enumerable.Range(start, end - start).Select(k => edges[k % edges.Length])), IsClosed: false);
        });

        bool IsParted(int before, int after)
        {
            (ProjectedPiece first, ProjectedPiece second) = (loop[before].Piece, loop[after].Piece);
            Point3 end = first.Curve.EndPoint, start = second.Curve.StartPoint;
            return (before + 1) % loop.Count != after || (first.EndsAtPole && second.StartsAtPole) || chart.Unwrap(start, end) != start;
        }
    }

    private static NurbsCurve PartOf(NurbsCurve curve, Interval part) => part == curve.Domain ? curve : curve.Trim(part);
}
