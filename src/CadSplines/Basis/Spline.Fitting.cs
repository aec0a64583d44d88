namespace CadSplines;

public sealed partial class Spline
{
    /// <summary>The spline that has each value at its parameter, in time and memory linear in their number.</summary>
    /// <param name="parameters">Increasing. A periodic spline needs one more, unless its last value equals its first.</param>
    /// <param name="values">The values one after another, each <paramref name="dimension"/> numbers long.</param>
    /// <param name="dimension">How many numbers make one value.</param>
    /// <param name="degree">The degree, from 1.</param>
    /// <param name="ends">What happens at the ends.</param>
    /// <exception cref="ArgumentException">The counts disagree, the parameters do not increase, or a number is not finite.</exception>
    public static Spline Interpolate(
        ReadOnlySpan<double> parameters, ReadOnlySpan<double> values, int dimension = 1, int degree = 3, SplineEnds ends = SplineEnds.Free)
    {
        Guard.Degree(degree, 1, KnotVector.MaxDegree);
        GeometryRefusal.Unless(
            values.Length % Guard.AtLeast(dimension, 1) == 0 && !values.IsEmpty,
            nameof(values),
            Invariant($"There are {values.Length} numbers; expected a positive multiple of {dimension}."));
        SplineCheck check = default;
        check.Coefficients(values);
        check.ThrowIfFailed();
        bool periodic = Guard.Defined(ends) == SplineEnds.Periodic;
        bool endsMeet = values[..dimension].SequenceEqual(values[^dimension..]);
        int count = values.Length / dimension;
        Parameterisation parameterisation = Parameterisation.Given(parameters, count, periodic, endsMeet, nameof(values));
        return SplineInterpolation.Through(parameterisation.Pick(values, dimension), degree, ends == SplineEnds.Natural);
    }
}
