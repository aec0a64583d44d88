namespace CadSplines.Interchange.Iges;

/// <summary>Reads the offset surface, type 140, which keeps the (u, v) of its basis.</summary>
internal static class OffsetSurfaceReader
{
    public static IgesSurface Read(Parameters parameters, EntityReader reader)
    {
        Vec3 positiveSide = parameters.FiniteVector();
        double statedDistance = parameters.FiniteReal();
        IgesSurface basis = reader.ReadSurface(parameters.Part());
        StatedSurface surface = basis.Stated;

        Uv place = PlaceOfIndicator(surface);
        bool hasNormal = surface.Nurbs.TryGetNormal(place.U, place.V, out Vec3 normal);
        double distance = hasNormal && normal.Dot(positiveSide) < 0 ? -statedDistance : statedDistance;
        Approximation<NurbsSurface> fit = SurfaceOffset.Of(surface.Nurbs, distance, SurfaceTolerance.Of(surface.Nurbs));
        StatedSurface offset = surface with
        {
            Nurbs = reader.Accept(fit, "the offset of a free-form surface has no NURBS form"),
            Unbounded = surface.Unbounded is { } unbounded ? new UnboundedOffset(unbounded, distance) : null,
            Whole = null,
            Revolution = null,
        };
        return new IgesSurface(offset) { Boundary = basis.Boundary?.Transform(Transform3.Translation(distance * normal)) };
    }

    /// <summary>Where the stated vector shows the positive side: in the middle of the domain, or at (0, 0) if that is unbounded.</summary>
    private static Uv PlaceOfIndicator(StatedSurface surface)
    {
        UvBox domain = new(surface.Nurbs.DomainU, surface.Nurbs.DomainV);
        return surface.Unbounded is null ? domain.Centre : domain.Clamp(new Uv(0, 0));
    }
}
