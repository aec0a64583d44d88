namespace CadSplines;

/// <summary>An unbounded plane.</summary>
public readonly record struct Plane
{
    /// <summary>Makes the plane through a point. The normal may have any length but 0.</summary>
    /// <exception cref="ArgumentException">The normal is zero, or a coordinate is not finite.</exception>
    public Plane(Point3 origin, Vec3 normal)
    {
        Origin = Guard.Finite(origin);
        Normal = Guard.Direction(normal);
    }

    /// <summary>The plane z = 0.</summary>
    public static Plane XY => new(Point3.Origin, Vec3.UnitZ);

    /// <summary>A point of the plane.</summary>
    public Point3 Origin { get; }

    /// <summary>The unit normal.</summary>
    public Vec3 Normal { get; }

    /// <summary>A point's height above the plane; negative on the side away from the normal.</summary>
    public double SignedDistanceTo(Point3 point) => (point - Origin).Dot(Normal);

    /// <summary>The plane through the first point and the two that span the largest triangle with it, found greedily.</summary>
    /// <remarks>The normal's largest component is positive. Points within the tolerance of a line get the most level plane.</remarks>
    internal static Plane Spanning(ReadOnlySpan<Point3> points, double tolerance)
    {
        Point3 origin = points[0];
        if (!LongestOffset(points, Vec3.Zero).TryNormalize(out Vec3 along))
        {
            return new Plane(origin, Vec3.UnitZ);
        }

        Vec3 across = LongestOffset(points, along);
        Vec3 normal = across.Length > tolerance && along.Cross(across).TryNormalize(out Vec3 unit) ? unit : along.AnyPerpendicular();
        bool positive = Math.Max(normal.X, Math.Max(normal.Y, normal.Z)) == normal.LargestComponent;

        // Adding to zero turns a component of -0 into 0.
        return new Plane(origin, positive ? normal + Vec3.Zero : Vec3.Zero - normal);
    }

    private static Vec3 LongestOffset(ReadOnlySpan<Point3> points, Vec3 ignored)
    {
        Vec3 longest = Vec3.Zero;
        foreach (Point3 point in points)
        {
            Vec3 offset = point - points[0];
            offset -= offset.Dot(ignored) * ignored;
            longest = offset.LengthSquared > longest.LengthSquared ? offset : longest;
        }

        return longest;
    }
}
