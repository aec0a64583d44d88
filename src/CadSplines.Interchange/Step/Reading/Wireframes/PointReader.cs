namespace CadSplines.Interchange.Step;

/// <summary>Reads a point of any type, or a vertex.</summary>
internal static class PointReader
{
    private static readonly Dictionary<string, Func<Instance, GeometryReader, Point3>> _readers = new()
    {
        ["CARTESIAN_POINT"] = (point, reader) => Placements.Point(point, reader.Units),
        ["VERTEX_POINT"] = (vertex, reader) => Read(vertex.Read("REPRESENTATION_ITEM", "VERTEX_POINT").Skip().Reference(), reader),
        ["POINT_ON_CURVE"] = ReadOnCurve,
        ["POINT_ON_SURFACE"] = ReadOnSurface,
        ["POINT_REPLICA"] = ReadReplica,
    };

    public static bool IsPoint(Instance instance) => GeometryReader.Find(_readers, instance) is not null;

    /// <exception cref="BrokenInstanceException">It is no point, or broken.</exception>
    public static Point3 Read(Instance point, GeometryReader reader) =>
        reader.Read(point, GeometryReader.Find(_readers, point) ?? throw point.IsNo("point"));

    private static Point3 ReadOnCurve(Instance point, GeometryReader reader)
    {
        Parameters parameters = point.Read("REPRESENTATION_ITEM", "POINT_ON_CURVE").Skip();
        return reader.Curve(parameters.Reference()).PointAt(parameters.Real());
    }

    private static Point3 ReadOnSurface(Instance point, GeometryReader reader)
    {
        Parameters parameters = point.Read("REPRESENTATION_ITEM", "POINT_ON_SURFACE").Skip();
        StatedSurface surface = reader.Surface(parameters.Reference());
        Uv stated = new(parameters.Real(), parameters.Real());
        Uv scaled = Uv.Of(ParameterMaps.AffineStep(surface).Apply(stated.ToPoint3()));
        Extent around = new([], UvBox.Around([scaled]), Margin: reader.Units.Length);
        NurbsSurface nurbs = surface.Unbounded?.ToNurbs(around) ?? surface.Whole ?? surface.Nurbs;
        return nurbs.PointAt(OnNurbs(surface.MapU, SurfaceDirection.U), OnNurbs(surface.MapV, SurfaceDirection.V));

        double OnNurbs(ParameterMap map, SurfaceDirection direction) => nurbs.IsClosed(direction)
            ? map.Apply(stated[direction], nurbs.DomainAlong(direction))
            : nurbs.DomainAlong(direction).Clamp(map.Apply(stated[direction]));
    }

    private static Point3 ReadReplica(Instance replica, GeometryReader reader)
    {
        Parameters parameters = replica.Read("REPRESENTATION_ITEM", "POINT_REPLICA").Skip();
        Point3 parent = Read(parameters.Reference(), reader);
        return Placements.Map(parameters.Reference(), reader.Units).Apply(parent);
    }
}
