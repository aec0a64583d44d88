namespace CadSplines.Interchange.Step;

/// <summary>Reads a curve of any type.</summary>
internal static class CurveReader
{
    /// <summary>The reader of each type. A complex instance is read as the first of its parts that is here.</summary>
    private static readonly Dictionary<string, Func<Instance, GeometryReader, StepCurve>> _readers = new()
    {
        ["LINE"] = ReadLine,
        ["CIRCLE"] = ReadCircle,
        ["ELLIPSE"] = ReadEllipse,
        ["PARABOLA"] = ReadParabola,
        ["HYPERBOLA"] = ReadHyperbola,
        ["POLYLINE"] = ReadPolyline,
        ["B_SPLINE_CURVE"] = ReadSpline,
        ["B_SPLINE_CURVE_WITH_KNOTS"] = ReadSpline,
        ["RATIONAL_B_SPLINE_CURVE"] = ReadSpline,
        ["UNIFORM_CURVE"] = ReadSpline,
        ["QUASI_UNIFORM_CURVE"] = ReadSpline,
        ["BEZIER_CURVE"] = ReadSpline,
        ["TRIMMED_CURVE"] = TrimReader.Read,
        ["COMPOSITE_CURVE"] = CompositeCurve.Read,
        ["COMPOSITE_CURVE_ON_SURFACE"] = CompositeCurve.Read,
        ["BOUNDARY_CURVE"] = CompositeCurve.Read,
        ["OUTER_BOUNDARY_CURVE"] = CompositeCurve.Read,
        ["OFFSET_CURVE_2D"] = OffsetCurve.Read,
        ["OFFSET_CURVE_3D"] = OffsetCurve.Read,
        ["SURFACE_CURVE"] = ReadSurfaceCurve,
        ["SEAM_CURVE"] = ReadSurfaceCurve,
        ["INTERSECTION_CURVE"] = ReadSurfaceCurve,
        ["BOUNDED_SURFACE_CURVE"] = ReadSurfaceCurve,
        ["PCURVE"] = CurveOnSurface.Read,
        ["BOUNDED_PCURVE"] = CurveOnSurface.Read,
        ["CURVE_REPLICA"] = ReadReplica,
    };

    /// <param name="curve">The curve.</param>
    /// <param name="context">The units and the limits.</param>
    /// <param name="notes">Where assumptions and fits are recorded. An offset or a pcurve is fitted only once a part is asked for.</param>
    /// <exception cref="BrokenInstanceException">It is no curve, or broken.</exception>
    public static StepCurve Read(Instance curve, ItemContext context, ItemPiece notes) => new GeometryReader(context, notes).Curve(curve);

    /// <summary>The reader of an instance's type; null if it is no curve.</summary>
    public static Func<Instance, GeometryReader, StepCurve>? For(Instance instance) => GeometryReader.Find(_readers, instance);

    /// <summary>The vector's magnitude is part of the parameter. One of 0 spoils no edge, and counts as 1.</summary>
    private static StepLine ReadLine(Instance line, GeometryReader reader)
    {
        Parameters parameters = line.Read("REPRESENTATION_ITEM", "LINE").Skip();
        Point3 origin = Placements.Point(parameters.Reference(), reader.Units);
        (Vec3 direction, double magnitude) = Placements.Vector(parameters.Reference(), reader.Units);
        return new StepLine(origin, magnitude < 0 ? -direction : direction, magnitude == 0 ? reader.Units.Length : Math.Abs(magnitude));
    }

    private static StepEllipse ReadCircle(Instance circle, GeometryReader reader)
    {
        Parameters parameters = circle.Read("REPRESENTATION_ITEM", "CONIC", "CIRCLE").Skip();
        Frame frame = Placements.Frame(parameters.Reference(), reader.Units);
        double radius = reader.PositiveLength(parameters, "radius");
        return new StepEllipse(frame, radius, radius, reader.Units.Angle);
    }

    private static StepEllipse ReadEllipse(Instance ellipse, GeometryReader reader)
    {
        Parameters parameters = ellipse.Read("REPRESENTATION_ITEM", "CONIC", "ELLIPSE").Skip();
        Frame frame = Placements.Frame(parameters.Reference(), reader.Units);
        double a = reader.PositiveLength(parameters, "first semi-axis"), b = reader.PositiveLength(parameters, "second semi-axis");
        return new StepEllipse(frame, a, b, reader.Units.Angle);
    }

    private static StepParabola ReadParabola(Instance parabola, GeometryReader reader)
    {
        Parameters parameters = parabola.Read("REPRESENTATION_ITEM", "CONIC", "PARABOLA").Skip();
        Frame frame = Placements.Frame(parameters.Reference(), reader.Units);
        double focalDistance = reader.Units.Length * parameters.Real();
        return focalDistance != 0
            ? new StepParabola(frame, focalDistance)
            : throw parabola.Broken(DiagnosticCodes.Geometry, "Its focal distance is 0.");
    }

    private static StepHyperbola ReadHyperbola(Instance hyperbola, GeometryReader reader)
    {
        Parameters parameters = hyperbola.Read("REPRESENTATION_ITEM", "CONIC", "HYPERBOLA").Skip();
        Frame frame = Placements.Frame(parameters.Reference(), reader.Units);
        double a = reader.PositiveLength(parameters, "semi-axis"), b = reader.PositiveLength(parameters, "imaginary semi-axis");
        return new StepHyperbola(frame, a, b);
    }

    private static StepSpline ReadPolyline(Instance polyline, GeometryReader reader) =>
        new(reader.ReadShared(polyline, ReadCorners), CurveForm.Polyline, reader.Units.Uncertainty);

    private static NurbsCurve ReadCorners(Instance polyline, GeometryReader reader)
    {
        Point3[] points = reader.Points(polyline.Read("REPRESENTATION_ITEM", "POLYLINE").Skip());
        return points.Length >= 2
            ? NurbsCurve.Polyline(points)
            : throw polyline.Broken(DiagnosticCodes.PointCount, Invariant($"It has {points.Length} points; expected at least 2."));
    }

    private static StepSpline ReadSpline(Instance spline, GeometryReader reader) =>
        new(reader.ReadShared(spline, SplineReader.Curve), CurveForm.Spline, reader.Units.Uncertainty);

    /// <summary>Its pcurves are not needed. If it has no 3D curve, as the schema demands, the first of them stands in.</summary>
    private static StepCurve ReadSurfaceCurve(Instance curve, GeometryReader reader)
    {
        Parameters parameters = curve.Read("REPRESENTATION_ITEM", "SURFACE_CURVE").Skip();
        return reader.Curve(parameters.OptionalReference() ?? parameters.Open().Reference());
    }

    private static PlacedCurve ReadReplica(Instance replica, GeometryReader reader)
    {
        Parameters parameters = replica.Read("REPRESENTATION_ITEM", "CURVE_REPLICA").Skip();
        return new PlacedCurve(reader.Curve(parameters.Reference()), Placements.Map(parameters.Reference(), reader.Units));
    }
}
