namespace CadSplines.Interchange.Iges;

/// <summary>Reads the point, type 116, and the point list, type 106, as loose points or as a polyline.</summary>
internal static class PointListReader
{
    public static EntityGroup<PointEntity> ReadPoint(Parameters parameters, EntityReader reader)
    {
        PointEntity point = new(parameters.FinitePoint());

        // The symbol with which it is drawn.
        parameters.Skip(1);
        return new([point]);
    }

    public static EntityGroup<PointEntity> ReadPoints(Parameters parameters, EntityReader reader) =>
        new([.. Points(parameters, least: 1).Select(point => new PointEntity(point))]);

    public static IgesCurve ReadPolyline(Parameters parameters, EntityReader reader)
    {
        Point3[] points = Points(parameters, least: 2);
        bool lacksClosingSide = parameters.Entry.Form == EntityForm.ClosedPolyline && points[0] != points[^1];
        return new IgesCurve(NurbsCurve.Polyline(lacksClosingSide ? [.. points, points[0]] : points), CurveForm.Polyline);
    }

    private static Point3[] Points(Parameters parameters, int least)
    {
        PointLayout layout = (PointLayout)parameters.Integer();
        int count = parameters.AtLeast(least, "a number of points", DiagnosticCodes.PointCount);
        int fieldsEach = FieldsPerPoint(layout);
        double? commonZ = layout == PointLayout.Pairs ? parameters.FiniteReal() : null;
        parameters.Require((double)count * fieldsEach);
        Point3[] points = new Point3[count];
        for (int i = 0; i < count; i++)
        {
            points[i] = new Point3(parameters.FiniteReal(), parameters.FiniteReal(), commonZ ?? parameters.FiniteReal());
            if (layout == PointLayout.Sextuples)
            {
                // The point's vector.
                parameters.Skip(3);
            }
        }

        return points;
    }

    private static int FieldsPerPoint(PointLayout layout) => layout switch
    {
        PointLayout.Pairs => 2,
        PointLayout.Triples => 3,
        PointLayout.Sextuples => 6,
        _ => throw new BrokenEntityException(DiagnosticCodes.Syntax, Invariant($"Its layout flag is {(int)layout}; expected 1, 2 or 3.")),
    };
}
