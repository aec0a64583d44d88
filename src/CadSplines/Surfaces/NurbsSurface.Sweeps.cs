namespace CadSplines;

public sealed partial class NurbsSurface
{
    /// <summary>The surface profile(u) + v direction, for v in [0, 1].</summary>
    /// <exception cref="ArgumentException">The direction is zero or not finite.</exception>
    public static NurbsSurface Extrude(NurbsCurve profile, Vec3 direction)
    {
        Guard.NotNull(profile);
        Guard.Direction(direction);
        return Swept(profile, KnotVector.Bezier(1), [1, 1], point => [point, point + direction]);
    }

    /// <summary>The exact surface of a profile turned right-handedly about an axis. The profile's parameter is u, and v turns.</summary>
    /// <remarks>
    /// The profile stands at angle 0, and need not be planar. The angles become v as in <see cref="NurbsCurve.EllipticArc"/>.
    /// A full turn closes exactly, and a control point on the axis, to rounding, becomes an exact pole.
    /// </remarks>
    /// <exception cref="ArgumentException">The axis is zero, the sweep is 0 or beyond ±2π, or a number is not finite.</exception>
    public static NurbsSurface Revolve(NurbsCurve profile, Point3 origin, Vec3 axis, double startAngle = 0, double sweep = 2 * Math.PI)
    {
        double roundOff = Guard.NotNull(profile).Net.Resolution
            + (32 * Real.Epsilon * (Guard.Finite(origin) - Point3.Origin).LargestComponent);
        axis = Guard.Direction(axis);
        UnitArc arc = new(startAngle, sweep);
        return Swept(profile, arc.Knots, arc.Weights, point =>
        {
            Vec3 across = axis.Cross(point - origin);
            if (across.Length <= roundOff)
            {
                across = Vec3.Zero;
            }

            Vec3 outwards = across.Cross(axis);

            // Measured from the point, so that the profile is kept bit for bit at angle 0.
            return Array.ConvertAll(arc.Points, turn => point + (((turn.X - 1) * outwards) + (turn.Y * across)));
        });
    }

    /// <summary>The surface in which each control point of a profile follows a path, all on the same knots and weights.</summary>
    private static NurbsSurface Swept(NurbsCurve profile, KnotVector knots, double[] weights, Func<Point3, Point3[]> pathOf) => new(
        profile.Knots,
        knots,
        ControlNet.Checked(
            [.. profile.Net.Points.SelectMany(pathOf)],
            [.. profile.Net.Points.SelectMany((_, i) => weights.Select(weight => weight * profile.Net.WeightAt(i)))]));
}
