namespace CadSplines;

/// <summary>The degrees of a Bézier patch, either of which may be 0, with the tables for evaluating and squaring such a patch.</summary>
/// <remarks>
/// For squaring, the control points stand in rows. A patch's rows run along v; a curve is a single row, whichever way it runs.
/// The members are fields because every property is one more method for a first call to compile.
/// </remarks>
internal sealed class PatchLayout
{
    public readonly int DegreeU, DegreeV;

    /// <summary>The number of control points.</summary>
    public readonly int Size;

    /// <summary>The number of control points in a row.</summary>
    public readonly int RowLength;

    /// <summary>The square's number of rows, and of coefficients in a row.</summary>
    public readonly int SquareHeight, SquareWidth;

    /// <summary>The width rounded up to whole lanes. The last coefficient of a row is repeated to fill them.</summary>
    public readonly int SquareStride;

    /// <summary>C(p, i) C(q, j) for each control point.</summary>
    public readonly double[] Binomials;

    /// <summary>1 / (C(2p, i) C(2q, j)) for each coefficient of the square, with the repeated ones.</summary>
    public readonly double[] SquareFactors;

    /// <summary>The product of control points m and n goes into the square at Places[m] + Places[n].</summary>
    public readonly int[] Places;

    /// <summary>The binomials of the second derivative's degree in u and in v.</summary>
    public readonly double[] BendBinomialsU, BendBinomialsV;

    /// <summary>Layouts of lower degrees are shared, since many curves and surfaces are asked for just a few closest points.</summary>
    private const int SharedDegrees = 10;

    private static readonly PatchLayout?[] Shared = new PatchLayout[SharedDegrees * SharedDegrees];

    private PatchLayout(int degreeU, int degreeV)
    {
        DegreeU = degreeU;
        DegreeV = degreeV;
        Size = (degreeU + 1) * (degreeV + 1);
        RowLength = degreeV > 0 ? degreeV + 1 : Size;
        SquareHeight = (2 * Size / RowLength) - 1;
        SquareWidth = (2 * RowLength) - 1;
        SquareStride = (SquareWidth + 3) / 4 * 4;
        Binomials = Bernstein.Binomials(degreeU, degreeV);
        BendBinomialsU = Bernstein.Binomials(Math.Max(degreeU - 2, 0));
        BendBinomialsV = Bernstein.Binomials(Math.Max(degreeV - 2, 0));

        double[] squareBinomials = Bernstein.Binomials(2 * degreeU, 2 * degreeV);
        SquareFactors = new double[SquareHeight * SquareStride];
        for (int k = 0; k < SquareFactors.Length; k++)
        {
            SquareFactors[k] = 1 / squareBinomials[(k / SquareStride * SquareWidth) + Math.Min(k % SquareStride, SquareWidth - 1)];
        }

        Places = new int[Size];
        for (int k = 0; k < Size; k++)
        {
            Places[k] = (k / RowLength * SquareStride) + (k % RowLength);
        }
    }

    /// <summary>The layout of a boundary on which u is fixed.</summary>
    public PatchLayout AtFixedU => field ??= Of(0, DegreeV);

    /// <summary>The layout of a boundary on which v is fixed.</summary>
    public PatchLayout AtFixedV => field ??= Of(DegreeU, 0);

    public static PatchLayout Of(int degreeU, int degreeV) => degreeU < SharedDegrees && degreeV < SharedDegrees
        ? Shared[(degreeU * SharedDegrees) + degreeV] ??= new PatchLayout(degreeU, degreeV)
        : new PatchLayout(degreeU, degreeV);

    /// <summary>Where the control points of a boundary start among those of the patch, and how far apart they stand.</summary>
    public int Boundary(bool fixedU, bool atEnd, out int stride)
    {
        int last = fixedU ? Size - 1 - DegreeV : DegreeV;
        stride = fixedU ? 1 : DegreeV + 1;
        return atEnd ? last : 0;
    }
}
