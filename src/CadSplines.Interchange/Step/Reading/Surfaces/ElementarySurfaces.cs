namespace CadSplines.Interchange.Step;

/// <summary>Reads planes, cylinders, cones, spheres and tori, whose natural parameters are STEP's but for the units.</summary>
internal static class ElementarySurfaces
{
    private const double Degree = Math.PI / 180;

    public static StatedSurface ReadPlane(Instance plane, GeometryReader reader) =>
        InUnits(new AnalyticPlane(Open(plane, "PLANE", reader).Frame), reader.Units);

    public static StatedSurface ReadCylinder(Instance cylinder, GeometryReader reader)
    {
        (Frame frame, Parameters parameters) = Open(cylinder, "CYLINDRICAL_SURFACE", reader);
        return InUnits(new AnalyticCylinder(frame, reader.PositiveLength(parameters, "radius")), reader.Units);
    }

    public static StatedSurface ReadCone(Instance cone, GeometryReader reader)
    {
        (Frame frame, Parameters parameters) = Open(cone, "CONICAL_SURFACE", reader);
        double radius = reader.Units.Length * parameters.Real();
        double stated = parameters.Real(), halfAngle = reader.Units.Angle * stated;
        if (Math.Abs(halfAngle) > Math.PI && Math.Abs(stated) < 90)
        {
            reader.Notes.Warn(DiagnosticCodes.Units, Invariant($"The half angle {stated} of {cone} can only be in degrees."));
            halfAngle = Degree * stated;
        }

        if (Math.Abs(halfAngle) >= UnitArc.QuarterTurn || (halfAngle == 0 && radius <= 0))
        {
            string message = Invariant($"Its half angle is {halfAngle / Degree:G6} degrees; expected one between 0 and 90.");
            throw cone.Broken(DiagnosticCodes.Geometry, message);
        }

        return halfAngle == 0 ? InUnits(new AnalyticCylinder(frame, radius), reader.Units) : Cone(frame, radius, halfAngle, reader.Units);
    }

    public static StatedSurface ReadSphere(Instance sphere, GeometryReader reader)
    {
        (Frame frame, Parameters parameters) = Open(sphere, "SPHERICAL_SURFACE", reader);
        return InUnits(new AnalyticSphere(frame, reader.PositiveLength(parameters, "radius")), reader.Units);
    }

    /// <summary>The major radius may be less than the minor, or negative, as SolidWorks states a lemon.</summary>
    public static StatedSurface ReadTorus(Instance torus, GeometryReader reader)
    {
        Parameters parameters =
            torus.Read("REPRESENTATION_ITEM", "ELEMENTARY_SURFACE", "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE").Skip();
        Frame frame = Placements.Frame(parameters.Reference(), reader.Units);
        double major = reader.Units.Length * parameters.Real(), minor = reader.PositiveLength(parameters, "minor radius");
        if (!torus.Is("DEGENERATE_TOROIDAL_SURFACE") || Math.Abs(major) > minor)
        {
            return Torus(new AnalyticTorus(frame, major, minor), reader.Units);
        }

        if (parameters.Flag())
        {
            return Spindle(new AnalyticTorus(frame, major, minor), reader.Units);
        }

        // The lemon faces out of what it encloses. Seen from the other side of the axis, it has a negative radius and a falling v.
        StatedSurface lemon = Spindle(new AnalyticTorus(frame with { X = -frame.X, Y = -frame.Y }, -major, minor), reader.Units);
        return lemon with { MapV = lemon.MapV with { Offset = Math.PI, Scale = -lemon.MapV.Scale } };
    }

    /// <summary>A surface that does not reach beyond its axis.</summary>
    public static StatedSurface InUnits(AnalyticSurface surface, StepUnits units) => units is { Length: 1, Angle: 1 }
        ? StatedSurface.Of(surface)
        : StatedSurface.Of(surface) with { MapU = InUnits(surface.MapU, units), MapV = InUnits(surface.MapV, units) };

    /// <summary>A cone whose radius may be negative at the frame's origin. It is then stated from its apex.</summary>
    public static StatedSurface Cone(Frame frame, double radius, double halfAngle, StepUnits units)
    {
        if (radius >= 0)
        {
            return InUnits(new AnalyticCone(frame, radius, halfAngle), units);
        }

        double apex = -radius / Math.Tan(halfAngle);
        StatedSurface cone = InUnits(new AnalyticCone(frame with { Origin = frame.Origin + (apex * frame.Z) }, 0, halfAngle), units);
        return cone with { MapV = cone.MapV with { Offset = -apex } };
    }

    /// <summary>A torus of any radii. Of one that meets its axis, a face gets the rest only if its edges lie there.</summary>
    public static StatedSurface Torus(AnalyticTorus torus, StepUnits units)
    {
        if (torus.MajorRadius > torus.MinorRadius)
        {
            return InUnits(torus, units);
        }

        if (torus.MajorRadius <= -torus.MinorRadius)
        {
            // All of it is beyond the axis, where the normal points into the tube.
            return new StatedSurface(torus.ToNurbs(Extent.Nominal), InUnits(torus.MapU, units), InUnits(torus.MapV, units));
        }

        StatedSurface spindle = Spindle(torus, units);
        if (torus.MajorRadius == torus.MinorRadius)
        {
            return spindle;
        }

        Interval near = spindle.Nurbs.DomainV;
        UnitArc far = new(near.End, UnitArc.FullTurn - near.Length);
        Func<double, double> onNear = spindle.MapV.Reparameterisation!;
        return spindle with
        {
            Whole = NurbsSurface.Join(SurfaceDirection.V, [spindle.Nurbs, Revolve(torus, far)], SurfaceTolerance.Of(spindle.Nurbs)),
            MapV = spindle.MapV with { Reparameterisation = v => v <= near.End ? onNear(v) : far.ParameterAt(v) },
        };
    }

    /// <summary>The part on which R + r cos v is not negative, from pole to pole: an apple, or a lemon if R is negative.</summary>
    private static StatedSurface Spindle(AnalyticTorus torus, StepUnits units)
    {
        double pole = Math.Acos(-torus.MajorRadius / torus.MinorRadius);
        UnitArc meridian = new(-pole, 2 * pole);
        ParameterMap mapV = InUnits(ParameterMap.OfAngle(meridian), units);
        return new StatedSurface(Revolve(torus, meridian), InUnits(torus.MapU, units), mapV) { Analytic = torus };
    }

    private static NurbsSurface Revolve(AnalyticTorus torus, UnitArc meridian)
    {
        Point3 centre = new(torus.MajorRadius, 0, 0);
        NurbsCurve arc = meridian.ToCurve(centre, torus.MinorRadius * Vec3.UnitX, torus.MinorRadius * Vec3.UnitZ);
        NurbsCurve profile = RevolvedSurface.WithPoles(arc, Frame.About(Point3.Origin, Vec3.UnitZ));
        return NurbsSurface.Revolve(profile, Point3.Origin, Vec3.UnitZ).Transform(torus.Frame.Placement).Transpose();
    }

    private static ParameterMap InUnits(ParameterMap map, StepUnits units) => map with { Scale = map.IsAngle ? units.Angle : units.Length };

    private static (Frame Frame, Parameters Dimensions) Open(Instance surface, string type, GeometryReader reader)
    {
        Parameters parameters = surface.Read("REPRESENTATION_ITEM", "ELEMENTARY_SURFACE", type).Skip();
        return (Placements.Frame(parameters.Reference(), reader.Units), parameters);
    }
}
