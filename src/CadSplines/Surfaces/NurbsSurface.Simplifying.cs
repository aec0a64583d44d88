namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>Removes an inner knot up to some number of times, as <see cref="NurbsCurve.RemoveKnot"/> does.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// There is no inner knot at t, the tolerance is not positive, or the count is negative.
    /// </exception>
    public KnotRemoval<NurbsSurface> RemoveKnot(SurfaceDirection direction, double t, double tolerance, int times = 1) =>
        Adopt(direction, KnotRemover.RemoveAt(SplineAlong(direction), MetricAlong(direction), IsPeriodic(direction), t, tolerance, times));

    /// <summary>
    /// Removes the inner knots of a direction as far as a tolerance allows, as <see cref="NurbsCurve.RemoveKnots"/> does.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public KnotRemoval<NurbsSurface> RemoveKnots(SurfaceDirection direction, double tolerance) =>
        Adopt(direction, KnotRemover.RemoveAll(SplineAlong(direction), MetricAlong(direction), IsPeriodic(direction), tolerance));

    /// <summary>Removes inner knots in u with half of a tolerance, and then in v with what is left of it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public KnotRemoval<NurbsSurface> RemoveKnots(double tolerance)
    {
        KnotRemoval<NurbsSurface> inU = RemoveKnots(SurfaceDirection.U, Guard.Tolerance(tolerance) / 2);
        KnotRemoval<NurbsSurface> inV = inU.Value.RemoveKnots(SurfaceDirection.V, Math.Max(tolerance - inU.Deviation, tolerance / 2));
        return new(inV.Value, inU.Removed + inV.Removed, inU.Deviation + inV.Deviation);
    }

    /// <summary>The surface in a lower degree in one direction, as <see cref="NurbsCurve.ReduceDegree(int, double)"/> gives it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The degree is not 1 to the present one, or the tolerance is not positive or needs too many further points, as for a curve.
    /// </exception>
    public Approximation<NurbsSurface> ReduceDegree(SurfaceDirection direction, int degree, double tolerance) =>
        ReduceDegree(direction, degree, tolerance, CancellationToken.None);

    /// <inheritdoc cref="ReduceDegree(SurfaceDirection, int, double)"/>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public Approximation<NurbsSurface> ReduceDegree(
        SurfaceDirection direction, int degree, double tolerance, CancellationToken cancellation)
    {
        Spline rows = SplineAlong(direction);
        Guard.InRange(degree, 1, rows.Degree);
        (Spline reduced, double deviation) =
            DegreeReduction.To(degree, rows, MetricAlong(direction), IsPeriodic(direction), tolerance, cancellation);
        return new(degree == rows.Degree ? this : With(direction, ControlRows.From(reduced, Net.Dimension)), deviation);
    }

    private Spline SplineAlong(SurfaceDirection direction) => ToRows(direction).ToSpline(Net.Dimension);

    private CoefficientMetric MetricAlong(SurfaceDirection direction) =>
        CoefficientMetric.For(Net, direction == SurfaceDirection.U ? DegreeV : DegreeU);

    private KnotRemoval<NurbsSurface> Adopt(SurfaceDirection direction, KnotRemoval<Spline> removal)
    {
        NurbsSurface surface = removal.Removed == 0 ? this : With(direction, ControlRows.From(removal.Value, Net.Dimension));
        return new(surface, removal.Removed, removal.Deviation);
    }
}
