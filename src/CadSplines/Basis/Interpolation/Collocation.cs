namespace CadSplines;

/// <summary>
/// Conditions on a spline of any dimension, one for each unknown and in the order of their parameters. Values are measured from the
/// first, so that distant coordinates cost no digits and a constant coordinate stays exact.
/// </summary>
/// <param name="basis">The B-splines.</param>
/// <param name="dimension">How many numbers make one value.</param>
/// <param name="cyclic">Whether a condition holds both the first unknowns and the last.</param>
internal sealed class Collocation(FitBasis basis, int dimension, bool cyclic)
{
    private readonly BandedSystem _system = new(basis.Unknowns, cyclic);
    private readonly double[] _sides = new double[basis.Unknowns * dimension];
    private double[]? _origin;
    private double[]? _end;
    private int _row;

    public void Values(ReadOnlySpan<double> parameters, ReadOnlySpan<double> values)
    {
        _origin = values[..dimension].ToArray();
        bool endsAtLastValue = basis.Knots.IsClamped && parameters[^1] == basis.Knots.Domain.End;
        _end = endsAtLastValue ? values[^dimension..].ToArray() : null;
        for (int i = 0; i < parameters.Length; i++, _row++)
        {
            AddBasis(parameters[i], order: 0, sign: 1);
            for (int d = 0; d < dimension; d++)
            {
                _sides[(_row * dimension) + d] = values[(i * dimension) + d] - _origin[d];
            }
        }
    }

    /// <summary>An empty value stands for zero.</summary>
    public void Derivative(double t, int order, ReadOnlySpan<double> value)
    {
        AddBasis(t, Guard.InRange(order, 1, basis.Knots.Degree), sign: 1);
        value.CopyTo(_sides.AsSpan(_row * dimension));
        _row++;
    }

    /// <summary>A derivative is the same at both ends.</summary>
    public void Seam(int order)
    {
        AddBasis(basis.Knots.Domain.Start, order, sign: 1);
        AddBasis(basis.Knots.Domain.End, order, sign: -1);
        _row++;
    }

    /// <summary>Null if the conditions do not determine a spline.</summary>
    public Spline? Solve(bool startsAtFirstValue = true)
    {
        if (!_system.TrySolve(_sides, dimension))
        {
            return null;
        }

        Spline spline = basis.ToSpline(_sides, _origin);
        double[]? start = startsAtFirstValue && basis.Knots.IsClamped ? _origin : null;
        return basis.IsPeriodic ? spline : WithEnds(spline, start, _end);
    }

    /// <summary>Makes clamped ends the given values bit for bit, so that curves which met still meet.</summary>
    public static Spline WithEnds(Spline spline, ReadOnlySpan<double> start, ReadOnlySpan<double> end)
    {
        double[] coefficients = spline.Coefficients.ToArray();
        start.CopyTo(coefficients);
        end.CopyTo(coefficients.AsSpan(coefficients.Length - spline.Dimension));
        return new Spline(spline.Knots, coefficients, spline.Dimension);
    }

    private void AddBasis(double t, int order, int sign)
    {
        ReadOnlySpan<double> values = basis.At(t, order, out int first);
        for (int j = 0; j < values.Length; j++)
        {
            _system.Add(_row, (first + j) % basis.Unknowns, sign * values[j]);
        }
    }
}
