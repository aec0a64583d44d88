namespace CadSplines;

/// <summary>Directs the edges of a loop that are closed by themselves, such as a circular hole that a slit joins to its outline.</summary>
/// <remarks>Chaining cannot tell which way such an edge runs, and IGES has no clockwise circle.</remarks>
internal static class ClosedEdges
{
    /// <summary>An edge is closed if its ends meet within this fraction of its size in (u, v).</summary>
    private const double ClosedFraction = 1e-6;

    /// <summary>The loop, with each closed edge running against the outline if it lies within it, and with it otherwise.</summary>
    public static TrimLoop Directed(TrimLoop loop, NurbsSurface surface)
    {
        bool hasClosedEdge = false;
        foreach (TrimEdge edge in loop.EdgeSpan)
        {
            hasClosedEdge |= IsClosed(edge);
        }

        return hasClosedEdge && loop.EdgeSpan.Length > 1 ? Redirected(loop, surface) : loop;
    }

    private static TrimLoop Redirected(TrimLoop loop, NurbsSurface surface)
    {
        // The outline is the open edges, with the largest closed one if that encloses more than they do.
        Dictionary<TrimEdge, double> areas = loop.Edges.Where(IsClosed).Distinct().ToDictionary(edge => edge, edge => AreaOf([edge]));
        TrimEdge largest = areas.OrderByDescending(entry => Math.Abs(entry.Value)).First().Key;
        TrimEdge[] open = [.. loop.Edges.Where(edge => !areas.ContainsKey(edge))];
        if (open.Length == 0 || Math.Abs(areas[largest]) > Math.Abs(AreaOf(open)))
        {
            areas.Remove(largest);
        }

        TrimLoop outline = new(loop.Edges.Where(edge => !areas.ContainsKey(edge)));
        TrimmedSurface within = new(surface, outline);
        double sense = Math.Sign(outline.SignedArea());
        return new TrimLoop(loop.Edges.Select(edge => RunsWrongWay(edge) ? edge.Reverse() : edge));

        bool RunsWrongWay(TrimEdge edge)
        {
            if (!areas.TryGetValue(edge, out double area))
            {
                return false;
            }

            Uv middle = edge.Curve.UvAt(edge.Curve.Domain.Middle);
            return within.Contains(middle.U, middle.V) ? sense * area > 0 : sense * area < 0;
        }
    }

    private static double AreaOf(TrimEdge[] edges) => new TrimLoop(edges).SignedArea();

    private static bool IsClosed(TrimEdge edge) =>
        edge.Curve.ControlPoints.Length > 3
        && edge.Curve.StartUv.DistanceTo(edge.Curve.EndUv) < ClosedFraction * edge.Curve.UvHull.Diagonal;
}
