namespace CadSplines;

/// <summary>Takes points in space to a surface's (u, v), across the seams and poles where that map is not one to one.</summary>
internal sealed class SurfaceChart
{
    private readonly CancellationToken _cancellation;

    private readonly double _sideTolerance;

    /// <summary>The map from space to (u, v, height) on a plane.</summary>
    private readonly Transform3 _intoPlane;

    /// <summary>The distance of the surface from that plane; null if it is none.</summary>
    private readonly double? _planeDeviation;

    /// <param name="surface">The surface.</param>
    /// <param name="tolerance">The distance in space that a projection is to keep to.</param>
    /// <param name="sideTolerance">The distance within which the surface is taken to be closed, or a side of it to be a point.</param>
    /// <param name="cancellation">Stops the search for feet.</param>
    public SurfaceChart(NurbsSurface surface, double tolerance, double sideTolerance, CancellationToken cancellation = default)
    {
        Surface = surface;
        _cancellation = cancellation;
        if (AffinePlane.Of(surface, tolerance / 2) is { } plane && plane.Value.TryInvert(out _intoPlane))
        {
            _planeDeviation = plane.Deviation;
        }

        _sideTolerance = IsPlane ? 0 : sideTolerance;
    }

    public NurbsSurface Surface { get; }

    /// <summary>The analytic patch of which the surface is the NURBS form, if that is known. Its feet need no search.</summary>
    public RevolvedPatch? Patch { get; init; }

    /// <summary>Whether the map from (u, v) into space is affine.</summary>
    public bool IsPlane => _planeDeviation is not null;

    public SurfaceSides Sides => field ??= new SurfaceSides(Surface, _sideTolerance);

    /// <summary>The directions in which the surface is closed.</summary>
    public SurfaceDirection[] Seams => IsPlane ? [] : Sides.ClosedDirections;

    /// <summary>The sides that are poles, those of fixed u first; none on a plane, however narrow it is.</summary>
    private DomainSide[] Poles => field ??= Array.Exists(Sides.All, side => side.IsPole)
        ? Array.FindAll([Sides.All[3], Sides.All[1], Sides.All[0], Sides.All[2]], side => side.IsPole)
        : [];

    /// <summary>The exact pcurve of a curve over a plane; null on any other surface, or if the curve leaves the domain.</summary>
    public ProjectedPiece? OnPlane(NurbsCurve curve)
    {
        if (_planeDeviation is not double deviation)
        {
            return null;
        }

        Point3[] points = new Point3[curve.Net.Points.Length];
        double height = 0;
        for (int i = 0; i < points.Length; i++)
        {
            Point3 local = _intoPlane.Apply(curve.Net.Points[i]);
            points[i] = local with { Z = 0 };
            height = Math.Max(height, Math.Abs(local.Z));
        }

        NurbsCurve pcurve = new(curve.Knots, ControlNet.Checked(points, curve.Net.Weights));
        return AffinePlane.Holds(Surface, pcurve) ? new ProjectedPiece(curve, pcurve, deviation, height) : null;
    }

    public DomainSide? PoleNear(Point3 point, double distance)
    {
        foreach (DomainSide pole in Poles)
        {
            if (pole.Centre.DistanceTo(point) <= distance + pole.Size)
            {
                return pole;
            }
        }

        return null;
    }

    /// <summary>The distance in space from a point of the surface to the seam of a direction.</summary>
    public double DistanceFromSeam(Uv uv, SurfaceDirection direction) =>
        Surface.PointAt(uv).DistanceTo(Surface.PointAt(uv.With(direction, Surface.DomainAlong(direction).Start)));

    /// <summary>A point moved by whole periods to lie nearest to another. It may then be outside the domain.</summary>
    public Uv Unwrap(Uv uv, Uv near)
    {
        foreach (SurfaceDirection direction in Seams)
        {
            double period = Surface.DomainAlong(direction).Length;
            double periods = Math.Round((near[direction] - uv[direction]) / period);
            uv = uv.With(direction, uv[direction] + (period * periods));
        }

        return uv;
    }

    /// <summary>The foot of a point, anywhere on the surface.</summary>
    public SurfacePoint Foot(Point3 point)
    {
        if (Patch is null)
        {
            return Surface.ClosestPoint(point);
        }

        Uv uv = Patch.FootOf(point);
        Point3 foot = Surface.PointAt(uv);
        return new SurfacePoint(uv.U, uv.V, foot, foot.DistanceTo(point));
    }

    /// <summary>The foot of a point, found from a seed. The whole surface is searched only if that is further than expected.</summary>
    public SurfacePoint Foot(Point3 point, Uv seed, double expectedDistance, double slack)
    {
        _cancellation.ThrowIfCancellationRequested();
        if (Patch is not null)
        {
            return Foot(point);
        }

        SurfacePoint local = FootNear(point, Surface.Domain.Clamp(seed));
        foreach (SurfaceDirection direction in Seams)
        {
            // A descent stops at a seam, and may go on from its other side.
            Interval domain = Surface.DomainAlong(direction);
            Uv reached = new(local.U, local.V);
            if (reached[direction] == domain.Start || reached[direction] == domain.End)
            {
                double otherSide = reached[direction] == domain.Start ? domain.End : domain.Start;
                SurfacePoint beyond = FootNear(point, reached.With(direction, otherSide));
                local = beyond.Distance < local.Distance ? beyond : local;
            }
        }

        if (local.Distance <= expectedDistance + slack)
        {
            return local;
        }

        SurfacePoint global = Surface.ClosestPoint(point);
        return global.Distance < local.Distance - slack ? global : local;
    }

    private SurfacePoint FootNear(Point3 point, Uv seed) => Surface.ClosestPointNear(point, seed.U, seed.V);
}
