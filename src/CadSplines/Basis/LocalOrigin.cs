namespace CadSplines;

/// <summary>An origin in the midst of a spline, from which its coefficients are small, so that distance costs no digits.</summary>
/// <remarks>
/// A coordinate is shifted only if all its values are within a factor of 2. The shift is then exact (Sterbenz), so a coefficient that
/// is left alone comes back bit for bit.
/// </remarks>
internal sealed class LocalOrigin
{
    private readonly double[] _origin;
    private readonly bool _isHomogeneous;

    /// <param name="spline">Its coefficients are rows of points.</param>
    /// <param name="dimension">How many numbers make one point.</param>
    /// <param name="isHomogeneous">Whether the points are (wx, wy, wz, w).</param>
    public LocalOrigin(Spline spline, int dimension, bool isHomogeneous)
    {
        _origin = new double[dimension];
        _isHomogeneous = isHomogeneous;
        ReadOnlySpan<double> numbers = spline.Coefficients;
        double largest = 0, largestLocal = 0;
        for (int d = 0; d < (isHomogeneous ? 3 : dimension); d++)
        {
            double least = double.MaxValue, most = double.MinValue;
            for (int at = 0; at < numbers.Length; at += dimension)
            {
                double coordinate = numbers[at + d] / WeightOf(numbers, at);
                least = Math.Min(least, coordinate);
                most = Math.Max(most, coordinate);
            }

            bool isDistant = most - least <= Math.Min(Math.Abs(least), Math.Abs(most));
            _origin[d] = isDistant ? Real.Lerp(least, most, 0.5) : 0;
            largest = Math.Max(largest, Math.Max(most, -least));
            largestLocal = Math.Max(largestLocal, Math.Max(most - _origin[d], _origin[d] - least));
        }

        RelativeRoundOff = Real.Epsilon * (largestLocal > 0 ? largest / largestLocal : 1);
    }

    /// <summary>The round-off that the coefficients brought with them, relative to their size about this origin.</summary>
    public double RelativeRoundOff { get; }

    public Spline ToLocal(Spline spline) => Shifted(spline, sign: -1);

    public Spline ToWorld(Spline spline) => Shifted(spline, sign: 1);

    private double WeightOf(ReadOnlySpan<double> numbers, int at) => _isHomogeneous ? numbers[at + 3] : 1;

    private Spline Shifted(Spline spline, int sign)
    {
        double[] numbers = spline.Coefficients.ToArray();
        for (int at = 0; at < numbers.Length; at += _origin.Length)
        {
            double weight = WeightOf(numbers, at);
            for (int d = 0; d < _origin.Length; d++)
            {
                numbers[at + d] += sign * weight * _origin[d];
            }
        }

        return new Spline(spline.Knots, numbers, spline.Dimension);
    }
}
