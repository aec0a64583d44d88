using System.Runtime.CompilerServices;

namespace CadSplines.Meshing;

/// <summary>A point of the integer grid to which vertices are snapped, so that every orientation test is exact.</summary>
internal readonly record struct GridPoint(int X, int Y)
{
    /// <summary>Coordinates run from 0 to this. It leaves room for a triangle round them whose area fits in 63 bits.</summary>
    public const int Size = 1 << 29;

    /// <summary>Twice the area of a triangle: positive if it runs anticlockwise, and zero if its corners are collinear.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Orientation(GridPoint a, GridPoint b, GridPoint c) =>
        ((long)(b.X - a.X) * (c.Y - a.Y)) - ((long)(b.Y - a.Y) * (c.X - a.X));

    public double DistanceTo(GridPoint other) => new Vec3(other.X - X, other.Y - Y, 0).Length;

    public static GridPoint Nearest(double x, double y) => new((int)Math.Round(x), (int)Math.Round(y));
}
