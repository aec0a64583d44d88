using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>The squared distance of a patch A / w from the origin, as the Bernstein coefficients of |A|² and w².</summary>
/// <remarks>
/// The patch comes nearer than d just where the excess |A|² − d² w² is negative. The excess is a polynomial, so its coefficients and
/// their differences tell its sign, slope and convexity. At the centre of a circle or a sphere they all vanish.
/// </remarks>
internal ref struct SquaredDistance
{
    /// <summary>The squares of A's coordinates and of w, one coefficient to an element.</summary>
    private readonly Span<Lane4> _square;

    /// <summary>The excess as a <see cref="BernsteinTable"/>, and then room for work on it.</summary>
    private readonly Span<Lane4> _rows;

    private PatchLayout _layout;
    private double _least;

    /// <summary>Takes the working space for a layout, which serves for its boundaries too.</summary>
    public SquaredDistance(PatchLayout layout, Span<Lane4> work)
    {
        _layout = layout;
        _square = work[..layout.SquareFactors.Length];
        _rows = work[layout.SquareFactors.Length..];
    }

    /// <summary>The excess at the distance that was set last, and the room after it. For a patch, its columns run along u.</summary>
    public readonly Span<Lane4> Excess => _rows;

    private readonly BernsteinTable Table => new(_rows, _layout.SquareHeight, _layout.SquareWidth);

    /// <summary>The working space that a layout needs.</summary>
    public static int Room(PatchLayout layout) => layout.SquareFactors.Length + MinimumProof.Room(layout);

    /// <summary>Squares a patch. The distance is set next, by <see cref="MayBeWithin"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(ReadOnlySpan<Lane4> patch, PatchLayout layout)
    {
        _layout = layout;
        if (layout.RowLength == 4)
        {
            SquareCubicRows(patch);
        }
        else
        {
            SquareAnyRows(patch);
        }
    }

    /// <summary>Sets the distance d of the excess, and tells whether a coefficient is negative: the patch may come nearer.</summary>
    [MethodImpl(Compile.Optimised)]
    public bool MayBeWithin(double distance)
    {
        ReadOnlySpan<Lane4> factors = MemoryMarshal.Cast<double, Lane4>(_layout.SquareFactors), square = _square;
        Span<Lane4> rows = _rows[..factors.Length];
        Lane4 level = Lane4.All(distance * distance), least = Lane4.All(double.MaxValue);
        for (int k = 0; k < factors.Length; k++)
        {
            ReadOnlySpan<Lane4> four = square.Slice(4 * k, 4);
            Lane4.Transpose(four[0], four[1], four[2], four[3], out Lane4 x, out Lane4 y, out Lane4 z, out Lane4 w);
            Lane4 excess = (x + y + z - (level * w)) * factors[k];
            rows[k] = excess;
            least = Lane4.Min(least, excess);
        }

        _least = least.Least;
        return _least < 0;
    }

    /// <summary>Where the least coefficient of the excess stands, as fractions of the patch's domain.</summary>
    [MethodImpl(Compile.Optimised)]
    public readonly void Lowest(out double u, out double v)
    {
        int index = 0;
        for (int k = 0; 4 * k < _layout.SquareFactors.Length; k++)
        {
            int lane = _rows[k].IndexOf(_least);
            if (lane < 4)
            {
                index = (4 * k) + lane;
                break;
            }
        }

        int row = index / _layout.SquareStride, column = index - (row * _layout.SquareStride);
        double alongRow = column / (_layout.SquareWidth - 1.0), acrossRows = row / (double)Math.Max(_layout.SquareHeight - 1, 1);
        u = _layout.DegreeV == 0 ? alongRow : acrossRows;
        v = _layout.DegreeV == 0 ? 0 : alongRow;
    }

    /// <summary>How the excess varies along u and along v. It does not vary along a direction of degree 0.</summary>
    public readonly void Trends(out Trend inU, out Trend inV)
    {
        if (_layout.SquareHeight > 1)
        {
            TrendsOfPatch(out inU, out inV);
            return;
        }

        Trend trend = TrendOfCurve();
        inU = _layout.DegreeV == 0 ? trend : default;
        inV = _layout.DegreeV == 0 ? default : trend;
    }

    /// <summary>Whether the excess is strictly convex.</summary>
    public readonly bool IsConvex(in Trend inU, in Trend inV) =>
        _layout.SquareHeight > 1 ? Table.IsConvex(inU, inV, roundOff: 0) : inU.LeastBend > 0 || inV.LeastBend > 0;

    private readonly void TrendsOfPatch(out Trend inU, out Trend inV)
    {
        inU = Table.Down(roundOff: 0);
        BernsteinTable transpose = new(_rows[(_layout.SquareFactors.Length / 4)..], _layout.SquareWidth, _layout.SquareHeight);
        Table.Transpose(transpose.Lanes);
        inV = transpose.Down(roundOff: 0);
    }

    /// <summary>A single row would fill one lane in four, so it is taken number by number.</summary>
    private readonly Trend TrendOfCurve()
    {
        ReadOnlySpan<double> excess = MemoryMarshal.Cast<Lane4, double>(_rows)[.._layout.SquareWidth];
        double rise = excess[1] - excess[0];

        // The lanes hold the least rise, the least fall and the least bend.
        Lane4 least = new(rise, -rise, double.MaxValue, 0);
        for (int k = 2; k < excess.Length; k++)
        {
            double next = excess[k] - excess[k - 1];
            least = Lane4.Min(least, new Lane4(next, -next, next - rise, 0));
            rise = next;
        }

        return new Trend(least.X >= 0 ? 1 : least.Y >= 0 ? -1 : 0, least.Z * (excess.Length - 1) * (excess.Length - 2), slack: 0);
    }

    [MethodImpl(Compile.Optimised)]
    private readonly void SquareAnyRows(ReadOnlySpan<Lane4> patch)
    {
        ReadOnlySpan<int> places = _layout.Places;
        Span<Lane4> square = _square[.._layout.SquareFactors.Length], scaled = _rows[..places.Length];
        square.Clear();
        for (int m = 0; m < places.Length; m++)
        {
            Lane4 point = patch[m] * _layout.Binomials[m], twice = point + point;
            Span<Lane4> shifted = square[places[m]..];
            scaled[m] = point;
            shifted[places[m]] += point * point;
            for (int n = 0; n < m; n++)
            {
                shifted[places[n]] += twice * scaled[n];
            }
        }

        for (int start = 0; start < square.Length; start += _layout.SquareStride)
        {
            for (int k = start + _layout.SquareWidth; k < start + _layout.SquareStride; k++)
            {
                square[k] = square[k - 1];
            }
        }
    }

    /// <summary>The same products for rows of four, whose sums fit the registers. Each pair of rows is taken once.</summary>
    [MethodImpl(Compile.Optimised)]
    private readonly void SquareCubicRows(ReadOnlySpan<Lane4> patch)
    {
        double[] binomials = _layout.Binomials;
        int height = _layout.SquareHeight;
        Lane4 three = Lane4.All(3);
        for (int row = 0; row < height; row++)
        {
            Lane4 s0 = default, s1 = default, s2 = default, s3 = default, s4 = default, s5 = default, s6 = default;
            for (int i = row / 2, j = row - i; i >= 0 && 2 * j < height; i--, j++)
            {
                ReadOnlySpan<Lane4> a = patch.Slice(4 * i, 4), b = patch.Slice(4 * j, 4);
                Lane4 outer = Lane4.All(binomials[4 * i] * binomials[4 * j] * (i < j ? 2 : 1)), inner = outer * three;
                Lane4 b0 = b[0] * outer, b1 = b[1] * inner, b2 = b[2] * inner, b3 = b[3] * outer;
                Lane4 a0 = a[0], a1 = a[1] * three, a2 = a[2] * three, a3 = a[3];
                s0 += a0 * b0;
                s1 += (a0 * b1) + (a1 * b0);
                s2 += (a0 * b2) + (a1 * b1) + (a2 * b0);
                s3 += (a0 * b3) + (a1 * b2) + (a2 * b1) + (a3 * b0);
                s4 += (a1 * b3) + (a2 * b2) + (a3 * b1);
                s5 += (a2 * b3) + (a3 * b2);
                s6 += a3 * b3;
            }

            Span<Lane4> sums = _square.Slice(8 * row, 8);
            (sums[0], sums[1], sums[2], sums[3], sums[4], sums[5], sums[6], sums[7]) = (s0, s1, s2, s3, s4, s5, s6, s6);
        }
    }
}
