using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>Takes pcurves from the (u, v) that a file states for a surface into those of its NURBS form, or into space.</summary>
/// <param name="surface">The surface, bounded.</param>
/// <param name="tolerance">The distance in space to which curves are fitted.</param>
internal sealed class PcurveMap(StatedSurface surface, double tolerance)
{
    /// <summary>Parameters within this fraction of the domain are equal. It is above the round-off of converting an angle.</summary>
    private const double RelativeRoundOff = 1e-10;

    /// <summary>More than the thread of any screw. The work of following a pcurve round its surface grows with its turns.</summary>
    private const int MaxTurns = 500;

    private const int PartsPerTurn = 2;

    private readonly NurbsSurface _nurbs = surface.Nurbs;

    public StatedSurface Surface => surface;

    /// <summary>The seams and poles of the NURBS form. Most faces are built without asking.</summary>
    public SurfaceSides Sides => field ??= new SurfaceSides(_nurbs);

    /// <summary>
    /// The loop with its angles moved by whole turns into the surface's range. Writers count them from different starts: Open CASCADE
    /// gives a meridian from -90 degrees, on a surface that it states from 270.
    /// </summary>
    public StatedLoop MoveByWholeTurns(StatedLoop loop)
    {
        if (loop.Pcurves.Count == 0 || !(surface.MapU.IsAngle || surface.MapV.IsAngle))
        {
            return loop;
        }

        Uv middle = Pcurves.HullOf(loop.Pcurves).Centre;
        Vec3 turns = new(surface.MapU.TurnsInto(_nurbs.DomainU, middle.U), surface.MapV.TurnsInto(_nurbs.DomainV, middle.V), 0);
        return turns == Vec3.Zero
            ? loop
            : loop with { Pcurves = [.. loop.Pcurves.Select(pcurve => pcurve.Transform(Transform3.Translation(turns)))] };
    }

    /// <summary>The pcurve in the NURBS parameters, and how far that moves it in space. Only a reparameterisation needs a fit.</summary>
    public Approximation<NurbsCurve> ToNurbs(NurbsCurve pcurve)
    {
        if (surface.KeepsParameters)
        {
            return new(pcurve, 0);
        }

        ParameterMap u = surface.MapU, v = surface.MapV;
        if (u.Reparameterisation is null && v.Reparameterisation is null)
        {
            Transform3 map = Transform3.FromAxes(new(u.Offset, v.Offset, 0), u.Scale * Vec3.UnitX, v.Scale * Vec3.UnitY, Vec3.UnitZ);
            return new(pcurve.Transform(map), 0);
        }

        NurbsCurve? exact = pcurve.Degree == 1 ? AsIsoparametricPolyline(pcurve) : AsIsoparametricLine(pcurve);
        return exact is null
            ? Pcurves.Fit(t => surface.ToNurbs(pcurve.UvAt(t)), pcurve.Knots.Breaks(), _nurbs, tolerance)
            : new(exact, 0);
    }

    /// <summary>The pcurve's image in space. It may go on round a closed surface, beyond the domain.</summary>
    public Approximation<NurbsCurve> ToSpaceCurve(NurbsCurve pcurve)
    {
        UvBox hull = pcurve.UvHull;
        double turns = Math.Max(Turns(surface.MapU, U), Turns(surface.MapV, V));
        if (turns > MaxTurns)
        {
            throw GeometryRefusal.Invalid(Invariant($"A pcurve goes {turns:G3} times round its surface; expected at most {MaxTurns}."));
        }

        // Samples that are whole turns apart would take a helix for a straight line.
        int parts = turns > 2 ? (int)Math.Ceiling(PartsPerTurn * turns) : 1;
        IEnumerable<double> cuts = Enumerable.Range(1, parts - 1).Select(i => pcurve.Domain.At((double)i / parts));
        return CubicFit.Of(t => PointAt(pcurve.UvAt(t)), pcurve.Knots.Breaks().Union(cuts).OrderBy(t => t), tolerance);

        double Turns(ParameterMap map, SurfaceDirection direction) =>
            Sides.IsClosed(direction) ? Math.Abs(map.Scale) * hull[direction].Length / _nurbs.DomainAlong(direction).Length : 0;

        Point3 PointAt(Uv stated) => _nurbs.PointAt(new Uv(Wrapped(surface.MapU, stated.U, U), Wrapped(surface.MapV, stated.V, V)));

        double Wrapped(ParameterMap map, double t, SurfaceDirection direction) =>
            Sides.IsClosed(direction) ? map.Apply(t, _nurbs.DomainAlong(direction)) : map.Apply(t);
    }

    /// <summary>A polyline whose every side runs along u or v stays one under any reparameterisation. Null for any other.</summary>
    private NurbsCurve? AsIsoparametricPolyline(NurbsCurve polyline)
    {
        Uv[] corners = Array.ConvertAll(polyline.Net.Points, point => surface.ToNurbs(Uv.Of(point)));
        bool isIsoparametric = corners.Skip(1).Select((end, i) => Agree(corners[i], end, U) || Agree(corners[i], end, V)).All(side => side);
        return isIsoparametric ? new NurbsCurve(polyline.Knots, Array.ConvertAll(corners, corner => corner.ToPoint3())) : null;
    }

    /// <summary>A curve of any degree that runs along u or v from one end to the other becomes a line. Null for any other.</summary>
    private NurbsCurve? AsIsoparametricLine(NurbsCurve pcurve)
    {
        Uv start = surface.ToNurbs(pcurve.StartUv), end = surface.ToNurbs(pcurve.EndUv);
        Uv least = surface.ToNurbs(pcurve.UvHull.Min), greatest = surface.ToNurbs(pcurve.UvHull.Max);
        UvBox ends = UvBox.Around([start, end]);
        bool isLine = SurfaceDirections.Both.Any(direction => Agree(least, greatest, direction) && StaysBetweenEnds(direction.Other));
        return isLine ? NurbsCurve.Polyline([start.ToPoint3(), end.ToPoint3()]) : null;

        bool StaysBetweenEnds(SurfaceDirection direction) => Agree(ends.Min, least, direction) && Agree(ends.Max, greatest, direction);
    }

    private bool Agree(Uv first, Uv second, SurfaceDirection direction) =>
        Math.Abs(first[direction] - second[direction]) <= RelativeRoundOff * _nurbs.DomainAlong(direction).Length;
}
