namespace CadSplines;

/// <summary>One loop of a <see cref="FaceBoundary"/>: trims head to tail, without a gap, with the face to their left.</summary>
internal sealed class BoundaryLoop(Trim[] trims)
{
    public Trim[] Trims => trims;

    public IEnumerable<TrimArc> Arcs => trims.SelectMany(trim => trim.Arcs);

    public IEnumerable<BoundarySpan> Spans => trims.SelectMany(trim => trim.Spans);

    /// <summary>The tight box in (u, v).</summary>
    public UvBox UvBounds => UvBox.Around(Arcs.Select(arc => arc.Start));

    /// <summary>The diagonal of the loop's box in space.</summary>
    public double Size => BoundarySpan.SizeOf(Spans);

    /// <summary>The arcs, each starting to the last bit where the one before it ends, so that no ray slips between them.</summary>
    public IEnumerable<TrimArc> JoinedArcs()
    {
        Uv previous = trims[^1].Arcs[^1].End;
        foreach (TrimArc arc in Arcs)
        {
            yield return arc.Start == previous ? arc : arc with { Start = previous };
            previous = arc.End;
        }
    }
}
