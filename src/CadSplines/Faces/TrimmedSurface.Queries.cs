namespace CadSplines;

public sealed partial class TrimmedSurface
{
    private const double DefaultAreaAccuracy = 1e-9;

    internal TrimRegion Region => Boundary.Region;

    /// <summary>The surface's patches that have a point in the face.</summary>
    internal BezierPatch[] Patches => field ??= [.. Surface.Patches.All().Where(patch => Region.Meets(patch.DomainU, patch.DomainV))];

    /// <summary>Whether parameters belong to the face. Points on its boundary do, within round-off; none outside the domain.</summary>
    /// <remarks>The curves themselves decide, not a polygon. The first call builds an index; later ones allocate nothing.</remarks>
    /// <exception cref="ArgumentOutOfRangeException">A parameter is not finite.</exception>
    public bool Contains(double u, double v) => Region.Contains(Guard.Finite(u), Guard.Finite(v));

    /// <summary>The area, to about 1e-9 of itself; to less where the surface folds over.</summary>
    public double Area() => IsTrimmed ? FaceArea.Of(this, absolute: 0, DefaultAreaAccuracy).Value : Surface.Area();

    /// <summary>The area to a tolerance in square units, with an estimate of the error that was reached.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public Estimate MeasureArea(double tolerance) =>
        IsTrimmed ? FaceArea.Of(this, Guard.Tolerance(tolerance), relative: 0) : Surface.MeasureArea(tolerance);

    /// <summary>A box that holds the face and stands out from it by at most 1e-9 of the whole surface's size.</summary>
    public Box3 Bounds() => IsTrimmed ? FaceBounds.Of(this, Surface.Net.DefaultTolerance) : Surface.Bounds();

    /// <summary>A box that holds the face and stands out from it by at most a tolerance.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public Box3 Bounds(double tolerance) => IsTrimmed ? FaceBounds.Of(this, Guard.Tolerance(tolerance)) : Surface.Bounds(tolerance);

    /// <summary>The edges in space, the outer loop's and then each hole's, without those that collapse to a point.</summary>
    /// <remarks>
    /// Loops that reach or cross each other give only the parts that bound the face, in no order of loops.
    /// A stated curve is returned as it is. Edges along u or v, and edges on a plane with even parameters, are exact.
    /// Others are cubics fitted to the tolerance, and their deviation is measured by sampling.
    /// </remarks>
    /// <exception cref="ArgumentOutOfRangeException">The tolerance is not positive.</exception>
    public Approximation<IReadOnlyList<NurbsCurve>> Borders(double tolerance) => BoundaryCurves.Of(this, Guard.Tolerance(tolerance));

    /// <summary>The point of the face, its loops included, that is closest to a point. Among equals, any one.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The point is not finite.</exception>
    public SurfacePoint ClosestPoint(Point3 point) => FaceClosestPoint.Of(this, Guard.Finite(point));

    /// <summary>The parts of the line on which one parameter is fixed that lie in the face, as rising values of the other.</summary>
    internal IReadOnlyList<Interval> IntervalsInside(SurfaceDirection fixedDirection, double t) => Region.Intervals(fixedDirection, t);
}
