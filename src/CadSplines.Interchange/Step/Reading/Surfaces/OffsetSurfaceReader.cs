namespace CadSplines.Interchange.Step;

/// <summary>Reads OFFSET_SURFACE, which keeps the (u, v) of its basis.</summary>
internal static class OffsetSurfaceReader
{
    public static StatedSurface Read(Instance surface, GeometryReader reader)
    {
        (Instance source, StatedSurface basis, double distance) = ReadBasis(surface, reader);
        if (distance == 0)
        {
            return basis;
        }

        bool isElementary =
            source.Type is "PLANE" or "CYLINDRICAL_SURFACE" or "CONICAL_SURFACE" or "SPHERICAL_SURFACE" or "TOROIDAL_SURFACE";
        if (isElementary && Elementary(basis, distance, reader.Units) is { } elementary)
        {
            return elementary;
        }

        double tolerance = SurfaceTolerance.Of(basis.Nurbs);
        (NurbsSurface nurbs, double deviation) = SurfaceOffset.Of(basis.Nurbs, distance, tolerance);
        if (deviation > 0)
        {
            // The piece that a face gets of an endless surface is fitted later, to the same tolerance.
            double bound = basis.Unbounded is null ? deviation : Math.Max(deviation, tolerance);
            reader.Notes.Approximated(bound, "the offset of a free-form surface has no NURBS form");
        }

        UnboundedOffset? unbounded = basis.Unbounded is null
            ? null
            : new(basis.Unbounded, distance) { Tolerance = deviation > 0 ? tolerance : null };
        return new StatedSurface(nurbs, basis.MapU, basis.MapV) { Unbounded = unbounded };
    }

    /// <summary>The distances of offsets of offsets add up, so that there is only one fit.</summary>
    private static (Instance Source, StatedSurface Basis, double Distance) ReadBasis(Instance offset, GeometryReader reader)
    {
        Parameters parameters = offset.Read("REPRESENTATION_ITEM", "OFFSET_SURFACE").Skip();
        Instance parent = parameters.Reference();
        double own = reader.Units.Length * parameters.Real();
        (Instance source, StatedSurface basis, double distance) =
            parent.Is("OFFSET_SURFACE") ? reader.Read(parent, ReadBasis) : (parent, reader.Surface(parent), 0);
        return (source, basis, distance + own);
    }

    /// <summary>The offset as a surface of the same kind; null if it passes through the axis or the centre.</summary>
    private static StatedSurface? Elementary(StatedSurface basis, double distance, StepUnits units)
    {
        switch (basis.Analytic)
        {
            case AnalyticPlane plane:
                return ElementarySurfaces.InUnits(new AnalyticPlane(Raised(plane.Frame, distance)), units);
            case AnalyticCylinder cylinder when cylinder.Radius + distance > 0:
                return ElementarySurfaces.InUnits(cylinder with { Radius = cylinder.Radius + distance }, units);
            case AnalyticSphere sphere when sphere.Radius + distance > 0:
                return ElementarySurfaces.InUnits(sphere with { Radius = sphere.Radius + distance }, units);
            case AnalyticTorus torus when torus.MinorRadius + distance > 0:
                return ElementarySurfaces.Torus(torus with { MinorRadius = torus.MinorRadius + distance }, units);
            case AnalyticCone cone when basis.MapV.Offset == 0:
                Frame frame = Raised(cone.Frame, -distance * Math.Sin(cone.HalfAngle));
                return ElementarySurfaces.Cone(frame, cone.Radius + (distance * Math.Cos(cone.HalfAngle)), cone.HalfAngle, units);
            default:
                return null;
        }
    }

    private static Frame Raised(Frame frame, double height) => frame with { Origin = frame.Origin + (height * frame.Z) };
}
