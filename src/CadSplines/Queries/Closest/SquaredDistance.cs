using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>The squared distance of a patch A / w from the origin, as the Bernstein coefficients of |A|² and w².</summary>
/// <remarks>
/// The patch comes nearer than d just where the excess |A|² − d² w² is negative. The excess is a polynomial, so its coefficients and
/// their differences tell its sign, slope and convexity. At the centre of a circle or a sphere they all vanish.
/// </remarks>
internal readonly ref struct SquaredDistance
{
    private readonly PatchLayout _layout;
    private readonly Span<Lane4> _square;
    private readonly Span<double> _excess;

    public SquaredDistance(ReadOnlySpan<Lane4> patch, PatchLayout layout, Span<Lane4> work)
    {
        ReadOnlySpan<double> binomials = layout.Binomials;
        Span<Lane4> square = work[..layout.SquareFactors.Length], scaled = work.Slice(square.Length, binomials.Length);
        square.Clear();
        for (int m = 0; m < scaled.Length; m++)
        {
            scaled[m] = patch[m] * binomials[m];
        }

        if (layout.DegreeV == 3)
        {
            AddCubicRows(scaled, square);
        }
        else
        {
            AddProducts(scaled, layout.Places, square);
        }

        _layout = layout;
        _square = square;
        _excess = MemoryMarshal.Cast<Lane4, double>(scaled)[..square.Length];
    }

    /// <summary>The working space that a layout needs.</summary>
    public static int Room(PatchLayout layout) => layout.SquareFactors.Length + layout.Size;

    /// <summary>Sets the distance d of the excess, and tells whether a coefficient is negative: the patch may come nearer.</summary>
    public bool MayBeWithin(double distance)
    {
        ReadOnlySpan<double> factors = _layout.SquareFactors;
        ReadOnlySpan<double> sums = MemoryMarshal.Cast<Lane4, double>(_square);
        Span<double> excess = _excess;
        double level = distance * distance;
        for (int k = 0; k < excess.Length; k++)
        {
            ReadOnlySpan<double> sum = sums.Slice(4 * k, 4);
            excess[k] = (sum[0] + sum[1] + sum[2] - (level * sum[3])) * factors[k];
        }

        return Least() < 0;
    }

    /// <summary>Where the least coefficient of the excess stands, as fractions of the patch's domain.</summary>
    public (double U, double V) Lowest()
    {
        // As whole numbers they are searched on vector instructions.
        int lowest = Math.Max(0, MemoryMarshal.Cast<double, long>(_excess).IndexOf(BitConverter.DoubleToInt64Bits(Least())));
        int i = Math.DivRem(lowest, _layout.SquareWidth, out int j);
        return (i / Math.Max(2.0 * _layout.DegreeU, 1), j / Math.Max(2.0 * _layout.DegreeV, 1));
    }

    /// <summary>How the excess varies along one direction.</summary>
    public Trend Along(SurfaceDirection direction)
    {
        ReadOnlySpan<double> excess = _excess;
        int width = _layout.SquareWidth, height = (2 * _layout.DegreeU) + 1;

        // A bend needs three coefficients a stride apart. The first of them lie in one run along u, and in a run for each row along v.
        bool alongU = direction == SurfaceDirection.U;
        int count = alongU ? height : width;
        int stride = alongU ? width : 1;
        int runs = alongU ? 1 : height;
        int length = alongU ? (height - 2) * width : width - 2;
        if (count == 1)
        {
            return default;
        }

        Lane4 leastRise = default, leastFall = default, leastBend = Lane4.All(double.MaxValue), slack = default;
        int lanes = length < 4 ? 1 : 4, loads = 0;
        for (int run = 0; run < runs; run++)
        {
            // The last load overlaps the one before it.
            for (int done = 0; done < length; done += lanes, loads++)
            {
                int k = (run * width) + Math.Min(done, length - lanes);
                (Lane4 a, Lane4 b, Lane4 c) = lanes == 4
                    ? (Lane4.Load(excess, k), Lane4.Load(excess, k + stride), Lane4.Load(excess, k + (2 * stride)))
                    : (Lane4.All(excess[k]), Lane4.All(excess[k + stride]), Lane4.All(excess[k + (2 * stride)]));
                Lane4 slope = b - a, next = c - b, bend = next - slope;
                leastRise = Lane4.Min(leastRise, Lane4.Min(slope, next));
                leastFall = Lane4.Min(leastFall, Lane4.Min(a - b, b - c));
                leastBend = Lane4.Min(leastBend, bend);
                slack -= Lane4.Min(bend, slope - next);
            }
        }

        int sign = 0;
        if (leastRise.Least >= 0)
        {
            sign = 1;
        }
        else if (leastFall.Least >= 0)
        {
            sign = -1;
        }

        double totalBend = (slack.X + slack.Y + slack.Z + slack.W) * runs * length / (4 * loads);
        return new Trend(sign, leastBend.Least * (count - 1) * (count - 2), totalBend * count);
    }

    /// <summary>Whether the Hessian of the excess is positive definite on the whole patch, by bounds on its three entries.</summary>
    public bool IsConvex(Trend inU, Trend inV)
    {
        if (_layout.DegreeU == 0 || _layout.DegreeV == 0 || !(inU.LeastBend > 0 && inV.LeastBend > 0))
        {
            return (_layout.DegreeU == 0 || inU.LeastBend > 0) && (_layout.DegreeV == 0 || inV.LeastBend > 0);
        }

        ReadOnlySpan<double> excess = _excess;
        int width = _layout.SquareWidth;
        double mostTwist = Math.Sqrt(inU.LeastBend) * Math.Sqrt(inV.LeastBend) / (4 * _layout.DegreeU * _layout.DegreeV);
        for (int row = width; row < excess.Length; row += width)
        {
            for (int k = row + 1; k < row + width; k++)
            {
                if (Math.Abs(excess[k] - excess[k - 1] - excess[k - width] + excess[k - width - 1]) >= mostTwist)
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static void AddProducts(ReadOnlySpan<Lane4> scaled, ReadOnlySpan<int> places, Span<Lane4> square)
    {
        for (int m = 0; m < places.Length; m++)
        {
            Lane4 point = scaled[m], twice = point + point;
            Span<Lane4> shifted = square[places[m]..];
            shifted[places[m]] += point * point;
            for (int n = 0; n < m; n++)
            {
                shifted[places[n]] += twice * scaled[n];
            }
        }
    }

    /// <summary>The same products for rows of four, which fit the registers. Each pair of rows is taken once.</summary>
    private static void AddCubicRows(ReadOnlySpan<Lane4> scaled, Span<Lane4> square)
    {
        for (int i = 0; i < scaled.Length / 4; i++)
        {
            ReadOnlySpan<Lane4> row = scaled.Slice(4 * i, 4);
            for (int j = 0; j <= i; j++)
            {
                ReadOnlySpan<Lane4> other = scaled.Slice(4 * j, 4);
                Lane4 times = Lane4.All(j < i ? 2 : 1);
                Lane4 a = other[0] * times, b = other[1] * times, c = other[2] * times, d = other[3] * times;
                Span<Lane4> sum = square.Slice(7 * (i + j), 7);
                sum[0] += row[0] * a;
                sum[1] += (row[0] * b) + (row[1] * a);
                sum[2] += (row[0] * c) + (row[1] * b) + (row[2] * a);
                sum[3] += (row[0] * d) + (row[1] * c) + (row[2] * b) + (row[3] * a);
                sum[4] += (row[1] * d) + (row[2] * c) + (row[3] * b);
                sum[5] += (row[2] * d) + (row[3] * c);
                sum[6] += row[3] * d;
            }
        }
    }

    private double Least()
    {
        ReadOnlySpan<double> excess = _excess;
        Lane4 least = Lane4.All(excess[0]);
        int k = 1;
        for (; k + 4 <= excess.Length; k += 4)
        {
            least = Lane4.Min(least, Lane4.Load(excess, k));
        }

        for (; k < excess.Length; k++)
        {
            least = Lane4.Min(least, Lane4.All(excess[k]));
        }

        return least.Least;
    }

    /// <summary>The course of the excess along one direction, over the whole patch.</summary>
    /// <param name="Sign">1 if it never falls, −1 if it never rises, and otherwise 0.</param>
    /// <param name="LeastBend">A lower bound on its second derivative.</param>
    /// <param name="Slack">A measure of how far its coefficients stand from it, which halving this direction reduces.</param>
    internal readonly record struct Trend(int Sign, double LeastBend, double Slack);
}
