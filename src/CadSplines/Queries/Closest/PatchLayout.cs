namespace CadSplines;

/// <summary>The degrees of a Bézier patch, either of which may be 0, with the tables for multiplying such a patch by itself.</summary>
internal sealed class PatchLayout
{
    public PatchLayout(int degreeU, int degreeV)
    {
        (DegreeU, DegreeV, Size) = (degreeU, degreeV, (degreeU + 1) * (degreeV + 1));
        Binomials = Bernstein.Binomials(degreeU, degreeV);
        SquareFactors = Array.ConvertAll(Bernstein.Binomials(2 * degreeU, 2 * degreeV), binomial => 1 / binomial);
        Places = [.. Enumerable.Range(0, Size).Select(k => (k / (degreeV + 1) * SquareWidth) + (k % (degreeV + 1)))];
    }

    public int DegreeU { get; }

    public int DegreeV { get; }

    /// <summary>The number of control points.</summary>
    public int Size { get; }

    /// <summary>The number of coefficients of the square along v.</summary>
    public int SquareWidth => (2 * DegreeV) + 1;

    /// <summary>C(p, i) C(q, j) for each control point.</summary>
    public double[] Binomials { get; }

    /// <summary>1 / (C(2p, i) C(2q, j)) for each coefficient of the square.</summary>
    public double[] SquareFactors { get; }

    /// <summary>The product of control points m and n goes into the square at Places[m] + Places[n].</summary>
    public int[] Places { get; }

    /// <summary>The layout of a boundary on which u is fixed.</summary>
    public PatchLayout AtFixedU => field ??= new PatchLayout(0, DegreeV);

    /// <summary>The layout of a boundary on which v is fixed.</summary>
    public PatchLayout AtFixedV => field ??= new PatchLayout(DegreeU, 0);

    /// <summary>Where the control points of a boundary stand among those of the patch.</summary>
    public (int First, int Stride) Boundary(bool fixedU, bool atEnd)
    {
        int lastRow = Size - 1 - DegreeV, lastColumn = DegreeV;
        if (fixedU)
        {
            return (First: atEnd ? lastRow : 0, Stride: 1);
        }

        return (First: atEnd ? lastColumn : 0, Stride: DegreeV + 1);
    }
}
