namespace CadSplines.Interchange.Iges;

/// <summary>Reads the surface of revolution, type 120, and the extruded surface, type 122.</summary>
internal static class SweptSurfaceReader
{
    /// <summary>u is the profile's own parameter, and v the angle in radians from the profile as it is stored.</summary>
    public static IgesSurface ReadRevolved(Parameters parameters, EntityReader reader)
    {
        NurbsCurve axis = reader.Join(reader.ReadCurve(parameters.Part()));
        IgesCurve profile = reader.ReadCurve(parameters.Part());
        double start = parameters.FiniteReal();
        double sweep = Sweep(start, end: parameters.FiniteReal(), reader.Log);
        Vec3 direction = axis.EndPoint - axis.StartPoint;
        Revolution revolution = new(reader.Join(profile), axis.StartPoint, direction, Transform3.Identity);
        return new IgesSurface(revolution.Over(start, sweep, profile.ParameterMap));
    }

    /// <summary>u and v both run from 0 to 1. The stated point is where the profile's start ends up.</summary>
    public static IgesSurface ReadExtruded(Parameters parameters, EntityReader reader)
    {
        IgesCurve profile = reader.ReadCurve(parameters.Part());
        NurbsCurve curve = reader.Join(profile);
        NurbsSurface surface = NurbsSurface.Extrude(curve, parameters.FinitePoint() - curve.StartPoint);
        return new IgesSurface(surface, profile.FractionMap, ParameterMap.Identity);
    }

    /// <summary>The angle from a start to an end, above 0 and up to a full turn.</summary>
    private static double Sweep(double start, double end, EntityLog log)
    {
        double sweep = end > start ? end - start : end - start + UnitArc.FullTurn;
        if (end <= start || sweep > UnitArc.FullTurn + Revolution.TurnRounding)
        {
            string message = Invariant($"It turns from {start} to {end} radians; expected a rise of up to 2π, so it is wrapped.");
            log.Warn(DiagnosticCodes.Range, message);
        }

        return sweep <= 0 ? UnitArc.FullTurn : Math.Min(sweep, UnitArc.FullTurn);
    }
}
