namespace CadSplines;

/// <summary>How closely a spline must follow a circle to count as one.</summary>
/// <remarks>
/// Any shallow bend is close to some huge circle: a parabola that turns by θ comes within r θ⁴ / 1024 of it. So a spline is taken for
/// an arc only if it does clearly better than that.
/// </remarks>
internal static class ArcEvidence
{
    private const double QuarterOfParabola = 1.0 / 4096;

    /// <summary>The largest deviation that still shows an arc of a radius and an angle.</summary>
    public static double LargestDeviation(double radius, double sweep) => QuarterOfParabola * radius * (sweep * sweep) * (sweep * sweep);

    /// <summary>The largest that still shows each circle of a surface, over the part that some points of it cover.</summary>
    public static double LargestDeviation(AnalyticSurface surface, Point3[] points)
    {
        Frame frame = surface.Frame;
        return surface switch
        {
            AnalyticCylinder => RoundAxis(),
            AnalyticCone cone => Math.Cos(cone.HalfAngle) * RoundAxis(),
            AnalyticSphere sphere => LargestDeviation(sphere.Radius, Spread(sphere.NormalNear)),
            AnalyticTorus torus => Math.Min(RoundAxis(), LargestDeviation(torus.MinorRadius, Spread(RoundTube))),
            _ => double.PositiveInfinity,
        };

        double RoundAxis() => LargestDeviation(points.Max(frame.RadiusOf), Spread(frame.Towards));

        Vec3 RoundTube(Point3 point)
        {
            double angle = surface.ParametersOf(point).V;
            return new Vec3(Math.Cos(angle), Math.Sin(angle), 0);
        }

        // The direction that is farthest from any one is at an end of their range.
        double Spread(Func<Point3, Vec3> directionAt)
        {
            Vec3[] directions = [.. points.Select(directionAt)];
            Vec3 outermost = directions.Aggregate((best, next) => next.Dot(directions[0]) < best.Dot(directions[0]) ? next : best);
            return directions.Max(outermost.AngleTo);
        }
    }
}
