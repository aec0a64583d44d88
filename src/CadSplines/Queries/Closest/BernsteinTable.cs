using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines;

/// <summary>The Bernstein coefficients of a scalar polynomial in two parameters, row by row and four to a <see cref="Lane4"/>.</summary>
/// <remarks>
/// The last coefficient of a row is repeated to fill its lanes. Work goes down the columns, four at once, so work along the rows
/// is done on the transpose. Where a method takes a round-off, that bounds the error of any one coefficient.
/// </remarks>
internal readonly ref struct BernsteinTable
{
    /// <summary>The coefficients, and then any room that is left.</summary>
    public readonly Span<Lane4> Lanes;

    public readonly int Height, Width;

    /// <summary>The lanes in a row.</summary>
    public readonly int Stride;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BernsteinTable(Span<Lane4> lanes, int height, int width)
    {
        Lanes = lanes;
        Height = height;
        Width = width;
        Stride = (width + 3) >> 2;
    }

    /// <summary>Enough lanes for a table and for its transpose alike.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Room(int height, int width) => 4 * ((height + 3) >> 2) * ((width + 3) >> 2);

    [MethodImpl(Compile.Optimised)]
    public void Transpose(Span<Lane4> room)
    {
        ReadOnlySpan<Lane4> rows = Lanes;
        int stride = Stride, step = (Height + 3) >> 2, last = (Height - 1) * stride;
        for (int quad = 0; quad < step; quad++)
        {
            int a = 4 * quad * stride, b = Math.Min(a + stride, last), c = Math.Min(b + stride, last), d = Math.Min(c + stride, last);
            for (int k = 0, at = quad; k < stride; k++, at += 4 * step)
            {
                Lane4.Transpose(
                    rows[a + k], rows[b + k], rows[c + k], rows[d + k],
                    out room[at], out room[at + step], out room[at + (2 * step)], out room[at + (3 * step)]);
            }
        }
    }

    /// <summary>The course down the columns, of which there must be at least three rows.</summary>
    [MethodImpl(Compile.Optimised)]
    public Trend Down(double roundOff)
    {
        ReadOnlySpan<Lane4> table = Lanes[..(Height * Stride)];
        Lane4 leastRise = Lane4.All(double.MaxValue), leastBend = leastRise, mostRise = Lane4.All(double.MinValue), slack = default;
        for (int quad = 0, stride = Stride; quad < stride; quad++)
        {
            Lane4 value = table[quad + stride], rise = value - table[quad];
            leastRise = Lane4.Min(leastRise, rise);
            mostRise = Lane4.Max(mostRise, rise);
            for (int k = quad + (2 * stride); (uint)k < (uint)table.Length; k += stride)
            {
                Lane4 next = table[k] - value, bend = next - rise;
                leastRise = Lane4.Min(leastRise, next);
                mostRise = Lane4.Max(mostRise, next);
                leastBend = Lane4.Min(leastBend, bend);
                slack += Lane4.Max(bend, rise - next);
                value = table[k];
                rise = next;
            }
        }

        bool rises = leastRise.Least >= 2 * roundOff, falls = (default(Lane4) - mostRise).Least >= 2 * roundOff;
        double totalBend = (slack.X + slack.Y + slack.Z + slack.W) * Width / (4 * Stride);
        return new Trend(rises ? 1 : falls ? -1 : 0, (leastBend.Least - (4 * roundOff)) * (Height - 1) * (Height - 2), totalBend * Height);
    }

    /// <summary>Whether the Hessian is positive definite on the whole patch, by bounds on its three entries.</summary>
    [MethodImpl(Compile.Optimised)]
    public bool IsConvex(in Trend down, in Trend along, double roundOff)
    {
        if (!(down.LeastBend > 0 && along.LeastBend > 0))
        {
            return false;
        }

        ReadOnlySpan<double> numbers = MemoryMarshal.Cast<Lane4, double>(Lanes);
        double mostTwist = (Math.Sqrt(down.LeastBend) * Math.Sqrt(along.LeastBend) / ((Height - 1) * (Width - 1))) - (4 * roundOff);
        for (int row = 1; row < Height; row++)
        {
            ReadOnlySpan<double> before = numbers.Slice(4 * (row - 1) * Stride, Width), after = numbers.Slice(4 * row * Stride, Width);
            double rise = after[0] - before[0];
            for (int k = 1; k < after.Length; k++)
            {
                double next = after[k] - before[k];
                if (Math.Abs(next - rise) >= mostTwist)
                {
                    return false;
                }

                rise = next;
            }
        }

        return true;
    }

    /// <summary>De Casteljau's subdivision of the columns in the middle. It tells the least coefficient of each half.</summary>
    /// <remarks>Either half may take the place of the table. The square of a cubic stays in registers.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Halve(Span<Lane4> before, Span<Lane4> after, out double leastBefore, out double leastAfter)
    {
        if (Height == 7)
        {
            HalveSextics(before, after, out leastBefore, out leastAfter);
        }
        else
        {
            HalveAny(before, after, out leastBefore, out leastAfter);
        }
    }

    [MethodImpl(Compile.Optimised)]
    private void HalveAny(Span<Lane4> before, Span<Lane4> after, out double leastBefore, out double leastAfter)
    {
        Lane4 half = Lane4.All(0.5), lowBefore = Lane4.All(double.MaxValue), lowAfter = lowBefore;
        int stride = Stride, count = Height * stride;
        Lanes[..count].CopyTo(after);
        for (int done = 0; done < count; done += stride)
        {
            for (int k = 0; k < stride; k++)
            {
                before[done + k] = after[k];
                lowBefore = Lane4.Min(lowBefore, after[k]);
                lowAfter = Lane4.Min(lowAfter, after[count - done - stride + k]);
            }

            for (int k = 0; k < count - done - stride; k++)
            {
                after[k] = (after[k] + after[k + stride]) * half;
            }
        }

        (leastBefore, leastAfter) = (lowBefore.Least, lowAfter.Least);
    }

    [MethodImpl(Compile.Optimised)]
    private void HalveSextics(Span<Lane4> before, Span<Lane4> after, out double leastBefore, out double leastAfter)
    {
        ReadOnlySpan<Lane4> table = Lanes;
        Lane4 lowBefore = Lane4.All(double.MaxValue), lowAfter = lowBefore;
        for (int k = 0, stride = Stride; k < stride; k++)
        {
            int k1 = k + stride, k2 = k1 + stride, k3 = k2 + stride, k4 = k3 + stride, k5 = k4 + stride, k6 = k5 + stride;

            // Each line is one level of the triangle. Its first number belongs to the half before, and its last to the half after.
            Lane4 a0 = table[k], a1 = table[k1], a2 = table[k2], a3 = table[k3], a4 = table[k4], a5 = table[k5], a6 = table[k6];
            Lane4 b0 = Mean(a0, a1), b1 = Mean(a1, a2), b2 = Mean(a2, a3), b3 = Mean(a3, a4), b4 = Mean(a4, a5), b5 = Mean(a5, a6);
            Lane4 c0 = Mean(b0, b1), c1 = Mean(b1, b2), c2 = Mean(b2, b3), c3 = Mean(b3, b4), c4 = Mean(b4, b5);
            Lane4 d0 = Mean(c0, c1), d1 = Mean(c1, c2), d2 = Mean(c2, c3), d3 = Mean(c3, c4);
            Lane4 e0 = Mean(d0, d1), e1 = Mean(d1, d2), e2 = Mean(d2, d3);
            Lane4 f0 = Mean(e0, e1), f1 = Mean(e1, e2);
            Lane4 g = Mean(f0, f1);
            (before[k], before[k1], before[k2], before[k3], before[k4], before[k5], before[k6]) = (a0, b0, c0, d0, e0, f0, g);
            (after[k], after[k1], after[k2], after[k3], after[k4], after[k5], after[k6]) = (g, f1, e2, d3, c4, b5, a6);
            lowBefore = Least(Least(lowBefore, a0, b0, c0), d0, e0, Lane4.Min(f0, g));
            lowAfter = Least(Least(lowAfter, a6, b5, c4), d3, e2, Lane4.Min(f1, g));
        }

        (leastBefore, leastAfter) = (lowBefore.Least, lowAfter.Least);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane4 Mean(Lane4 a, Lane4 b) => (a + b) * 0.5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Lane4 Least(Lane4 a, Lane4 b, Lane4 c, Lane4 d) => Lane4.Min(Lane4.Min(a, b), Lane4.Min(c, d));
}
