namespace CadSplines.Interchange;

/// <summary>Refuses a tolerance so fine that the polylines would fill the memory. It is safe to share between threads.</summary>
internal sealed class VertexBudget
{
    /// <summary>A vertex takes some 300 bytes on its way to the file.</summary>
    private const long MaxVertices = 2_000_000;

    /// <summary>A curve counts only below this fraction of its size, so that no drawing is refused for being large.</summary>
    private const double CountedBelow = 1e-7;

    private long _reserved;

    /// <summary>Counts a curve's chords before they are made: halving a chord quarters its sagitta.</summary>
    /// <exception cref="CadFileException">The curves so far are past the limit.</exception>
    public void Reserve(NurbsCurve curve, double tolerance, bool takesArcs)
    {
        // A plane curve that may become arcs needs few vertices.
        if (tolerance >= CountedBelow * curve.Net.Box.Diagonal || (takesArcs && curve.TryGetPlane(tolerance, out _)))
        {
            return;
        }

        double chords = CurvePiece.Of(curve).Sum(piece => Math.Sqrt(piece.Radius / tolerance));
        if (Interlocked.Add(ref _reserved, (long)chords) > MaxVertices)
        {
            throw new CadFileException(
                Invariant($"At this tolerance the polylines would have more than {MaxVertices:N0} vertices; state a wider one."));
        }
    }
}
