namespace CadSplines.Interchange.Step;

/// <summary>Reads B-spline curves and surfaces of every subtype, number for number. Their forms and flags are not believed.</summary>
internal static class SplineReader
{
    public static NurbsCurve Curve(Instance curve, GeometryReader reader)
    {
        Parameters parameters = AfterName(curve.Read("B_SPLINE_CURVE", "B_SPLINE_CURVE_WITH_KNOTS"));
        int degree = ReadDegree(parameters, reader);
        Point3[] points = reader.Points(parameters);

        // The form, and whether it is closed or crosses itself.
        parameters.Skip(3);
        double[] knots = curve.Is("B_SPLINE_CURVE_WITH_KNOTS")
            ? StepKnots.Stated(curve, degree, points.Length, parameters.Integers(), parameters.Reals(), "", reader.Notes)
            : StepKnots.Implied(curve, "CURVE", degree, points.Length);
        double[]? weights = curve.Is("RATIONAL_B_SPLINE_CURVE") ? curve.Read("RATIONAL_B_SPLINE_CURVE").Reals() : null;

        SplineCheck check = default;
        int count = knots.Length - degree - 1;
        check.Knots(degree, knots, count);
        CheckPoints(ref check, curve, points, weights, rowLength: 0);
        return new NurbsCurve(new KnotVector(knots, degree), Wrapped(new ControlNet(points, weights), (points.Length, 1), (count, 1)));
    }

    /// <summary>The outer list runs over u, as the kernel's points do.</summary>
    public static NurbsSurface Surface(Instance surface, GeometryReader reader)
    {
        Parameters parameters = AfterName(surface.Read("B_SPLINE_SURFACE", "B_SPLINE_SURFACE_WITH_KNOTS"));
        int degreeU = ReadDegree(parameters, reader), degreeV = ReadDegree(parameters, reader);
        (Point3[] points, int rows, int columns) = ReadNet(parameters, reader);

        // The form, and whether it is closed in u or in v, or crosses itself.
        parameters.Skip(4);
        double[] knotsU, knotsV;
        if (surface.Is("B_SPLINE_SURFACE_WITH_KNOTS"))
        {
            int[] multiplicitiesU = parameters.Integers(), multiplicitiesV = parameters.Integers();
            knotsU = StepKnots.Stated(surface, degreeU, rows, multiplicitiesU, parameters.Reals(), " in u", reader.Notes);
            knotsV = StepKnots.Stated(surface, degreeV, columns, multiplicitiesV, parameters.Reals(), " in v", reader.Notes);
        }
        else
        {
            knotsU = StepKnots.Implied(surface, "SURFACE", degreeU, rows);
            knotsV = StepKnots.Implied(surface, "SURFACE", degreeV, columns);
        }

        double[]? weights = surface.Is("RATIONAL_B_SPLINE_SURFACE") ? ReadWeights(surface, rows, columns) : null;
        SplineCheck check = default;
        int countU = knotsU.Length - degreeU - 1, countV = knotsV.Length - degreeV - 1;
        reader.Count(((double)countU * countV) - points.Length);
        check.Knots(degreeU, knotsU, countU, where: " in u");
        check.Knots(degreeV, knotsV, countV, where: " in v");
        CheckPoints(ref check, surface, points, weights, columns);
        ControlNet net = Wrapped(new ControlNet(points, weights), (rows, columns), (countU, countV));
        return new NurbsSurface(new KnotVector(knotsU, degreeU), new KnotVector(knotsV, degreeV), net);
    }

    /// <summary>In a complex instance the name has a part of its own, although some writers repeat it before the degree.</summary>
    private static Parameters AfterName(Parameters parameters) =>
        parameters.Owner.IsComplex && parameters.Next != ValueKind.Text ? parameters : parameters.Skip();

    private static int ReadDegree(Parameters parameters, GeometryReader reader)
    {
        int degree = parameters.Integer();
        reader.Count(0, degree);
        return degree >= 1
            ? degree
            : throw parameters.Owner.Broken(DiagnosticCodes.Degree, Invariant($"The degree is {degree}; expected at least 1."));
    }

    private static (Point3[] Points, int Rows, int Columns) ReadNet(Parameters parameters, GeometryReader reader)
    {
        int rows = parameters.CountOfList();
        int columns = rows > 0 ? parameters.Open().CountOfList() : 0;
        reader.Count((double)rows * columns);
        Point3[] points = new Point3[rows * columns];
        for (int i = 0; i < rows; i++)
        {
            if (parameters.CountOfList() is int count && count != columns)
            {
                string message = Invariant($"Row {i} has {count} control points; expected {columns}, as the first has.");
                throw parameters.Owner.Broken(DiagnosticCodes.PointCount, message);
            }

            reader.ReadPoints(parameters, points.AsSpan(i * columns, columns));
        }

        parameters.Close();
        return points.Length > 0
            ? (points, rows, columns)
            : throw parameters.Owner.Broken(DiagnosticCodes.PointCount, "It has no control points.");
    }

    private static double[] ReadWeights(Instance surface, int rows, int columns)
    {
        Parameters parameters = surface.Read("RATIONAL_B_SPLINE_SURFACE");
        double[] weights = parameters.CountOfList() == rows ? new double[rows * columns] : throw Mismatch();
        parameters.Open();
        for (int i = 0; i < rows; i++)
        {
            parameters.Open();
            for (int j = 0; j < columns; j++)
            {
                weights[(i * columns) + j] = parameters.More() ? parameters.Real() : throw Mismatch();
            }

            if (parameters.More())
            {
                throw Mismatch();
            }
        }

        return weights;

        BrokenInstanceException Mismatch() =>
            surface.Broken(DiagnosticCodes.Weight, Invariant($"Its weights are not {rows} rows of {columns}, as its control points are."));
    }

    /// <summary>Finishes a check, and throws its first defect.</summary>
    private static void CheckPoints(ref SplineCheck check, Instance spline, Point3[] points, double[]? weights, int rowLength)
    {
        if (weights is [])
        {
            throw spline.Broken(DiagnosticCodes.Weight, "It is rational, but has no weights.");
        }

        check.Points(points, weights, rowLength);
        if (!check.Passed)
        {
            throw spline.Broken(DiagnosticCodes.Of(check.Defects[0].Kind), check.Defects[0].Message);
        }
    }

    /// <summary>The net with its first rows and columns repeated, where the knots of one period ask for more than are stated.</summary>
    private static ControlNet Wrapped(ControlNet net, (int Rows, int Columns) stated, (int Rows, int Columns) needed) => stated == needed
        ? net
        : Repeated(net, stated, needed);

    private static ControlNet Repeated(ControlNet net, (int Rows, int Columns) stated, (int Rows, int Columns) needed) => net.Select(
        needed.Rows * needed.Columns, k => (k / needed.Columns % stated.Rows * stated.Columns) + (k % needed.Columns % stated.Columns));
}
