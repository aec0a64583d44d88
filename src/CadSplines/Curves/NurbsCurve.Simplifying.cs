namespace CadSplines;

public sealed partial class NurbsCurve
{
    /// <summary>
    /// Removes an inner knot up to some number of times, as far as a tolerance allows. This undoes <see cref="InsertKnot"/>.
    /// </summary>
    /// <inheritdoc cref="RemoveKnots" path="/remarks"/>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There is no inner knot at t, the tolerance is not positive, or the count is negative.
    /// </exception>
    public KnotRemoval<NurbsCurve> RemoveKnot(double t, double tolerance, int times = 1) =>
        Adopt(KnotRemover.RemoveAt(ToSpline(), CoefficientMetric.For(Net), IsPeriodic, t, tolerance, times));

    /// <summary>
    /// Removes inner knots, those that matter least first, as far as a tolerance allows. Fewer knots might do if they were moved.
    /// </summary>
    /// <remarks>
    /// Distances are at equal parameters, and clamped ends stay in place. A periodic curve stays so: it keeps its seam, and at least
    /// p distinct points. A tolerance below 3e-14 of the largest coordinate counts as that much. Above degree 25 the tolerance
    /// bounds the move of the control polygon, which is stricter.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public KnotRemoval<NurbsCurve> RemoveKnots(double tolerance) =>
        Adopt(KnotRemover.RemoveAll(ToSpline(), CoefficientMetric.For(Net), IsPeriodic, tolerance));

    /// <summary>The curve in a lower degree, within a distance at equal parameters. This undoes <see cref="ElevateDegree"/>.</summary>
    /// <remarks>
    /// Ends, corners and jumps stay in place; tangents there may turn. Each knot keeps its continuity as far as the degree allows, and
    /// simple knots are added where the tolerance needs them. A periodic curve stays so down to degree 2, and any other comes back
    /// clamped. A tolerance below 3e-14 of the largest coordinate counts as that much.
    /// </remarks>
    /// <param name="degree">The new degree, from 1 to the present one.</param>
    /// <param name="tolerance">How far any point may move.</param>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The degree is out of range, or the tolerance is not positive or needs more than about half a million further points.
    /// From a high degree a limit on the work comes first.
    /// </exception>
    public Approximation<NurbsCurve> ReduceDegree(int degree, double tolerance) => ReduceDegree(degree, tolerance, CancellationToken.None);

    /// <inheritdoc cref="ReduceDegree(int, double)"/>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public Approximation<NurbsCurve> ReduceDegree(int degree, double tolerance, CancellationToken cancellation)
    {
        Guard.InRange(degree, 1, Degree);
        (Spline reduced, double deviation) =
            DegreeReduction.To(degree, ToSpline(), CoefficientMetric.For(Net), IsPeriodic, tolerance, cancellation);
        return new(degree == Degree ? this : From(reduced), deviation);
    }

    private KnotRemoval<NurbsCurve> Adopt(KnotRemoval<Spline> removal) =>
        new(removal.Removed == 0 ? this : From(removal.Value), removal.Removed, removal.Deviation);
}
