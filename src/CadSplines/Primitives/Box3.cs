using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>A box with its sides along the axes.</summary>
/// <param name="Min">The corner with the least coordinates.</param>
/// <param name="Max">The corner with the greatest coordinates.</param>
public readonly record struct Box3(Point3 Min, Point3 Max)
{
    /// <summary>The box that holds nothing, from which unions start.</summary>
    public static Box3 Empty => new(
        new Point3(double.PositiveInfinity, double.PositiveInfinity, double.PositiveInfinity),
        new Point3(double.NegativeInfinity, double.NegativeInfinity, double.NegativeInfinity));

    /// <summary>Whether the box holds no point.</summary>
    public bool IsEmpty => !(Min.X <= Max.X && Min.Y <= Max.Y && Min.Z <= Max.Z);

    /// <summary>The distance between opposite corners; 0 if empty.</summary>
    public double Diagonal => IsEmpty ? 0 : Min.DistanceTo(Max);

    /// <summary>The middle; the origin if empty.</summary>
    public Point3 Centre => IsEmpty ? Point3.Origin : Point3.Lerp(Min, Max, 0.5);

    /// <summary>The largest coordinate of any point in the box, without its sign; 0 if it is empty.</summary>
    internal double LargestCoordinate =>
        IsEmpty ? 0 : Math.Max((Min - Point3.Origin).LargestComponent, (Max - Point3.Origin).LargestComponent);

    /// <summary>0, 1 or 2 for x, y or z.</summary>
    internal int LongestAxis
    {
        get
        {
            Vec3 size = Max - Min;
            if (size.X >= size.Y && size.X >= size.Z)
            {
                return 0;
            }

            return size.Y >= size.Z ? 1 : 2;
        }
    }

    /// <summary>The smallest box that holds some points.</summary>
    [MethodImpl(Compile.Optimised)]
    public static Box3 Around(ReadOnlySpan<Point3> points)
    {
        (Point3 min, Point3 max) = Empty;
        foreach (ref readonly Point3 point in points)
        {
            min = Least(min, point);
            max = Greatest(max, point);
        }

        return new Box3(min, max);
    }

    /// <summary>The smallest box that holds this one and a point.</summary>
    public Box3 Union(Point3 point) => new(Least(Min, point), Greatest(Max, point));

    /// <summary>The smallest box that holds this one and another.</summary>
    public Box3 Union(Box3 other) => new(Least(Min, other.Min), Greatest(Max, other.Max));

    /// <summary>The box with every side moved outwards.</summary>
    public Box3 Inflate(double margin) => new(Min - new Vec3(margin, margin, margin), Max + new Vec3(margin, margin, margin));

    /// <summary>Whether a point lies inside or on the box.</summary>
    public bool Contains(Point3 point) => IsBelow(Min, point) && IsBelow(point, Max);

    /// <summary>Whether the boxes share a point.</summary>
    public bool Intersects(Box3 other) => IsBelow(Min, other.Max) && IsBelow(other.Min, Max);

    /// <summary>The distance to a point; 0 inside.</summary>
    public double DistanceTo(Point3 point) => Least(Greatest(point, Min), Max).DistanceTo(point);

    /// <summary>The two corners, whatever the culture.</summary>
    public override string ToString() => IsEmpty ? "empty" : $"{Min} to {Max}";

    internal static Box3 Enclosing(IEnumerable<Box3> boxes)
    {
        Box3 all = Empty;
        foreach (Box3 box in boxes)
        {
            all = all.Union(box);
        }

        return all;
    }

    internal static Box3 Enclosing(IEnumerable<Point3> points) => points.Aggregate(Empty, (all, point) => all.Union(point));

    private static bool IsBelow(Point3 a, Point3 b) => a.X <= b.X && a.Y <= b.Y && a.Z <= b.Z;

    // Plain comparisons, since Math.Min and Math.Max spend most of their time on NaN and signed zeros.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Point3 Least(Point3 a, Point3 b) => new(b.X < a.X ? b.X : a.X, b.Y < a.Y ? b.Y : a.Y, b.Z < a.Z ? b.Z : a.Z);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Point3 Greatest(Point3 a, Point3 b) => new(b.X > a.X ? b.X : a.X, b.Y > a.Y ? b.Y : a.Y, b.Z > a.Z ? b.Z : a.Z);
}
