namespace CadSplines.Interchange.Iges;

/// <summary>Reads the offset surface, type 140, which keeps the (u, v) of its base.</summary>
internal static class OffsetSurfaceReader
{
    public static IgesSurface Read(Parameters parameters, EntityReader reader)
    {
        Vec3 side = parameters.FinitePoint() - Point3.Origin;
        double distance = parameters.FiniteReal();
        IgesSurface stated = reader.ReadSurface(parameters.Part());
        NurbsSurface surface = stated.Nurbs;

        // The vector shows which way is positive in the middle of the domain, or where it starts if it has no end.
        Point3 place = stated.Cut is null ? new(surface.DomainU.Middle, surface.DomainV.Middle, 0) : surface.IntoDomain(Point3.Origin);
        bool hasNormal = surface.TryGetNormal(place.X, place.Y, out Vec3 normal);
        distance = hasNormal && normal.Dot(side) < 0 ? -distance : distance;
        Approximation<NurbsSurface> offset = SurfaceOffset.Of(surface, distance, FaceEntity.FitTolerance(surface));
        if (offset.Deviation > 0)
        {
            reader.Approximated(offset.Deviation, "the offset of a free-form surface has no NURBS form");
        }

        return stated with
        {
            Nurbs = offset.Value,
            Cut = stated.Cut is { } cut ? extent => Exactly(cut(extent with { Margin = extent.Margin + Math.Abs(distance) })) : null,
            Boundary = (StatedLoop?)stated.Boundary?.Transform(Transform3.Translation(distance * normal)),
            Whole = null,
            StatedFlags = null,
        };

        NurbsSurface Exactly(NurbsSurface piece) => SurfaceOffset.Of(piece, distance, FaceEntity.FitTolerance(piece)).Value;
    }
}
