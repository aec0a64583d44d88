using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A position in space.</summary>
/// <param name="X">The first coordinate.</param>
/// <param name="Y">The second coordinate.</param>
/// <param name="Z">The third coordinate.</param>
public readonly record struct Point3(double X, double Y, double Z)
{
    /// <summary>The point (0, 0, 0).</summary>
    public static Point3 Origin => default;

    /// <summary>Whether no coordinate is infinite or NaN.</summary>
    public bool IsFinite => Real.IsFinite(X) && Real.IsFinite(Y) && Real.IsFinite(Z);

    /// <summary>The vector from <paramref name="from"/> to <paramref name="to"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Point3 to, Point3 from) => new(to.X - from.X, to.Y - from.Y, to.Z - from.Z);

    /// <summary>The point moved along a vector.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 operator +(Point3 point, Vec3 move) => new(point.X + move.X, point.Y + move.Y, point.Z + move.Z);

    /// <summary>The point moved against a vector.</summary>
    public static Point3 operator -(Point3 point, Vec3 move) => new(point.X - move.X, point.Y - move.Y, point.Z - move.Z);

    /// <summary>The point at a fraction of the way between two others; exact at 0 and 1.</summary>
    public static Point3 Lerp(Point3 from, Point3 to, double fraction) =>
        new(Real.Lerp(from.X, to.X, fraction), Real.Lerp(from.Y, to.Y, fraction), Real.Lerp(from.Z, to.Z, fraction));

    /// <summary>The distance to another point.</summary>
    public double DistanceTo(Point3 other) => (other - this).Length;

    /// <summary>The coordinates in brackets, whatever the culture.</summary>
    public override string ToString() => Invariant($"({X}, {Y}, {Z})");

    /// <summary>X, Y or Z for 0, 1 or 2.</summary>
    internal double Coordinate(int axis) => axis switch { 0 => X, 1 => Y, _ => Z };
}
