namespace CadSplines;

public sealed partial class NurbsCurve
{
    internal PatchTree Tree => field ??= new PatchTree(Patches);

    /// <summary>The closest point of the whole curve. The first call builds a tree of its pieces; later ones allocate nothing.</summary>
    /// <remarks>
    /// Of points that are equally close to rounding, as from a circle's centre, any one may come back, but always the same one.
    /// The end of the piece before a break has the parameter just below the knot.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is not finite, or is beyond 1e100.</exception>
    public CurvePoint ClosestPoint(Point3 point) => PointOf(ClosestSearch.Global(Tree, Guard.InReach(point)), point);

    /// <summary>Whether a point lies on the curve, within a distance. The parameter is that of the closest point either way.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite, or the tolerance is not positive.</exception>
    public bool TryGetParameter(Point3 point, double tolerance, out double parameter)
    {
        Guard.Tolerance(tolerance);
        (parameter, _, double distance) = ClosestPoint(point);
        return distance <= tolerance;
    }

    /// <summary>The farthest that a point of either curve lies from the other (Hausdorff's distance), whatever their parameters.</summary>
    /// <remarks>
    /// The result is a distance that occurs, sampled until no more than the tolerance seems left to gain, or a limit on the work is met:
    /// 20,000 halvings, and 8 more for each first cell of samples that is unsettled. It is measured, not proven:
    /// <see cref="DeviationFrom"/> gives an upper bound.
    /// </remarks>
    /// <exception cref="ArgumentException">The other curve is null, or the tolerance is not positive.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public double DistanceFrom(NurbsCurve other, double tolerance, CancellationToken cancellation = default) =>
        GeometricDistance.Between(Tree, Guard.NotNull(other).Tree, Guard.Tolerance(tolerance), cancellation);

    /// <summary>The locally closest point that lies downhill from a parameter. It crosses neither a seam nor a gap.</summary>
    internal CurvePoint ClosestPointNear(Point3 point, double t) =>
        PointOf(ClosestSearch.Local(Tree, Guard.InReach(point), Tree.FootAt(Domain.Clamp(Guard.Finite(t)), 0)), point);

    private CurvePoint PointOf(in Foot foot, in Point3 from)
    {
        double t = Tree.ParameterU(foot);
        Point3 point = PointAt(t);
        return new CurvePoint(t, point, point.DistanceTo(from));
    }
}
