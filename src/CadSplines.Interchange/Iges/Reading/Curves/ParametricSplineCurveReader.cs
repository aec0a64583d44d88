namespace CadSplines.Interchange.Iges;

/// <summary>Reads the parametric spline curve, type 112: cubics in powers of the distance from each piece's start.</summary>
internal static class ParametricSplineCurveReader
{
    private const int Order = 4;

    /// <summary>The coefficients of x, then those of y, then those of z.</summary>
    private const int FieldsPerPiece = 3 * Order;

    public static IgesCurve Read(Parameters parameters, EntityReader reader)
    {
        // Spline type, continuity and dimension are hints that the coefficients make needless.
        parameters.Skip(3);
        int count = parameters.AtLeast(1, "a number of pieces", DiagnosticCodes.PointCount);
        parameters.Require(count + 1.0 + ((double)count * FieldsPerPiece));
        double[] breaks = parameters.Reals(count + 1);
        List<CurveSegment> pieces = [];
        for (int i = 0; i < count; i++)
        {
            double[] coefficients = parameters.Reals(FieldsPerPiece);
            double start = breaks[i], end = breaks[i + 1];
            if (start < end)
            {
                pieces.Add(new CurveSegment(Piece(coefficients, new Interval(start, end))));
            }
            else if (start != end)
            {
                string message = Invariant($"Breakpoint {i + 1} is {end}; expected at least {start}, the one before it.");
                throw new BrokenEntityException(DiagnosticCodes.KnotOrder, message);
            }
        }

        // The values at the end repeat what the last piece says.
        parameters.Skip(FieldsPerPiece);
        return new IgesCurve(pieces, breaks[0]);
    }

    /// <summary>The Bézier points of a cubic on 0 to 1, from its coefficients in rising powers.</summary>
    public static Point3[] ToBezier(Func<int, Vec3> coefficient)
    {
        Point3 start = Point3.Origin + coefficient(0);
        Vec3 linear = coefficient(1), square = coefficient(2), cube = coefficient(3);
        return [start, start + (linear / 3), start + (((2 * linear) + square) / 3), start + (linear + square + cube)];
    }

    private static NurbsCurve Piece(double[] coefficients, Interval domain)
    {
        return NurbsCurve.Bezier(ToBezier(OnUnitInterval)).WithDomain(domain);

        Vec3 OnUnitInterval(int power) =>
            Math.Pow(domain.Length, power) * new Vec3(coefficients[power], coefficients[Order + power], coefficients[(2 * Order) + power]);
    }
}
