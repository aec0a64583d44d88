namespace CadSplines.Topology;

/// <summary>
/// Where a surface folds back on itself, its border runs out and straight back, and sewing makes one edge of the two ways. That looks like
/// a slit, which other programs remove, but the face has area behind it.
/// </summary>
internal static class FoldedBorders
{
    /// <summary>The edges that folds have made. Those of a closed shell must stay joined, and do not count.</summary>
    public static Edge[] In(Shell shell) => shell.IsClosed ? [] : [.. shell.Edges.Where(IsFold)];

    /// <summary>An open shell with a free edge for each way; the shell itself if it is closed or has no fold.</summary>
    public static Shell Opened(Shell shell)
    {
        Edge[] folds = In(shell);
        if (folds.Length == 0)
        {
            return shell;
        }

        ShellTables old = shell.Tables;
        Dictionary<int, int> copyOf = Enumerable.Range(0, folds.Length).ToDictionary(i => folds[i].Index, i => old.Edges.Length + i);
        return new Shell(new ShellTables(
            old.Vertices,
            [.. old.Edges, .. folds.Select(fold => old.Edges[fold.Index])],
            [.. old.Faces.Select(face => face with { Loops = Array.ConvertAll(face.Loops, loop => Array.ConvertAll(loop, Renumbered)) })]));

        CoedgeRow Renumbered(CoedgeRow use) =>
            use is { IsReversed: true, Edge: int edge } && copyOf.TryGetValue(edge, out int copy) ? use with { Edge = copy } : use;
    }

    /// <summary>The two sides of a slit or a seam run against each other in (u, v) too. Those of a fold run on.</summary>
    private static bool IsFold(Edge edge)
    {
        if (edge.Coedges is not [var one, var other] || one.Face != other.Face || one.IsReversed == other.IsReversed)
        {
            return false;
        }

        return (one.Pcurve.EndPoint - one.Pcurve.StartPoint).Dot(other.Pcurve.EndPoint - other.Pcurve.StartPoint) > 0;
    }
}
