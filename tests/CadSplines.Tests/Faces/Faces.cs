namespace CadSplines.Tests;

/// <summary>Faces whose answers are known.</summary>
internal static class Faces
{
    /// <summary>The square from -5 to 5 in the XY plane, with (u, v) = (x, y).</summary>
    public static NurbsSurface Sheet { get; } = NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(-5, 5), new(-5, 5));

    /// <summary>z = x² + y² over the square from -2 to 2, with (u, v) = (x, y), and knots that the loops must cross.</summary>
    public static NurbsSurface Bowl { get; } = MakeBowl();

    public static NurbsCurve Circle(double u, double v, double radius) => NurbsCurve.Circle(new Point3(u, v, 0), Vec3.UnitZ, radius);

    public static TrimLoop Disc(double u, double v, double radius) => new(Circle(u, v, radius));

    public static NurbsCurve Line(double u0, double v0, double u1, double v1) => NurbsCurve.Line(new(u0, v0, 0), new(u1, v1, 0));

    /// <summary>One curve through points of the plane z = 0, given as u, v, u, v and so on.</summary>
    public static NurbsCurve Polyline(params double[] uv) =>
        NurbsCurve.Polyline([.. uv.Chunk(2).Select(at => new Point3(at[0], at[1], 0))]);

    /// <summary>A line from each such point to the next, and from the last to the first.</summary>
    public static NurbsCurve[] Sides(params double[] uv) => Polyline([.. uv, uv[0], uv[1]]).ToBeziers();

    public static TrimLoop Polygon(params double[] uv) => new(Sides(uv));

    /// <summary>An ellipse that is cut out of the middle of any surface's domain, with a small hole.</summary>
    public static TrimmedSurface Oval(NurbsSurface surface)
    {
        (Interval u, Interval v) = (surface.DomainU, surface.DomainV);
        return new(surface, Loop(0.5, 0.45), [Loop(0.6, 0.15)]);

        TrimLoop Loop(double at, double size) => new(NurbsCurve.Ellipse(
            new Point3(u.At(at), v.At(at), 0), new Vec3(size * u.Length, 0, 0), new Vec3(0, size * v.Length, 0)));
    }

    /// <summary>Points of an <see cref="Oval"/> face: on a grid that has the knot lines, and round both loops.</summary>
    public static IEnumerable<Point3> PointsOfOval(NurbsSurface surface, int count)
    {
        IEnumerable<Point2> grid =
            from u in Fractions(surface.KnotsU)
            from v in Fractions(surface.KnotsV)
            let at = new Point2(u, v)
            where at.DistanceTo(new Point2(0.5, 0.5)) < 0.45 && at.DistanceTo(new Point2(0.6, 0.6)) > 0.15
            select at;
        return grid.Concat(Ring(0.5, 0.45)).Concat(Ring(0.6, 0.15))
            .Select(at => surface.PointAt(surface.DomainU.At(at.X), surface.DomainV.At(at.Y)));

        double[] Fractions(KnotVector knots) =>
            [.. Shapes.Parameters(Interval.Unit, count), .. knots.Breaks().Select(knots.Domain.FractionOf)];

        IEnumerable<Point2> Ring(double centre, double radius) => Shapes.Parameters(new Interval(0, 2 * Math.PI), 20 * count)
            .Select(angle => new Point2(centre + (radius * Math.Cos(angle)), centre + (radius * Math.Sin(angle))));
    }

    private static NurbsSurface MakeBowl()
    {
        double[] line = [-2, 0, 2], square = [4, -4, 4];
        KnotVector knots = new(2, [-2, -2, -2, 2, 2, 2]);
        Point3[] points = [.. Enumerable.Range(0, 9).Select(k => new Point3(line[k / 3], line[k % 3], square[k / 3] + square[k % 3]))];
        return new NurbsSurface(knots, knots, points).Refine(SurfaceDirection.U, [-0.7, 0.1, 1]).Refine(SurfaceDirection.V, [-0.2, 0.6]);
    }
}
