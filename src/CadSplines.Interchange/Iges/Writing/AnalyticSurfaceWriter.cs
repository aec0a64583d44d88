namespace CadSplines.Interchange.Iges;

/// <summary>Writes planes, cylinders, cones, spheres and tori (190 to 198) in the form that says where their angles start.</summary>
internal sealed class AnalyticSurfaceWriter(IgesFileWriter file)
{
    /// <summary>The standard has no torus that reaches its axis.</summary>
    public static bool CanState(AnalyticSurface surface) => surface is not AnalyticTorus torus || torus.MinorRadius < torus.MajorRadius;

    /// <returns>The pointer to the surface.</returns>
    public int Add(AnalyticSurface surface)
    {
        // The 0 is for no display symbol.
        int origin = file.AddPart(EntityType.Point, record => record.Point(surface.Frame.Origin).Integer(0));
        int axis = AddDirection(surface.Frame.Z), reference = AddDirection(surface.Frame.X);
        return surface switch
        {
            AnalyticPlane => Add(EntityType.PlaneSurface, record => record.Integer(axis)),
            AnalyticCylinder cylinder => Add(EntityType.CylindricalSurface, record => record.Integer(axis).Real(cylinder.Radius)),
            AnalyticCone cone => Add(EntityType.ConicalSurface, record => record.Integer(axis).Real(cone.Radius).Real(DegreesOf(cone))),
            AnalyticSphere sphere => Add(EntityType.SphericalSurface, record => record.Real(sphere.Radius).Integer(axis)),
            AnalyticTorus torus =>
                Add(EntityType.ToroidalSurface, record => record.Integer(axis).Real(torus.MajorRadius).Real(torus.MinorRadius)),
            _ => throw new NotSupportedException($"The IGES writer has no case for a {surface.GetType().Name}."),
        };

        int Add(int type, Func<RecordWriter, RecordWriter> writeDimensions) =>
            file.AddPart(type, record => writeDimensions(record.Integer(origin)).Integer(reference), EntityForm.Parameterised);
    }

    private static double DegreesOf(AnalyticCone cone) => Rounding.OfUnitSize.Over(Math.PI / 180).Tidy(cone.HalfAngle * 180 / Math.PI);

    /// <summary>Adding to zero turns a component of -0 into 0.</summary>
    private int AddDirection(Vec3 unit) => file.AddPart(EntityType.Direction, record => record.Vector(unit + Vec3.Zero));
}
