namespace CadSplines;

/// <summary>Edges that follow each other in (u, v): a whole loop, or a part of one from a seam or a pole to the next.</summary>
internal sealed record EdgeChain(TrimLoop Loop, bool IsClosed)
{
    public Uv Start => Loop.EdgeSpan[0].Curve.StartUv;

    public Uv End => Loop.EdgeSpan[^1].Curve.EndUv;

    /// <summary>Breaks a projected loop wherever it leaves the domain. Its pieces along seams and at poles are left out.</summary>
    public static EdgeChain[] Of(SurfaceChart chart, ProjectedPiece[] loop)
    {
        int first = 0;
        while (first < loop.Length && !StartsChain(first))
        {
            first++;
        }

        if (first == loop.Length)
        {
            return loop.Length == 0 || !IsKept(0) ? [] : [ChainOf(0, loop.Length, isClosed: true)];
        }

        List<EdgeChain> chains = new(2);
        for (int start = first; start < loop.Length; start++)
        {
            if (StartsChain(start))
            {
                int count = 1;
                while (IsKept(start + count) && !StartsChain(start + count))
                {
                    count++;
                }

                chains.Add(ChainOf(start, count, isClosed: false));
            }
        }

        return [.. chains];

        bool IsKept(int index) => loop[index % loop.Length] is { Seam: null, IsSingular: false };

        bool StartsChain(int index)
        {
            int previous = index + loop.Length - 1;
            ProjectedPiece before = loop[previous % loop.Length], after = loop[index % loop.Length];
            bool passesPole = before.EndsAtPole && after.StartsAtPole;
            bool crossesSeam = chart.Seams.Length > 0 && chart.Unwrap(after.Pcurve.StartUv, before.Pcurve.EndUv) != after.Pcurve.StartUv;
            return IsKept(index) && (!IsKept(previous) || passesPole || crossesSeam);
        }

        EdgeChain ChainOf(int start, int count, bool isClosed)
        {
            TrimEdge[] edges = new TrimEdge[count];
            for (int i = 0; i < count; i++)
            {
                edges[i] = loop[(start + i) % loop.Length].ToEdge();
            }

            PcurveWeld.Apply(edges, isClosed, chart.Surface);
            return new EdgeChain(isClosed ? ClosedEdges.Directed(TrimLoop.Of(edges), chart.Surface) : TrimLoop.Of(edges), isClosed);
        }
    }
}
