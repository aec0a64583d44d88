namespace CadSplines;

/// <summary>Least squares for splines of any dimension, in time linear in the number of samples.</summary>
internal static class NormalEquations
{
    /// <summary>The spline nearest to the samples at their parameters, which may be in any order. An open one keeps both ends.</summary>
    /// <returns>Null if the samples do not determine it.</returns>
    public static Spline? Solve(FitBasis basis, Samples samples)
    {
        int count = basis.Unknowns, width = basis.Knots.Degree + 1, dimension = samples.Dimension;
        ReadOnlySpan<double> origin = samples[0], last = samples[samples.Count - 1];

        // The product of B-splines i and i + k is at [i * width + k].
        double[] products = new double[count * width], sides = new double[count * dimension];
        for (int s = 0; s < samples.Count; s++)
        {
            ReadOnlySpan<double> values = basis.At(samples.Parameters[s], order: 0, out int first), sample = samples[s];
            for (int j = 0; j < width; j++)
            {
                int row = (first + j) % count;
                for (int k = j; k < width; k++)
                {
                    products[(row * width) + k - j] += values[j] * values[k];
                }

                for (int d = 0; d < dimension; d++)
                {
                    sides[(row * dimension) + d] += values[j] * (sample[d] - origin[d]);
                }
            }
        }

        BandedSystem system = Assemble(products, width, basis.IsPeriodic);
        for (int d = 0; d < dimension && !basis.IsPeriodic; d++)
        {
            (sides[d], sides[sides.Length - dimension + d]) = (0, last[d] - origin[d]);
        }

        if (!system.TrySolve(sides, dimension))
        {
            return null;
        }

        Spline spline = basis.ToSpline(sides, origin);
        return basis.IsPeriodic ? spline : Collocation.WithEnds(spline, origin, last);
    }

    /// <summary>The symmetric matrix, in which the rows of an open spline's ends only fix their own unknowns.</summary>
    private static BandedSystem Assemble(double[] products, int width, bool periodic)
    {
        int count = products.Length / width;
        bool IsFixed(int row) => !periodic && (row == 0 || row == count - 1);
        BandedSystem system = new(count, periodic);
        for (int row = 0; row < count; row++)
        {
            system.Add(row, row, IsFixed(row) ? 1 : products[row * width]);
            for (int k = 1; k < width; k++)
            {
                int column = (row + k) % count;
                system.Add(row, column, IsFixed(row) ? 0 : products[(row * width) + k]);
                system.Add(column, row, IsFixed(column) ? 0 : products[(row * width) + k]);
            }
        }

        return system;
    }
}
