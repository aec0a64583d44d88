namespace CadSplines;

/// <summary>Least squares for equations that each hold a short run of the unknowns, with several right-hand sides.</summary>
/// <remarks>Solved by Givens rotations, which unlike the normal equations do not square the condition number.</remarks>
/// <param name="size">The number of unknowns.</param>
/// <param name="stride">The number of right-hand sides.</param>
/// <param name="cyclic">Whether a run may go on from the last unknown to the first.</param>
internal sealed class BandedLeastSquares(int size, int stride, bool cyclic)
{
    private readonly List<(int First, double[] Entries, double[] Sides)> _equations = [];

    /// <summary>Adds an equation in the unknowns from a first one on. It takes over both arrays.</summary>
    public void Add(int first, double[] entries, double[] sides)
    {
        if (!cyclic && first + entries.Length <= size)
        {
            _equations.Add((first, entries, sides));
            return;
        }

        int[] places = [.. entries.Select((_, i) => Place((first + i) % size))];
        int least = places.Min();
        double[] placed = new double[places.Max() + 1 - least];
        for (int i = 0; i < entries.Length; i++)
        {
            placed[places[i] - least] += entries[i];
        }

        _equations.Add((least, placed, sides));
    }

    /// <summary>The unknowns x that minimise |A x − b|² + |damping x|² (Tikhonov), so those that hardly matter stay small.</summary>
    public double[] Solve(double damping, CancellationToken cancellation)
    {
        // Row k of the triangular factor starts at its diagonal. In this order an equation never spreads beyond the band.
        int width = _equations.Max(equation => equation.Entries.Length);
        double[] factor = new double[checked(size * width)], sides = new double[size * stride], rest = new double[2 * width];
        for (int k = 0; k < size; k++)
        {
            factor[k * width] = damping;
        }

        foreach ((int first, double[] entries, double[] ownSides) in _equations.OrderBy(equation => equation.First))
        {
            cancellation.ThrowIfCancellationRequested();
            rest.AsSpan().Clear();
            entries.CopyTo(rest, 0);
            for (int k = first; k < Math.Min(size, first + width); k++)
            {
                Eliminate(factor.AsSpan(k * width, width), rest.AsSpan(k - first, width), sides.AsSpan(k * stride, stride), ownSides);
            }
        }

        SubstituteBack(factor, width, sides);
        return [.. Enumerable.Range(0, sides.Length).Select(k => sides[(Place(k / stride) * stride) + (k % stride)])];
    }

    /// <summary>Rotates an equation against a row of the factor, so that it loses its first entry.</summary>
    private static void Eliminate(Span<double> row, Span<double> equation, Span<double> rowSides, Span<double> equationSides)
    {
        if (equation[0] != 0)
        {
            double length = Math.Sqrt((row[0] * row[0]) + (equation[0] * equation[0]));
            double cosine = row[0] / length, sine = equation[0] / length;
            Rotate(row, equation, cosine, sine);
            Rotate(rowSides, equationSides, cosine, sine);
        }
    }

    private static void Rotate(Span<double> first, Span<double> second, double cosine, double sine)
    {
        for (int i = 0; i < first.Length; i++)
        {
            (first[i], second[i]) = ((cosine * first[i]) + (sine * second[i]), (cosine * second[i]) - (sine * first[i]));
        }
    }

    private int Place(int index) => cyclic ? BandedSystem.PlaceOnRing(index, size) : index;

    private void SubstituteBack(double[] factor, int width, double[] sides)
    {
        for (int row = size - 1; row >= 0; row--)
        {
            for (int k = row * stride; k < (row + 1) * stride; k++)
            {
                for (int j = 1; j < width && row + j < size; j++)
                {
                    sides[k] -= factor[(row * width) + j] * sides[k + (j * stride)];
                }

                sides[k] /= factor[row * width];
            }
        }
    }
}
