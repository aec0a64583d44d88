namespace CadSplines;

/// <summary>
/// A square linear system whose entries lie near the diagonal, with several right-hand sides. The band's width is taken
/// from the entries; time and memory are linear in the size.
/// </summary>
/// <remarks>Solved by Gaussian elimination with partial pivoting, after scaling each row to a largest entry of 1.</remarks>
/// <param name="size">The number of equations and of unknowns.</param>
/// <param name="cyclic">Whether the band wraps round, so that the first equations also hold the last unknowns or the reverse.</param>
internal sealed class BandedSystem(int size, bool cyclic = false)
{
    private readonly List<(int Row, int Column, double Value)> _entries = [];
    private int _below;
    private int _above;

    /// <summary>Adds to an entry.</summary>
    public void Add(int row, int column, double value)
    {
        if (value != 0)
        {
            (row, column) = (Place(row), Place(column));
            _entries.Add((row, column, value));
            _below = Math.Max(_below, row - column);
            _above = Math.Max(_above, column - row);
        }
    }

    /// <summary>Replaces the right-hand sides, <paramref name="stride"/> to an equation, by the solutions.</summary>
    /// <returns>False, with the values untouched, if elimination finds the system singular or the solution overflows.</returns>
    public bool TrySolve(Span<double> values, int stride)
    {
        double[] sides = new double[size * stride];
        for (int row = 0; row < size; row++)
        {
            values.Slice(row * stride, stride).CopyTo(sides.AsSpan(Place(row) * stride));
        }

        // Row exchanges widen the upper band by the lower.
        Band band = new(size, _below, _above + _below);
        foreach ((int row, int column, double value) in _entries)
        {
            band[row, column] += value;
        }

        Equilibrate(band, sides, stride);
        if (!TryEliminate(band, sides, stride))
        {
            return false;
        }

        SubstituteBack(band, sides, stride);
        if (!Array.TrueForAll(sides, Real.IsFinite))
        {
            return false;
        }

        for (int row = 0; row < size; row++)
        {
            sides.AsSpan(Place(row) * stride, stride).CopyTo(values[(row * stride)..]);
        }

        return true;
    }

    /// <summary>In the order 0, n - 1, 1, n - 2, ... neighbours on a ring are at most two apart: a cyclic band becomes plain.</summary>
    public static int PlaceOnRing(int index, int size) => 2 * index < size ? 2 * index : (2 * (size - index)) - 1;

    private int Place(int index) => cyclic ? PlaceOnRing(index, size) : index;

    // Equations for derivatives differ from those for points by powers of a knot span, which would mislead the pivoting.
    private void Equilibrate(Band band, double[] sides, int stride)
    {
        for (int row = 0; row < size; row++)
        {
            double largest = 0;
            foreach (double entry in band.Row(row))
            {
                largest = Math.Max(largest, Math.Abs(entry));
            }

            if (largest > 0)
            {
                Divide(band.Row(row), largest);
                Divide(sides.AsSpan(row * stride, stride), largest);
            }
        }
    }

    private bool TryEliminate(Band band, double[] sides, int stride)
    {
        for (int k = 0; k < size; k++)
        {
            int lastRow = Math.Min(size - 1, k + _below), pivot = k;
            for (int row = k + 1; row <= lastRow; row++)
            {
                pivot = Math.Abs(band[row, k]) > Math.Abs(band[pivot, k]) ? row : pivot;
            }

            if (!(Math.Abs(band[pivot, k]) > Real.Epsilon))
            {
                return false;
            }

            Span<double> pivotRow = band.From(k, k), pivotSides = sides.AsSpan(k * stride, stride);
            Exchange(pivotRow, band.From(pivot, k));
            Exchange(pivotSides, sides.AsSpan(pivot * stride, stride));
            for (int row = k + 1; row <= lastRow; row++)
            {
                double factor = band[row, k] / pivotRow[0];
                Subtract(band.From(row, k), factor, pivotRow);
                Subtract(sides.AsSpan(row * stride, stride), factor, pivotSides);
            }
        }

        return true;
    }

    private void SubstituteBack(Band band, double[] sides, int stride)
    {
        for (int row = size - 1; row >= 0; row--)
        {
            Span<double> entries = band.From(row, row), unknown = sides.AsSpan(row * stride, stride);
            for (int j = 1; j < entries.Length && row + j < size; j++)
            {
                Subtract(unknown, entries[j], sides.AsSpan((row + j) * stride, stride));
            }

            Divide(unknown, entries[0]);
        }
    }

    private static void Exchange(Span<double> first, Span<double> second)
    {
        for (int i = 0; i < first.Length; i++)
        {
            (first[i], second[i]) = (second[i], first[i]);
        }
    }

    private static void Subtract(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        for (int i = 0; i < target.Length; i++)
        {
            target[i] -= factor * source[i];
        }
    }

    private static void Divide(Span<double> values, double divisor)
    {
        foreach (ref double value in values)
        {
            value /= divisor;
        }
    }

    private readonly struct Band(int size, int below, int above)
    {
        private readonly double[] _entries = new double[checked(size * (below + 1 + above))];

        private int Width => below + 1 + above;

        public ref double this[int row, int column] => ref _entries[Index(row, column)];

        public Span<double> Row(int row) => _entries.AsSpan(row * Width, Width);

        /// <summary>A row's entries from a column at or left of the diagonal, as far as that column's pivot row reaches.</summary>
        public Span<double> From(int row, int column) => _entries.AsSpan(Index(row, column), above + 1);

        private int Index(int row, int column) => (row * Width) + column - row + below;
    }
}
