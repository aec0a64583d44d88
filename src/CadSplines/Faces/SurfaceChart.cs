namespace CadSplines;

/// <summary>
/// Where a surface's (u, v) is not one to one: its seams, where opposite sides meet, and its poles, where a side is a point.
/// </summary>
internal sealed class SurfaceChart
{
    /// <summary>A coarse tolerance must not close a slit or a small hole that is really there.</summary>
    private const double WidestGap = 1e-4;

    private readonly Pole[] _poles;
    private readonly CancellationToken _cancellation;

    public SurfaceChart(NurbsSurface surface, double tolerance, CancellationToken cancellation = default)
    {
        double gap = Math.Max(surface.Net.DefaultTolerance, Math.Min(tolerance / 2, WidestGap * surface.Net.Box.Diagonal));
        (Surface, _cancellation) = (surface, cancellation);
        Plane = AffinePlane.Of(surface, tolerance / 2);
        Seams = [.. SurfaceDirections.Both.Where(axis => Plane is null && surface.IsClosedWithin(axis, gap))];
        _poles =
        [
            .. from axis in SurfaceDirections.Both
               where Plane is null
               from level in new[] { surface.DomainAlong(axis).Start, surface.DomainAlong(axis).End }
               let side = surface.Isocurve(axis, level).Net.Box
               where side.Diagonal <= gap
               select new Pole(axis, level, side.Centre, side.Diagonal),
        ];
    }

    public NurbsSurface Surface { get; }

    /// <summary>The map from (u, v) into space, if it is affine.</summary>
    public Approximation<Transform3>? Plane { get; }

    /// <summary>The directions in which the surface is closed.</summary>
    public SurfaceDirection[] Seams { get; }

    /// <summary>Whether a side of the domain is a real border of the surface: neither a seam nor a pole.</summary>
    public bool IsOpen(SurfaceDirection axis, double level) =>
        !Seams.Contains(axis) && !_poles.Any(pole => pole.FixedDirection == axis && pole.Level == level);

    public Pole? PoleNear(Point3 point, double distance)
    {
        foreach (Pole pole in _poles)
        {
            if (pole.Point.DistanceTo(point) <= distance + pole.Size)
            {
                return pole;
            }
        }

        return null;
    }

    /// <summary>The distance in space from the point at some parameters to the seam of a direction.</summary>
    public double OffSeam(Point3 parameters, SurfaceDirection axis) =>
        Surface.Lift(parameters).DistanceTo(Surface.Lift(parameters.With(axis, Surface.DomainAlong(axis).Start)));

    /// <summary>The parameters moved by whole periods to lie nearest to others. They may then be outside the domain.</summary>
    public Point3 Unwrap(Point3 parameters, Point3 near)
    {
        foreach (SurfaceDirection axis in Seams)
        {
            double period = Surface.DomainAlong(axis).Length, own = parameters.Along(axis);
            parameters = parameters.With(axis, own + (period * Math.Round((near.Along(axis) - own) / period)));
        }

        return parameters;
    }

    /// <summary>The foot of a point, found from a seed. The whole surface is searched only if that is further than expected.</summary>
    public SurfacePoint Foot(Point3 point, Point3 seed, double expected, double slack)
    {
        _cancellation.ThrowIfCancellationRequested();
        seed = Surface.IntoDomain(seed);
        SurfacePoint foot = Surface.ClosestPointNear(point, seed.X, seed.Y);
        foreach (SurfaceDirection axis in Seams)
        {
            // A descent stops at a seam, and may go on from its other side.
            (Interval domain, Point3 at) = (Surface.DomainAlong(axis), new Point3(foot.U, foot.V, 0));
            if (at.Along(axis) == domain.Start || at.Along(axis) == domain.End)
            {
                at = at.With(axis, at.Along(axis) == domain.Start ? domain.End : domain.Start);
                foot = Surface.ClosestPointNear(point, at.X, at.Y) is var beyond && beyond.Distance < foot.Distance ? beyond : foot;
            }
        }

        SurfacePoint best = foot.Distance > expected + slack ? Surface.ClosestPoint(point) : foot;
        return best.Distance < foot.Distance - slack ? best : foot;
    }

    /// <summary>A side of the domain, on which one parameter has a fixed level, that is one point in space.</summary>
    public sealed record Pole(SurfaceDirection FixedDirection, double Level, Point3 Point, double Size);
}
