namespace CadSplines.Interchange.Svg;

/// <summary>A Bézier curve that runs to and fro on one line, as a plane arch does when seen edge-on.</summary>
internal static class FoldedBezier
{
    /// <summary>The points at which a cubic turns back, in order. None if a control point is further off the line than the slack.</summary>
    public static Point2[] Turns(Point2 start, Point2 first, Point2 second, Point2 end, double slack)
    {
        (Vec3 p, Vec3 q, Vec3 r) = (Offset(first), Offset(second), Offset(end));
        Vec3 longer = p.LengthSquared > q.LengthSquared ? p : q;
        Vec3 longest = longer.LengthSquared > r.LengthSquared ? longer : r;
        if (!longest.TryNormalize(out Vec3 along))
        {
            return [];
        }

        double offLine = Math.Max(p.Cross(along).Length, Math.Max(q.Cross(along).Length, r.Cross(along).Length));
        if (offLine > slack)
        {
            return [];
        }

        // The speed along the line is a parabola, with at most one root on each side of its apex.
        (double a, double b, double c) = (p.Dot(along), (q - p).Dot(along), (r - q).Dot(along));
        double extremum = (a - b) / (a - (2 * b) + c);
        double apex = extremum is > 0 and < 1 ? extremum : 0;
        Interval[] halves = [new(0, apex), new(apex, 1)];
        return [.. halves.Where(half => Speed(half.Start) * Speed(half.End) < 0)
            .Select(half => At(Bracket.Root(Speed, half.Start, half.End)))];

        Vec3 Offset(Point2 point) => new(point.X - start.X, point.Y - start.Y, 0);

        double Speed(double t) => Real.Lerp(Real.Lerp(a, b, t), Real.Lerp(b, c, t), t);

        Point2 At(double t)
        {
            Vec3 offset = (3 * t * (1 - t) * (((1 - t) * p) + (t * q))) + (t * t * t * r);
            return new(start.X + offset.X, start.Y + offset.Y);
        }
    }
}
