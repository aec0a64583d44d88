namespace CadSplines.Interchange.Iges;

/// <summary>Reads the circular arc, type 100. It always runs anticlockwise, and its parameter is the angle from X.</summary>
internal static class ArcReader
{
    /// <summary>Directions this close, in radians, differ by printing alone. An arc between them is a whole circle.</summary>
    private const double SameAngle = 1e-9;

    /// <summary>An end this far off the circle, as a fraction of the radius, is put down to printing with few digits.</summary>
    private const double RelativeEndTolerance = 1e-4;

    /// <summary>The round-off in the difference of two coordinates, relative to them. It turns the ends of a small, distant arc.</summary>
    private const double CoordinateRoundOff = 8 * Real.Epsilon;

    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        double z = parameters.FiniteReal();
        Point3 centre = NextPoint(), start = NextPoint(), end = NextPoint();
        double radius = centre.DistanceTo(start);
        if (radius == 0)
        {
            return new IgesCurve(NurbsCurve.Line(centre, centre), CurveForm.Line);
        }

        double offCircle = Math.Abs(centre.DistanceTo(end) - radius);
        if (offCircle > Math.Max(reader.Resolution, RelativeEndTolerance * radius))
        {
            reader.Log.Warn(DiagnosticCodes.Range, Invariant($"An arc's end is {offCircle:G3} off its circle; its direction is used."));
        }

        Vec3 from = start - centre, to = end - centre;
        double sweep = InFirstTurn(Math.Atan2(from.Cross(to).Z, from.Dot(to)));
        double uncertainty = SameAngle + (CoordinateRoundOff * (centre - Point3.Origin).LargestComponent / radius);
        bool isCircle = sweep <= uncertainty || sweep >= UnitArc.FullTurn - uncertainty;
        UnitArc arc = new(InFirstTurn(Math.Atan2(from.Y, from.X)), isCircle ? UnitArc.FullTurn : sweep);
        NurbsCurve curve = arc.ToCurve(centre, radius * Vec3.UnitX, radius * Vec3.UnitY);
        return new IgesCurve(curve, isCircle ? CurveForm.Circle : CurveForm.Arc, arc.ParameterAt);

        Point3 NextPoint() => new(parameters.FiniteReal(), parameters.FiniteReal(), z);
    }

    /// <summary>
    /// An angle from −π to π as one from 0 to 2π. One that rounding has put just below 0 stays there,
    /// or the parameter would be a turn too high.
    /// </summary>
    public static double InFirstTurn(double angle) => angle < -SameAngle ? angle + UnitArc.FullTurn : angle;
}
