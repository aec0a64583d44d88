namespace CadSplines.Interchange.Iges;

/// <summary>Reads planes, cylinders, cones, spheres and tori: types 108 and 190 to 198. Their angles are in degrees.</summary>
internal static class AnalyticSurfaceReader
{
    /// <summary>The plane Ax + By + Cz = D, type 108, to which the standard gives no (u, v).</summary>
    public static IgesSurface ReadImplicitPlane(Parameters parameters, EntityReader reader)
    {
        Vec3 normal = parameters.FiniteVector();
        double level = parameters.FiniteReal();
        StatedLoop? boundary = parameters.OptionalPart() is { } curve ? new StatedLoop([], LoopReader.Pieces(curve, reader)) : null;

        // Where a symbol for it is drawn, and how large.
        parameters.Skip(4);
        Vec3 z = Normalize(normal, "normal");
        Frame frame = Frame.About(Point3.Origin + (level / normal.Dot(z) * z), z);
        return new IgesSurface(InDegrees(new AnalyticPlane(frame), hasParameters: false)) { Boundary = boundary };
    }

    public static IgesSurface ReadPlane(Parameters parameters, EntityReader reader)
    {
        Point3 origin = ReadLocation(parameters, reader);
        Vec3 normal = ReadDirection(parameters, reader);
        (Frame frame, bool hasParameters) = ReadFrame(origin, normal, parameters, reader);
        return new IgesSurface(InDegrees(new AnalyticPlane(frame), hasParameters));
    }

    public static IgesSurface ReadCylinder(Parameters parameters, EntityReader reader)
    {
        Point3 origin = ReadLocation(parameters, reader);
        Vec3 axis = ReadDirection(parameters, reader);
        double radius = ReadRadius(parameters);
        (Frame frame, bool hasParameters) = ReadFrame(origin, axis, parameters, reader);
        return new IgesSurface(InDegrees(new AnalyticCylinder(frame, radius), hasParameters));
    }

    public static IgesSurface ReadCone(Parameters parameters, EntityReader reader)
    {
        Point3 origin = ReadLocation(parameters, reader);
        Vec3 axis = ReadDirection(parameters, reader);
        double radius = ReadRadius(parameters, mayBeZero: true);
        double degrees = parameters.FiniteReal();
        if (Math.Abs(degrees) >= 90 || (degrees == 0 && radius == 0))
        {
            string message = Invariant($"Its half angle is {degrees} degrees; expected one between 0 and 90.");
            throw new BrokenEntityException(DiagnosticCodes.Geometry, message);
        }

        (Frame frame, bool hasParameters) = ReadFrame(origin, axis, parameters, reader);
        double halfAngle = degrees * Math.PI / 180;
        AnalyticSurface surface = halfAngle == 0 ? new AnalyticCylinder(frame, radius) : new AnalyticCone(frame, radius, halfAngle);
        return new IgesSurface(InDegrees(surface, hasParameters)) { HalfAngle = halfAngle };
    }

    public static IgesSurface ReadSphere(Parameters parameters, EntityReader reader)
    {
        Point3 centre = ReadLocation(parameters, reader);
        double radius = ReadRadius(parameters);
        Vec3 axis = parameters.Entry.Form == EntityForm.Parameterised ? ReadDirection(parameters, reader) : Vec3.UnitZ;
        (Frame frame, bool hasParameters) = ReadFrame(centre, axis, parameters, reader);
        return new IgesSurface(InDegrees(new AnalyticSphere(frame, radius), hasParameters));
    }

    /// <summary>Unlike the natural parameters, IGES's u goes round the tube, and its v clockwise round the axis.</summary>
    public static IgesSurface ReadTorus(Parameters parameters, EntityReader reader)
    {
        Point3 centre = ReadLocation(parameters, reader);
        Vec3 axis = ReadDirection(parameters, reader);
        double major = ReadRadius(parameters);
        double minor = ReadRadius(parameters);
        (Frame frame, bool hasParameters) = ReadFrame(centre, axis, parameters, reader);
        StatedSurface clockwise = InDegrees(new AnalyticTorus(frame.WithYReversed(), major, minor), hasParameters);
        return new IgesSurface(clockwise with { Nurbs = clockwise.Nurbs.Transpose(), MapU = clockwise.MapV, MapV = clockwise.MapU });
    }

    private static StatedSurface InDegrees(AnalyticSurface surface, bool hasParameters) =>
        StatedSurface.Of(surface) with { MapU = InDegrees(surface.MapU), MapV = InDegrees(surface.MapV), HasParameters = hasParameters };

    private static ParameterMap InDegrees(ParameterMap map) => map.IsAngle ? map with { Scale = Math.PI / 180 } : map;

    /// <summary>Only a reference direction says where angles start, and so gives (u, v) a meaning.</summary>
    private static (Frame Frame, bool HasParameters) ReadFrame(Point3 origin, Vec3 z, Parameters parameters, EntityReader reader)
    {
        bool hasReference = parameters.Entry.Form == EntityForm.Parameterised;
        Frame? stated = hasReference ? Frame.About(origin, z, ReadDirection(parameters, reader)) : null;
        return (stated ?? Frame.About(origin, z), HasParameters: stated is not null);
    }

    private static Point3 ReadLocation(Parameters parameters, EntityReader reader) =>
        reader.Read(parameters.Part(EntityType.Point, "point"), PointListReader.ReadPoint).Members[0].Point;

    private static Vec3 ReadDirection(Parameters parameters, EntityReader reader) =>
        Normalize(reader.ParametersOf(parameters.Part(EntityType.Direction, "direction")).FiniteVector(), "direction");

    private static double ReadRadius(Parameters parameters, bool mayBeZero = false)
    {
        double radius = parameters.FiniteReal();
        return radius > 0 || (mayBeZero && radius == 0)
            ? radius
            : throw new BrokenEntityException(DiagnosticCodes.Geometry, Invariant($"Its radius is {radius}; expected one above 0."));
    }

    private static Vec3 Normalize(Vec3 vector, string meaning) => vector.TryNormalize(out Vec3 unit)
        ? unit
        : throw new BrokenEntityException(DiagnosticCodes.Geometry, $"Its {meaning} is {vector}; expected a vector with a length.");
}
