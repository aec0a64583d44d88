namespace CadSplines;

/// <summary>The image of an unbounded surface under an affine map, with the parameters of its basis.</summary>
/// <remarks>The map is kept beside the basis because it may stretch or shear, and the image of a cylinder is then no cylinder.</remarks>
internal sealed record UnboundedImage(IUnboundedSurface Basis, Transform3 Map) : IUnboundedSurface
{
    public NurbsSurface ToNurbs(Extent extent) => Basis.ToNurbs(extent.Before(Map)).Transform(Map);
}
