namespace CadSplines.Interchange.Step;

/// <summary>Reads a surface of any type, with STEP's normal Su × Sv, and with maps from the (u, v) of the file in its own units.</summary>
internal static class SurfaceReader
{
    /// <summary>The reader of each type. A complex instance is read as the first of its parts that is here.</summary>
    private static readonly Dictionary<string, Func<Instance, GeometryReader, StatedSurface>> _readers = new()
    {
        ["PLANE"] = ElementarySurfaces.ReadPlane,
        ["CYLINDRICAL_SURFACE"] = ElementarySurfaces.ReadCylinder,
        ["CONICAL_SURFACE"] = ElementarySurfaces.ReadCone,
        ["SPHERICAL_SURFACE"] = ElementarySurfaces.ReadSphere,
        ["TOROIDAL_SURFACE"] = ElementarySurfaces.ReadTorus,
        ["DEGENERATE_TOROIDAL_SURFACE"] = ElementarySurfaces.ReadTorus,
        ["B_SPLINE_SURFACE"] = ReadSpline,
        ["B_SPLINE_SURFACE_WITH_KNOTS"] = ReadSpline,
        ["RATIONAL_B_SPLINE_SURFACE"] = ReadSpline,
        ["UNIFORM_SURFACE"] = ReadSpline,
        ["QUASI_UNIFORM_SURFACE"] = ReadSpline,
        ["BEZIER_SURFACE"] = ReadSpline,
        ["SURFACE_OF_LINEAR_EXTRUSION"] = ExtrudedSurface.Read,
        ["SURFACE_OF_REVOLUTION"] = RevolvedSurface.Read,
        ["OFFSET_SURFACE"] = OffsetSurfaceReader.Read,
        ["RECTANGULAR_TRIMMED_SURFACE"] = RectangularTrim.Read,
        ["CURVE_BOUNDED_SURFACE"] = ReadBasis,
        ["SURFACE_REPLICA"] = ReadReplica,
    };

    /// <param name="surface">The surface.</param>
    /// <param name="context">The units and the limits.</param>
    /// <param name="notes">Where assumptions and fits are recorded.</param>
    /// <exception cref="BrokenInstanceException">It is no surface, or broken.</exception>
    public static StatedSurface Read(Instance surface, ItemContext context, ItemPiece notes) =>
        new GeometryReader(context, notes).Surface(surface);

    /// <summary>The reader of an instance's type; null if it is no surface.</summary>
    public static Func<Instance, GeometryReader, StatedSurface>? For(Instance instance) => GeometryReader.Find(_readers, instance);

    private static StatedSurface ReadSpline(Instance spline, GeometryReader reader) => new(reader.ReadShared(spline, SplineReader.Surface));

    /// <summary>Under a face, which has loops of its own, a curve-bounded surface is its basis.</summary>
    private static StatedSurface ReadBasis(Instance surface, GeometryReader reader) =>
        reader.Surface(surface.Read("REPRESENTATION_ITEM", "CURVE_BOUNDED_SURFACE").Skip().Reference());

    private static StatedSurface ReadReplica(Instance replica, GeometryReader reader)
    {
        Parameters parameters = replica.Read("REPRESENTATION_ITEM", "SURFACE_REPLICA").Skip();
        return reader.Surface(parameters.Reference()).Transform(Placements.Map(parameters.Reference(), reader.Units));
    }
}
