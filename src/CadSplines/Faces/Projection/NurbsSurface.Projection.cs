namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>A coarse tolerance must not close a slit or a small hole that is wider than this fraction of the surface's size.</summary>
    private const double WidestGapFraction = 1e-4;

    /// <summary>A curve's closest points on the surface, as pcurves, of points (u, v, 0), that keep the curve's parameters.</summary>
    /// <remarks>
    /// A new piece starts where the projection crosses a seam or a pole, or jumps. A stretch along a seam stays on the side that it came
    /// from or goes on to; a curve that is all on a seam gets the start of the domain. On a plane with even parameters the result is exact.
    /// Where a point has no one foot, such as a sphere's centre, the deviation can exceed the tolerance.
    /// </remarks>
    /// <returns>
    /// The pieces in order, and their distance in space from the exact projection, measured by sampling.
    /// The curve's own distance from the surface is no part of it.
    /// </returns>
    /// <exception cref="ArgumentNullException">The curve is null.</exception>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public Approximation<IReadOnlyList<NurbsCurve>> Project(NurbsCurve curve, double tolerance, CancellationToken cancellation = default)
    {
        double widestGap = Math.Min(Guard.Tolerance(tolerance) / 2, WidestGapFraction * Net.Box.Diagonal);
        SurfaceChart chart = new(this, tolerance, Math.Max(Net.DefaultTolerance, widestGap), cancellation);
        ProjectedPiece[] pieces =
            [.. Guard.NotNull(curve).SplitAtBreaks().SelectMany(part => CurveProjection.Of(chart, part, tolerance, isEdge: false))];
        return new([.. pieces.Select(piece => piece.Pcurve)], pieces.Select(piece => piece.Deviation).DefaultIfEmpty().Max());
    }
}
