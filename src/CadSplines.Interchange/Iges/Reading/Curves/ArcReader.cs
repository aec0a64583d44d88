namespace CadSplines.Interchange.Iges;

/// <summary>Reads the circular arc, type 100. It always runs anticlockwise, and its parameter is the angle from X.</summary>
internal static class ArcReader
{
    /// <summary>Ends this close, in radians, differ by printing alone and make a whole circle.</summary>
    private const double SameAngle = 1e-9;

    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        double z = parameters.FiniteReal();
        Point3 centre = Next(), start = Next(), end = Next();
        double radius = centre.DistanceTo(start);
        if (radius == 0)
        {
            return new IgesCurve(NurbsCurve.Line(centre, centre), CurveForm.Line);
        }

        double offCircle = Math.Abs(centre.DistanceTo(end) - radius);
        if (offCircle > Math.Max(reader.Resolution, 1e-4 * radius))
        {
            string message = Invariant($"An arc's end is {offCircle:G3} off its circle; its direction is used.");
            reader.Log.Warn(DiagnosticCodes.Range, message);
        }

        Vec3 from = start - centre, to = end - centre;
        double sweep = Positive(Math.Atan2(from.Cross(to).Z, from.Dot(to)));
        double noise = SameAngle + (8 * Real.Epsilon * (centre - Point3.Origin).LargestComponent / radius);
        bool whole = sweep <= noise || sweep >= UnitArc.FullTurn - noise;
        UnitArc arc = new(Positive(Math.Atan2(from.Y, from.X)), whole ? UnitArc.FullTurn : sweep);
        NurbsCurve curve = arc.ToCurve(centre, radius * Vec3.UnitX, radius * Vec3.UnitY);
        return new IgesCurve(curve, whole ? CurveForm.Circle : CurveForm.Arc, arc.ParameterAt);

        Point3 Next() => new(parameters.FiniteReal(), parameters.FiniteReal(), z);
    }

    /// <summary>
    /// The angle in [0, 2π). One that rounding has put just below 0 counts as 0, or the parameter would be a turn too high.
    /// </summary>
    public static double Positive(double angle) => angle < -SameAngle ? angle + UnitArc.FullTurn : angle;
}
