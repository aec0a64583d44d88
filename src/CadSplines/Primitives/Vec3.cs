using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A direction and a length in space.</summary>
/// <param name="X">The first component.</param>
/// <param name="Y">The second component.</param>
/// <param name="Z">The third component.</param>
public readonly record struct Vec3(double X, double Y, double Z)
{
    /// <summary>Between these a squared length is far from underflow and overflow, and has all its digits.</summary>
    internal const double LeastSafeSquare = 1e-290, LargestSafeSquare = 1e290;

    /// <summary>
    /// A unit vector with a larger component is within about 25 degrees of that axis: too near to project the axis off it.
    /// </summary>
    internal const double NearAxisCosine = 0.9;

    /// <summary>The vector (0, 0, 0).</summary>
    public static Vec3 Zero => default;

    /// <summary>The vector (1, 0, 0).</summary>
    public static Vec3 UnitX => new(1, 0, 0);

    /// <summary>The vector (0, 1, 0).</summary>
    public static Vec3 UnitY => new(0, 1, 0);

    /// <summary>The vector (0, 0, 1).</summary>
    public static Vec3 UnitZ => new(0, 0, 1);

    /// <summary>The Euclidean length.</summary>
    public double Length => Math.Sqrt(LengthSquared);

    /// <summary>The square of the length.</summary>
    public double LengthSquared => Dot(this);

    /// <summary>Whether no component is infinite or NaN.</summary>
    public bool IsFinite => Real.IsFinite(X) && Real.IsFinite(Y) && Real.IsFinite(Z);

    internal double LargestComponent => Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)));

    /// <summary>The length also where its square overflows, as that of a product of two long vectors can.</summary>
    internal double LengthOfAnySize => LengthSquared <= double.MaxValue ? Length : (this / LargestComponent).Length * LargestComponent;

    /// <summary>The sum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator +(Vec3 left, Vec3 right) => new(left.X + right.X, left.Y + right.Y, left.Z + right.Z);

    /// <summary>The difference.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vec3 operator -(Vec3 left, Vec3 right) => new(left.X - right.X, left.Y - right.Y, left.Z - right.Z);

    /// <summary>The opposite vector.</summary>
    public static Vec3 operator -(Vec3 vector) => new(-vector.X, -vector.Y, -vector.Z);

    /// <summary>The vector scaled.</summary>
    public static Vec3 operator *(double factor, Vec3 vector) => new(factor * vector.X, factor * vector.Y, factor * vector.Z);

    /// <summary>The vector scaled.</summary>
    public static Vec3 operator *(Vec3 vector, double factor) => factor * vector;

    /// <summary>The vector divided.</summary>
    public static Vec3 operator /(Vec3 vector, double divisor) => new(vector.X / divisor, vector.Y / divisor, vector.Z / divisor);

    /// <summary>The scalar product.</summary>
    public double Dot(Vec3 other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    /// <summary>The vector product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vec3 Cross(Vec3 other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));

    /// <summary>The angle to another vector, from 0 to π. Accurate near both, where the arc cosine is not.</summary>
    public double AngleTo(Vec3 other) => Math.Atan2(Cross(other).Length, Dot(other));

    /// <summary>The vector of length 1 in the same direction.</summary>
    /// <exception cref="InvalidOperationException">The vector is zero or not finite.</exception>
    public Vec3 Normalized() =>
        TryNormalize(out Vec3 unit) ? unit : throw new InvalidOperationException($"The vector {this} has no direction.");

    /// <summary>Finds the vector of length 1 in the same direction; false if this one is zero or not finite.</summary>
    public bool TryNormalize(out Vec3 unit)
    {
        // Where the square underflows or overflows, scale first.
        Vec3 scaled = LengthSquared is > LeastSafeSquare and < LargestSafeSquare ? this : this / LargestComponent;
        double length = scaled.Length;
        unit = length > 0 ? scaled / length : Zero;
        return length > 0;
    }

    /// <summary>The components in brackets, whatever the culture.</summary>
    public override string ToString() => Invariant($"({X}, {Y}, {Z})");

    /// <summary>A unit vector at right angles to this unit vector: as near to Z as it can be, or X if this is near Z.</summary>
    internal Vec3 AnyPerpendicular()
    {
        Vec3 axis = Math.Abs(Z) < NearAxisCosine ? UnitZ : UnitX;
        return (axis - (Dot(axis) * this)).Normalized();
    }
}
