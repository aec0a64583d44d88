namespace CadSplines;

/// <summary>Global interpolation by splines of any degree and dimension, in time linear in the number of values.</summary>
internal static class SplineInterpolation
{
    /// <summary>
    /// Clamped knots with a simple knot at each inner parameter. They leave degree - 1 conditions to be chosen: the ends of
    /// an open curve, or the seam of a closed one.
    /// </summary>
    public static KnotVector KnotsAt(int degree, ReadOnlySpan<double> parameters)
    {
        double[] knots = new double[parameters.Length + (2 * degree)];
        knots.AsSpan(0, degree).Fill(parameters[0]);
        parameters.CopyTo(knots.AsSpan(degree));
        knots.AsSpan(degree + parameters.Length).Fill(parameters[^1]);
        return new KnotVector(degree, knots);
    }

    /// <summary>The spline through samples of any dimension. Too few of them give a lower degree, which is then raised.</summary>
    /// <param name="samples">The values and their parameters.</param>
    /// <param name="degree">The degree.</param>
    /// <param name="natural">Whether an open end without a tangent has no second derivative.</param>
    /// <param name="start">The first derivative at the start, or nothing. It needs a degree from 2.</param>
    /// <param name="end">The same at the end.</param>
    /// <exception cref="ArgumentException">The parameters are so uneven that rounding makes the system singular.</exception>
    public static Spline Through(
        Samples samples, int degree, bool natural = false, ReadOnlySpan<double> start = default, ReadOnlySpan<double> end = default)
    {
        bool naturalEnds = natural && degree > 1 && !samples.IsPeriodic;
        int startConditions = naturalEnds || !start.IsEmpty ? 1 : 0;
        int endConditions = naturalEnds || !end.IsEmpty ? 1 : 0;
        int highestDegree = samples.Count + startConditions + endConditions - 1;
        double[] sites = samples.Parameters;
        FitBasis basis = samples.IsPeriodic
            ? FitBasis.Periodic(degree, sites)
            : FitBasis.Open(Math.Min(degree, highestDegree), sites, startConditions, endConditions);

        Collocation equations = new(basis, samples.Dimension, samples.IsPeriodic);
        if (startConditions > 0)
        {
            equations.Derivative(sites[0], order: start.IsEmpty ? 2 : 1, start);
        }

        equations.Values(sites.AsSpan(0, samples.Count), samples.Values);
        if (endConditions > 0)
        {
            equations.Derivative(sites[^1], order: end.IsEmpty ? 2 : 1, end);
        }

        Spline spline = equations.Solve() ?? throw samples.TooUneven(degree);
        return spline.ElevateDegree(degree - basis.Knots.Degree);
    }
}
