namespace CadSplines.Topology;

/// <summary>Joins the neighbours of a part of a face that has no width, such as the cusp where a hole is tangent to the outline.</summary>
/// <remarks>
/// The face's boundary is clipped there, so each of the two edges along the sliver has lost one of its uses. What remains of them lies
/// side by side, and is one edge.
/// </remarks>
internal static class VanishedSlivers
{
    /// <summary>Beside a sliver of up to so many tolerances, one face may have taken for a vertex what another did not.</summary>
    private const double LongestVertex = 4;

    /// <param name="orphans">The edges that have one of their two stated uses, each with the tolerance of its faces.</param>
    public static void Close(List<(PendingEdge Edge, double Tolerance)> orphans)
    {
        PendingCoedge[] uses = [.. orphans.Select(orphan => orphan.Edge.Uses[0])];
        BoxTree starts = new(Array.ConvertAll(uses, use => use.Image.Start));
        for (int i = 0; i < uses.Length; i++)
        {
            (PendingCoedge use, (PendingEdge edge, double tolerance)) = (uses[i], orphans[i]);
            if (IsAlone(use) && UnstatedSeams.NearestRunningBack(use, uses, starts, tolerance, IsAlone) is { } mate)
            {
                mate.Release();
                edge.Add(mate, !use.IsReversed);
            }
        }

        for (int i = 0; i < uses.Length; i++)
        {
            if (IsAlone(uses[i]) && orphans[i].Edge.Curve!.Net.Box.Diagonal <= LongestVertex * orphans[i].Tolerance)
            {
                uses[i].Release();
                uses[i].IsCollapsed = true;
            }
        }
    }

    private static bool IsAlone(PendingCoedge use) => use.Edge!.Uses.Count == 1;
}
