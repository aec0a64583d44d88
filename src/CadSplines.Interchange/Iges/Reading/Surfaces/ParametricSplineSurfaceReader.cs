namespace CadSplines.Interchange.Iges;

/// <summary>Reads the parametric spline surface, type 114: bicubics in powers of the distances from each patch's corner.</summary>
internal static class ParametricSplineSurfaceReader
{
    private const int Degree = 3;
    private const int Order = Degree + 1;

    /// <summary>A patch has the coefficients of x, then those of y, then those of z. The power of u runs fastest.</summary>
    private const int FieldsPerCoordinate = Order * Order;

    private const int FieldsPerPatch = 3 * FieldsPerCoordinate;

    /// <summary>Patches that miss each other by this fraction of the surface's size were meant to meet.</summary>
    private const double RelativeGapTolerance = 1e-3;

    public static IgesSurface Read(Parameters parameters, EntityReader reader)
    {
        // Spline type and patch type are hints that the coefficients make needless.
        parameters.Skip(2);
        int rows = parameters.AtLeast(1, "a number of patches", DiagnosticCodes.PointCount);
        int columns = parameters.AtLeast(1, "a number of patches", DiagnosticCodes.PointCount);

        // Each row ends in a patch of filler, and a whole row of filler follows the last. What follows the last real patch may be missing.
        double patchesToRead = (rows * (columns + 1.0)) - 1;
        parameters.Require((rows + 1.0) + (columns + 1.0) + (FieldsPerPatch * patchesToRead));
        double[] breaksU = parameters.Reals(rows + 1);
        double[] breaksV = parameters.Reals(columns + 1);
        Point3[,] net = new Point3[Order * rows, Order * columns];
        for (int i = 0; i < rows; i++)
        {
            for (int j = 0; j < columns; j++)
            {
                FillPatch(net, i, j, parameters.Reals(FieldsPerPatch), breaksU[i + 1] - breaksU[i], breaksV[j + 1] - breaksV[j]);
            }

            parameters.Skip(FieldsPerPatch);
        }

        parameters.Skip(FieldsPerPatch * (columns + 1));
        if (!NurbsSurface.TryCreate(Degree, Degree, Knots(breaksU), Knots(breaksV), net, null, out NurbsSurface? patches, out var defects))
        {
            throw new BrokenEntityException(defects);
        }

        return new IgesSurface(reader.Accept(CloseGaps(patches), "gaps between the patches of a surface were closed"));
    }

    /// <summary>Knots of full multiplicity, so that each patch has control points of its own.</summary>
    private static double[] Knots(double[] breaks) => [.. breaks.SelectMany(knot => Enumerable.Repeat(knot, Order))];

    /// <summary>Converts a patch to Bézier form, along u and then along v.</summary>
    private static void FillPatch(Point3[,] net, int row, int column, double[] coefficients, double width, double height)
    {
        Point3[][] alongU = new Point3[Order][];
        for (int powerV = 0; powerV < Order; powerV++)
        {
            alongU[powerV] = ParametricSplineCurveReader.ToBezier(powerU => OnUnitSquare(powerU, powerV));
        }

        for (int i = 0; i < Order; i++)
        {
            Point3[] alongV = ParametricSplineCurveReader.ToBezier(powerV => alongU[powerV][i] - Point3.Origin);
            for (int j = 0; j < Order; j++)
            {
                net[(Order * row) + i, (Order * column) + j] = alongV[j];
            }
        }

        Vec3 OnUnitSquare(int powerU, int powerV)
        {
            int x = powerU + (Order * powerV), y = x + FieldsPerCoordinate, z = y + FieldsPerCoordinate;
            return Math.Pow(width, powerU) * Math.Pow(height, powerV) * new Vec3(coefficients[x], coefficients[y], coefficients[z]);
        }
    }

    /// <summary>One continuous surface if all patches nearly meet. Otherwise they stay apart, in one discontinuous surface.</summary>
    private static Approximation<NurbsSurface> CloseGaps(NurbsSurface patches)
    {
        if (patches.SplitAtBreaks(RelativeGapTolerance * patches.Net.Box.Diagonal) is not [var joined] || joined == patches)
        {
            return new(patches, 0);
        }

        double moved = joined.DeviationFrom(patches);
        return new(joined, moved > patches.Net.DefaultTolerance ? moved : 0);
    }
}
