namespace CadSplines;

public sealed partial class Spline
{
    /// <summary>Removes an inner knot up to some number of times, as far as a tolerance on the Euclidean distance allows.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There is no inner knot at t, the tolerance is not positive, or the count is negative.
    /// </exception>
    public KnotRemoval<Spline> RemoveKnot(double t, double tolerance, int times = 1) =>
        KnotRemover.RemoveAt(this, CoefficientMetric.For(this), periodic: false, t, tolerance, times);

    /// <summary>Removes inner knots, those that matter least first, as far as a tolerance on the Euclidean distance allows.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public KnotRemoval<Spline> RemoveKnots(double tolerance) =>
        KnotRemover.RemoveAll(this, CoefficientMetric.For(this), periodic: false, tolerance);

    /// <summary>The spline in a lower degree, from 1, within a Euclidean distance at equal parameters. Knots are added as needed.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The degree is not 1 to p, or the tolerance is not positive or out of reach.
    /// </exception>
    public Approximation<Spline> ReduceDegree(int degree, double tolerance) => ReduceDegree(degree, tolerance, CancellationToken.None);

    /// <inheritdoc cref="ReduceDegree(int, double)"/>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public Approximation<Spline> ReduceDegree(int degree, double tolerance, CancellationToken cancellation)
    {
        Guard.InRange(degree, Math.Min(1, Degree), Degree);
        return DegreeReduction.To(degree, this, CoefficientMetric.For(this), periodic: false, tolerance, cancellation);
    }
}
