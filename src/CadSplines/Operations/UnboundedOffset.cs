namespace CadSplines;

/// <summary>An unbounded surface moved along its normal, with the parameters of its basis.</summary>
internal sealed record UnboundedOffset(IUnboundedSurface Basis, double Distance) : IUnboundedSurface
{
    public NurbsSurface ToNurbs(Extent extent)
    {
        // The extent's points lie on the offset, so their feet on the basis may be this much further out.
        NurbsSurface piece = Basis.ToNurbs(extent with { Margin = extent.Margin + Math.Abs(Distance) });
        return SurfaceOffset.Of(piece, Distance, SurfaceTolerance.Of(piece)).Value;
    }
}
