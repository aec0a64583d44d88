namespace CadSplines.Interchange.Iges;

/// <summary>The reader of each type that is a surface.</summary>
internal static class SurfaceReaders
{
    /// <summary>The reader to hand to <see cref="EntityReader.Read"/>; null if the entity is no surface.</summary>
    public static Func<Parameters, EntityReader, IgesSurface>? For(DirectoryEntry entry) => entry.Type switch
    {
        EntityType.Plane => AnalyticSurfaceReader.ReadImplicitPlane,
        EntityType.ParametricSplineSurface => ParametricSplineSurfaceReader.Read,
        EntityType.RuledSurface => RuledSurfaceReader.Read,
        EntityType.SurfaceOfRevolution => SweptSurfaceReader.ReadRevolved,
        EntityType.ExtrudedSurface => SweptSurfaceReader.ReadExtruded,
        EntityType.SplineSurface => SplineSurfaceReader.Read,
        EntityType.OffsetSurface => OffsetSurfaceReader.Read,
        EntityType.PlaneSurface => AnalyticSurfaceReader.ReadPlane,
        EntityType.CylindricalSurface => AnalyticSurfaceReader.ReadCylinder,
        EntityType.ConicalSurface => AnalyticSurfaceReader.ReadCone,
        EntityType.SphericalSurface => AnalyticSurfaceReader.ReadSphere,
        EntityType.ToroidalSurface => AnalyticSurfaceReader.ReadTorus,
        _ => null,
    };

    /// <summary>Reads a part that must be a surface, in its parent's space.</summary>
    /// <exception cref="BrokenEntityException">It is no surface, or broken.</exception>
    public static IgesSurface ReadSurface(this EntityReader reader, DirectoryEntry entry) =>
        reader.Read(entry, For(entry) ?? throw entry.IsNo("surface"));
}
