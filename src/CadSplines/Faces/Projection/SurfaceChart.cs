namespace CadSplines;

/// <summary>Takes points in space to a surface's (u, v), across the seams and poles where that map is not one to one.</summary>
internal sealed class SurfaceChart
{
    private readonly CancellationToken _cancellation;

    /// <summary>The sides that are poles, those of fixed u first; none on a plane, however narrow it is.</summary>
    private readonly DomainSide[] _poles;

    /// <param name="surface">The surface.</param>
    /// <param name="tolerance">The distance in space that a projection is to keep to.</param>
    /// <param name="sideTolerance">The distance within which the surface is taken to be closed, or a side of it to be a point.</param>
    /// <param name="cancellation">Stops the search for feet.</param>
    public SurfaceChart(NurbsSurface surface, double tolerance, double sideTolerance, CancellationToken cancellation = default)
    {
        Surface = surface;
        _cancellation = cancellation;
        Plane = AffinePlane.Of(surface, tolerance / 2);
        Sides = new SurfaceSides(surface, Plane is null ? sideTolerance : 0);
        _poles = [.. Sides.All.Where(side => side.IsPole).OrderBy(side => side.FixedDirection).ThenBy(side => side.Level)];
    }

    public NurbsSurface Surface { get; }

    /// <summary>The map from (u, v) into space, if it is affine.</summary>
    public Approximation<Transform3>? Plane { get; }

    public SurfaceSides Sides { get; }

    /// <summary>The directions in which the surface is closed.</summary>
    public SurfaceDirection[] Seams => Sides.ClosedDirections;

    public DomainSide? PoleNear(Point3 point, double distance)
    {
        foreach (DomainSide pole in _poles)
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

    /// <summary>The foot of a point, found from a seed. The whole surface is searched only if that is further than expected.</summary>
    public SurfacePoint Foot(Point3 point, Uv seed, double expectedDistance, double slack)
    {
        _cancellation.ThrowIfCancellationRequested();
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
