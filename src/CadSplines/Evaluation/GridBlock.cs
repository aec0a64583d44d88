using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>
/// The B-splines at a block of a grid's values of v, in quads: up to four neighbours in one span, which are evaluated at once.
/// </summary>
/// <param name="knots">The knots in v.</param>
/// <param name="order">The highest derivative of the B-splines that is wanted.</param>
/// <param name="basis">Room for <see cref="Capacity"/> times <see cref="Width"/> lanes.</param>
/// <param name="starts">Room for one more than <see cref="Capacity"/>.</param>
/// <param name="spans">Room for <see cref="Capacity"/>.</param>
internal readonly ref struct GridBlock(KnotVector knots, int order, Span<Lane4> basis, Span<int> starts, Span<int> spans)
{
    /// <summary>For each quad, one lane for each of the q + 1 B-splines, and then the same for each derivative.</summary>
    public readonly Span<Lane4> Basis = basis;

    /// <summary>For each quad the index of its first value, and after the last quad the end of the block.</summary>
    public readonly Span<int> Starts = starts;

    /// <summary>The span of each quad.</summary>
    public readonly Span<int> Spans = spans;

    /// <summary>16 kB, which fits the first-level cache together with the results being written.</summary>
    private const int MostLanes = 512;

    /// <summary>The lanes that one quad takes.</summary>
    public static int Width(KnotVector knots, int order) => (order + 1) * (knots.Degree + 1);

    /// <summary>The quads in a block.</summary>
    public static int Capacity(int width, int valueCount) => Math.Min(valueCount, Math.Max(MostLanes / width, 1));

    /// <summary>Takes as many values from <paramref name="start"/> on as there is room for, and returns the number of quads.</summary>
    /// <param name="vs">All values, not yet checked.</param>
    /// <param name="start">The first to take.</param>
    /// <param name="values">Room for <see cref="Width"/> numbers.</param>
    public int Fill(ReadOnlySpan<double> vs, int start, Span<double> values)
    {
        Span<double> numbers = MemoryMarshal.Cast<Lane4, double>(Basis);
        int count = 0, j = start;
        for (; j < vs.Length; j++)
        {
            double v = knots.Admit(vs[j], nameof(vs), j);
            int span = knots.Spans.SpanAt(v);
            if (count == 0 || span != Spans[count - 1] || j == Starts[count - 1] + 4)
            {
                if (count == Spans.Length)
                {
                    break;
                }

                (Starts[count], Spans[count]) = (j, span);
                count++;
            }

            // A value fills the lanes after its own too, so that a quad which is not full holds nothing out of the ordinary.
            knots.BasisDerivatives(span, v, order, values);
            for (int k = 0, first = 4 * (count - 1) * values.Length; k < values.Length; k++, first += 4)
            {
                for (int lane = j - Starts[count - 1]; lane < 4; lane++)
                {
                    numbers[first + lane] = values[k];
                }
            }
        }

        Starts[count] = j;
        return count;
    }
}
