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
}
