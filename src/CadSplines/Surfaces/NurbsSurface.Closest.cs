namespace CadSplines;

public sealed partial class NurbsSurface
{
    internal PatchTree Tree => field ??= new PatchTree(Patches);

    /// <summary>The closest point of the whole surface. The first call builds a tree of its patches; later ones allocate nothing.</summary>
    /// <remarks>
    /// Of parameters that are equally close to rounding, as at a seam, at a pole or from a sphere's centre, any may come back, but always
    /// the same. The boundary of the patch before a break has the parameter just below the knot. Right beside a pole, the distance
    /// is still exact to rounding, but for a point off the surface it fixes the place only to about 1e-7 of the size.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">A coordinate is not finite, or is beyond 1e100.</exception>
    public SurfacePoint ClosestPoint(Point3 point) => PointOf(ClosestSearch.Global(Tree, Guard.InReach(point)), point);

    /// <summary>Whether a point lies on the surface, within a distance. The parameters are those of the closest point either way.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite, or the tolerance is not positive.</exception>
    public bool TryGetParameters(Point3 point, double tolerance, out double u, out double v)
    {
        Guard.Tolerance(tolerance);
        (u, v, _, double distance) = ClosestPoint(point);
        return distance <= tolerance;
    }

    /// <summary>The farthest that a point of either surface lies from the other (Hausdorff's distance), at any parameters.</summary>
    /// <remarks>
    /// The result is a distance that occurs, sampled until no more than the tolerance seems left to gain, or a limit on the work is met:
    /// 20,000 halvings, and 8 more for each first cell of samples that is unsettled. It is measured, not proven:
    /// <see cref="DeviationFrom"/> gives an upper bound.
    /// </remarks>
    /// <exception cref="ArgumentException">The other surface is null, or the tolerance is not positive.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public double DistanceFrom(NurbsSurface other, double tolerance, CancellationToken cancellation = default) =>
        GeometricDistance.Between(Tree, Guard.NotNull(other).Tree, Guard.Tolerance(tolerance), cancellation);

    /// <summary>The locally closest point that lies downhill from a seed. It crosses neither a seam nor a gap.</summary>
    /// <remarks>
    /// One meridian does not show the way down from a pole, so a descent that ends there falls back on the global search.
    /// </remarks>
    internal SurfacePoint ClosestPointNear(Point3 point, double u, double v)
    {
        Foot seed = Tree.FootAt(DomainU.Clamp(Guard.Finite(u)), DomainV.Clamp(Guard.Finite(v)));
        Foot foot = ClosestSearch.Local(Tree, Guard.InReach(point), seed);
        SurfacePoint near = PointOf(foot, point);
        if (near.Distance <= Tree.Resolution || !Tree.IsOnPole(foot))
        {
            return near;
        }

        SurfacePoint closest = ClosestPoint(point);
        return closest.Distance < near.Distance - Tree.Resolution ? closest : near;
    }

    private SurfacePoint PointOf(in Foot foot, in Point3 from)
    {
        double u = Tree.ParameterU(foot), v = Tree.ParameterV(foot);
        Point3 point = PointAt(u, v);
        return new SurfacePoint(u, v, point, point.DistanceTo(from));
    }
}
