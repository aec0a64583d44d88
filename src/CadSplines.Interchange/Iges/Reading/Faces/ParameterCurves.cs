using static CadSplines.SurfaceDirection;

namespace CadSplines.Interchange.Iges;

/// <summary>Takes curves in the (u, v) that IGES gives a surface into those of its NURBS form, or into space.</summary>
internal sealed class ParameterCurves(StatedSurface surface, double tolerance)
{
    private readonly NurbsSurface _nurbs = surface.Nurbs;
    private readonly bool?[] _closed = new bool?[2];

    public bool IsClosed(SurfaceDirection axis) => _closed[(int)axis] ??= _nurbs.IsClosedWithin(axis, tolerance / 2);

    /// <summary>The loop in the turn that the surface has. Open CASCADE counts a meridian from -90 degrees, and IGES from 270.</summary>
    public StatedLoop InTurn(StatedLoop loop)
    {
        if (loop.Pcurves.Count == 0 || !(surface.MapU.IsAngle || surface.MapV.IsAngle))
        {
            return loop;
        }

        Point3 middle = loop.Pcurves.Aggregate(Box3.Empty, (box, curve) => box.Union(curve.Net.Box)).Centre;
        Vec3 turns = new(surface.MapU.TurnsInto(_nurbs.DomainU, middle.X), surface.MapV.TurnsInto(_nurbs.DomainV, middle.Y), 0);
        return turns == Vec3.Zero
            ? loop
            : loop with { Pcurves = [.. loop.Pcurves.Select(curve => curve.Transform(Transform3.Translation(turns)))] };
    }

    /// <summary>The curve in the NURBS parameters, and how far that moves it in space. Only a warp calls for a fit.</summary>
    public Approximation<NurbsCurve> Map(NurbsCurve curve)
    {
        if (surface.KeepsParameters)
        {
            return new(curve, 0);
        }

        (ParameterMap u, ParameterMap v) = (surface.MapU, surface.MapV);
        if (u.Reparameterisation is null && v.Reparameterisation is null)
        {
            Transform3 map = Transform3.FromAxes(new(u.Offset, v.Offset, 0), u.Scale * Vec3.UnitX, v.Scale * Vec3.UnitY, Vec3.UnitZ);
            return new(curve.Transform(map), 0);
        }

        return Straight(curve) ?? CubicFit.Of(
            t => ToNurbs(curve.PointAt(t)), curve.Knots.Breaks(), tolerance, (a, b) => _nurbs.Lift(a).DistanceTo(_nurbs.Lift(b)));
    }

    /// <summary>The curve in space. It may go on round a closed surface, beyond the domain.</summary>
    public Approximation<NurbsCurve> Lift(NurbsCurve curve) => CubicFit.Of(
        t => curve.PointAt(t) is var at ? _nurbs.Lift(new Point3(Round(surface.MapU, at.X, U), Round(surface.MapV, at.Y, V), 0)) : default,
        curve.Knots.Breaks(),
        tolerance);

    private Point3 ToNurbs(Point3 stated) => surface.ToNurbs(Uv.Of(stated)).ToPoint3();

    private double Round(ParameterMap map, double t, SurfaceDirection axis) =>
        IsClosed(axis) ? map.Apply(t, _nurbs.DomainAlong(axis)) : map.Apply(t);

    /// <summary>A curve along u or v stays one under any warp, and so does a polyline whose every side is.</summary>
    private Approximation<NurbsCurve>? Straight(NurbsCurve curve)
    {
        Point3[] corners = Array.ConvertAll(curve.Degree == 1 ? curve.Net.Points : [curve.StartPoint, curve.EndPoint], ToNurbs);
        Box3 hull = new(ToNurbs(curve.Net.Box.Min), ToNurbs(curve.Net.Box.Max));
        bool isStraight = curve.Degree == 1
            ? corners.Skip(1).Zip(corners, (a, b) => IsLevel(a, b, U) || IsLevel(a, b, V)).All(level => level)
            : SurfaceDirections.Both.Any(axis => IsLevel(hull.Min, hull.Max, axis) && SpansHull(axis.Other));
        return isStraight ? new(curve.Degree == 1 ? new NurbsCurve(curve.Knots, corners) : NurbsCurve.Polyline(corners), 0) : null;

        bool SpansHull(SurfaceDirection axis) =>
            Box3.Around(corners) is var ends && IsLevel(ends.Min, hull.Min, axis) && IsLevel(ends.Max, hull.Max, axis);
    }

    private bool IsLevel(Point3 a, Point3 b, SurfaceDirection axis) =>
        Math.Abs(a.Along(axis) - b.Along(axis)) <= 1e-10 * _nurbs.DomainAlong(axis).Length;
}
