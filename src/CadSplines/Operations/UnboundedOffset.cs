namespace CadSplines;

/// <summary>An unbounded surface moved along its normal, with the parameters of its basis.</summary>
internal sealed record UnboundedOffset(IUnboundedSurface Basis, double Distance) : IUnboundedSurface
{
    /// <summary>The distance to which every piece is fitted; null if that depends on the piece's size.</summary>
    public double? Tolerance { get; init; }

    public NurbsSurface ToNurbs(Extent extent)
    {
        // The extent's points lie on the offset, so their feet on the basis may be this much further out.
        NurbsSurface piece = Basis.ToNurbs(extent with { Margin = extent.Margin + Math.Abs(Distance) });
        return SurfaceOffset.Of(piece, Distance, Tolerance ?? SurfaceTolerance.Of(piece)).Value;
    }
}
