namespace CadSplines.Interchange.Iges;

/// <summary>Reads the conic arc, type 104. The coefficients decide its kind; the form is only a hint.</summary>
internal static class ConicReader
{
    /// <summary>
    /// How far the ends may be off the conic, as a fraction of the arc's size or of its distance from the origin.
    /// Coefficients printed with few digits put them off by far more than the file's resolution.
    /// </summary>
    private const double RelativeEndTolerance = 0.01;

    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        ConicEquation conic = new(Next(), Next(), Next(), Next(), Next(), Next());
        double z = Next();
        Point2 start = new(Next(), Next());
        Point2 end = new(Next(), Next());

        double size = Math.Max(start.DistanceTo(end), start.DistanceTo(default));
        double tolerance = (RelativeEndTolerance * size) + reader.Resolution + double.Epsilon;
        NurbsCurve arc = NurbsCurve.Conic(conic.A, conic.B, conic.C, conic.D, conic.E, conic.F, start, end, tolerance);
        double moved = Math.Max(arc.StartPoint.DistanceTo(new(start.X, start.Y, 0)), arc.EndPoint.DistanceTo(new(end.X, end.Y, 0)));
        if (moved > SplineParameters.ClosureTolerance(arc.Net.Box, reader.Resolution))
        {
            reader.Approximated(moved, "the stated ends of a conic were moved onto it");
        }

        NurbsCurve placed = arc.Transform(Transform3.Translation(z * Vec3.UnitZ));
        CurveForm form = conic.IsEllipse ? CurveForm.Ellipse : CurveForm.Spline;
        return ConicParameter.Of(conic, arc) is { } parameter
            ? new IgesCurve(placed.WithDomain(parameter.Range), form, parameter.ToNurbs)
            : new IgesCurve(placed, form);

        double Next() => parameters.FiniteReal();
    }
}
