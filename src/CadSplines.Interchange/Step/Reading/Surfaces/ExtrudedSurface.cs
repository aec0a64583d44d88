namespace CadSplines.Interchange.Step;

/// <summary>SURFACE_OF_LINEAR_EXTRUSION: C(u) + v V. The v of its NURBS form is the distance along V.</summary>
internal sealed class ExtrudedSurface(SweptProfile profile, Vec3 direction) : IUnboundedSurface
{
    /// <summary>The sine of the angle within which a line runs along its extrusion, and sweeps no area.</summary>
    private const double ParallelSine = 1e-9;

    public static StatedSurface Read(Instance surface, GeometryReader reader)
    {
        Parameters parameters = surface.Read("REPRESENTATION_ITEM", "SWEPT_SURFACE", "SURFACE_OF_LINEAR_EXTRUSION").Skip();
        SweptProfile profile = new(reader.Curve(parameters.Reference()));
        (Vec3 direction, double magnitude) = Placements.Vector(parameters.Reference(), reader.Units);
        if (profile.IsEndlessLine && profile.Line.Velocity.Normalized().Cross(direction).Length <= ParallelSine)
        {
            throw surface.Broken(DiagnosticCodes.Geometry, "Its line is extruded along itself.");
        }

        ExtrudedSurface extruded = new(profile, magnitude < 0 ? -direction : direction);
        ParameterMap mapV = new(0, magnitude == 0 ? reader.Units.Length : Math.Abs(magnitude));
        return new StatedSurface(extruded.ToNurbs(Extent.Nominal), profile.Map, mapV) { Unbounded = extruded };
    }

    public NurbsSurface ToNurbs(Extent extent)
    {
        NurbsCurve curve = profile.IsBounded ? profile.Nominal : profile.Covering(RangeOfProfile(extent));

        // A point's v is its height above some point of the profile, and any may be the one.
        Point3 lowest = curve.Net.Points[0], highest = lowest;
        foreach (Point3 point in curve.Net.Points)
        {
            lowest = (point - lowest).Dot(direction) < 0 ? point : lowest;
            highest = (point - highest).Dot(direction) > 0 ? point : highest;
        }

        double bottom = extent.RangeAlong(SurfaceDirection.V, highest, direction).Start;
        double top = extent.RangeAlong(SurfaceDirection.V, lowest, direction).End;
        NurbsCurve start = curve.Transform(Transform3.Translation(bottom * direction));
        return NurbsSurface.Extrude(start, (top - bottom) * direction).WithDomain(curve.Domain, new Interval(bottom, top));
    }

    private Interval RangeOfProfile(Extent extent)
    {
        if (!profile.IsEndlessLine)
        {
            return profile.RangeOfConic(extent, SurfaceDirection.U, point => Across(point - Point3.Origin));
        }

        (Point3 origin, Vec3 velocity) = profile.Line;
        Vec3 across = Across(velocity);
        return extent.RangeAlong(SurfaceDirection.U, origin, across / across.LengthSquared);
    }

    private Vec3 Across(Vec3 vector) => direction.Cross(vector).Cross(direction);
}
