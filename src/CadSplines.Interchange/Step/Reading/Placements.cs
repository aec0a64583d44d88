namespace CadSplines.Interchange.Step;

/// <summary>Reads points, directions, frames and transformation operators. Those with two coordinates lie in the plane z = 0.</summary>
internal static class Placements
{
    /// <summary>The sine of the angle within which a reference direction lies along its axis, and so says nothing.</summary>
    private const double ParallelSine = 1e-12;

    /// <summary>A CARTESIAN_POINT.</summary>
    public static Point3 Point(Instance point, StepUnits units)
    {
        Vec3 place = units.Length * Coordinates(point.As("CARTESIAN_POINT").Read("REPRESENTATION_ITEM", "CARTESIAN_POINT").Skip());
        return place.LargestComponent <= Real.Largest
            ? Point3.Origin + place
            : throw point.Broken(DiagnosticCodes.NotFinite, $"It is at {place}; expected coordinates within 1e100.");
    }

    /// <summary>A DIRECTION, as a unit vector.</summary>
    public static Vec3 Direction(Instance direction)
    {
        Vec3 ratios = Coordinates(direction.As("DIRECTION").Read("REPRESENTATION_ITEM", "DIRECTION").Skip());
        return ratios.TryNormalize(out Vec3 unit)
            ? unit
            : throw direction.Broken(DiagnosticCodes.Geometry, $"It is {ratios}; expected a vector with a length.");
    }

    /// <summary>A VECTOR. The magnitude is a length, and may be 0.</summary>
    public static (Vec3 Direction, double Magnitude) Vector(Instance vector, StepUnits units)
    {
        Parameters parameters = vector.As("VECTOR").Read("REPRESENTATION_ITEM", "VECTOR").Skip();
        return (Direction(parameters.Reference()), units.Length * parameters.Real());
    }

    /// <summary>An AXIS1_PLACEMENT.</summary>
    public static (Point3 Origin, Vec3 Direction) Axis(Instance axis, StepUnits units)
    {
        Parameters parameters = axis.As("AXIS1_PLACEMENT").Read("REPRESENTATION_ITEM", "PLACEMENT", "AXIS1_PLACEMENT").Skip();
        return (Point(parameters.Reference(), units), OptionalDirection(parameters) ?? Vec3.UnitZ);
    }

    /// <summary>An AXIS2_PLACEMENT_3D or an AXIS2_PLACEMENT_2D.</summary>
    public static Frame Frame(Instance placement, StepUnits units)
    {
        bool isInSpace = placement.Is("AXIS2_PLACEMENT_3D");
        if (!isInSpace && !placement.Is("AXIS2_PLACEMENT_2D"))
        {
            throw placement.IsNo("axis placement");
        }

        Parameters parameters = placement.Read("REPRESENTATION_ITEM", "PLACEMENT", "AXIS2_PLACEMENT_3D", "AXIS2_PLACEMENT_2D").Skip();
        Point3 origin = Point(parameters.Reference(), units);
        Vec3 z = (isInSpace ? OptionalDirection(parameters) : null) ?? Vec3.UnitZ;
        return About(origin, z, OptionalDirection(parameters));
    }

    /// <summary>The map from the coordinates of a frame, or that of a transformation operator, which may scale and mirror.</summary>
    public static Transform3 Map(Instance placement, StepUnits units)
    {
        bool isInSpace = placement.Is("CARTESIAN_TRANSFORMATION_OPERATOR_3D");
        bool isOperator = isInSpace || placement.Is("CARTESIAN_TRANSFORMATION_OPERATOR_2D");
        return isOperator ? Operator(placement, isInSpace, units) : Frame(placement, units).Placement;
    }

    /// <summary>One to three numbers in a list.</summary>
    public static Vec3 Coordinates(Parameters parameters)
    {
        double x = parameters.Open().Real();
        double y = parameters.Next == ValueKind.None ? 0 : parameters.Real();
        double z = parameters.Next == ValueKind.None ? 0 : parameters.Real();
        return parameters.More() ? throw parameters.Expected("the end of three coordinates") : new Vec3(x, y, z);
    }

    private static Transform3 Operator(Instance map, bool isInSpace, StepUnits units)
    {
        // It inherits two names and a description, of which writers give one, two or all. Its own attributes are the last.
        int count = 0;
        for (Parameters all = Attributes(); all.More(); all.Skip())
        {
            count++;
        }

        Parameters parameters = Attributes().Skip(count - (isInSpace ? 5 : 4));
        Vec3? x = OptionalDirection(parameters);
        Vec3 y = OptionalDirection(parameters) ?? Vec3.Zero;
        Point3 origin = Point(parameters.Reference(), units);
        double scale = parameters.SkipAbsent() ? 1 : parameters.Real();
        if (scale <= 0)
        {
            throw map.Broken(DiagnosticCodes.Geometry, Invariant($"Its scale is {scale}; expected one above 0."));
        }

        // The second axis only chooses a side. In space it defaults to +Y, which mirrors if that is the left-handed choice.
        Frame frame = About(origin, OptionalDirection(parameters) ?? Vec3.UnitZ, x);
        Vec3 side = isInSpace && y == Vec3.Zero ? Vec3.UnitY : y;
        double hand = side.Dot(frame.Y) < -ParallelSine ? -1 : 1;
        return Transform3.FromAxes(origin, scale * frame.X, hand * scale * frame.Y, scale * frame.Z);

        Parameters Attributes() => map.Read("CARTESIAN_TRANSFORMATION_OPERATOR", "CARTESIAN_TRANSFORMATION_OPERATOR_3D");
    }

    /// <summary>Without a reference direction that leaves the axis, angles start from +X, or from +Y if the axis lies along X.</summary>
    private static Frame About(Point3 origin, Vec3 z, Vec3? reference)
    {
        Vec3 start = reference is { } stated && LeavesAxis(stated) ? stated : LeavesAxis(Vec3.UnitX) ? Vec3.UnitX : Vec3.UnitY;
        return CadSplines.Frame.About(origin, z, start) ?? CadSplines.Frame.About(origin, z);

        bool LeavesAxis(Vec3 direction) => z.Cross(direction).Length > ParallelSine;
    }

    private static Vec3? OptionalDirection(Parameters parameters) => parameters.SkipAbsent() ? null : Direction(parameters.Reference());
}
