namespace CadSplines;

/// <summary>All or part of a circle or an ellipse, run anticlockwise about its normal.</summary>
/// <param name="Centre">The centre.</param>
/// <param name="Normal">The unit normal; exactly ±Z if the curve lies at constant z.</param>
/// <param name="Major">The longer half-axis. A circle's leads to its start.</param>
/// <param name="Radius">The length of that half-axis.</param>
/// <param name="Ratio">The shorter half-axis over the longer; exactly 1 for a circle.</param>
internal sealed record AnalyticArc(Point3 Centre, Vec3 Normal, Vec3 Major, double Radius, double Ratio) : AnalyticCurve
{
    /// <summary>The curve in which the arc was found.</summary>
    public required NurbsCurve Curve { get; init; }

    /// <summary>The curve's own first point, so that neighbours still meet bit for bit.</summary>
    public required Point3 Start { get; init; }

    public required Point3 End { get; init; }

    /// <summary>The angle run through, in the ellipse's parameter; exactly 2π for a whole one.</summary>
    public double Sweep { get; init; }

    public required Rounding Rounding { get; init; }

    /// <summary>An ellipse with equal axes is still an ellipse to the program that drew it.</summary>
    public bool StatedAsEllipse { get; init; }

    public bool IsCircular => Ratio == 1;

    public bool IsWhole => Sweep == UnitArc.FullTurn;

    public Vec3 Minor => Ratio * Normal.Cross(Major);

    /// <summary>The same points, run the other way.</summary>
    public AnalyticArc Reversed() => this with { Normal = Vec3.Zero - Normal, Start = End, End = Start, Curve = Curve.Reverse() };

    public Point3 PointAt(double angle) => Centre + ((Math.Cos(angle) * Major) + (Math.Sin(angle) * Minor));

    /// <summary>The parameter of a point on the curve, from −π to π.</summary>
    public double AngleOf(Point3 point)
    {
        Vec3 offset = (point - Centre) / Radius, x = Major / Radius;
        return Math.Atan2(offset.Dot(Normal.Cross(x)) / Ratio, offset.Dot(x));
    }

    /// <summary>How far a point near the whole ellipse is from it, to first order.</summary>
    public double DistanceTo(Point3 point)
    {
        double angle = AngleOf(point);
        Vec3 offset = point - PointAt(angle);
        if (IsCircular)
        {
            return offset.Length;
        }

        Vec3 tangent = ((Math.Cos(angle) * Minor) - (Math.Sin(angle) * Major)) / Radius;
        return offset.Cross(tangent).Length / tangent.Length;
    }
}
