namespace CadSplines.Meshing;

/// <summary>A metric tensor on the grid: the squared length of a step (x, y) is XX x² + 2 XY x y + YY y².</summary>
internal readonly record struct Metric(double XX, double XY, double YY)
{
    /// <summary>Points that are cocircular to this fraction of the determinant's terms are left alone, or flips could cycle.</summary>
    private const double RelativeInCircleTolerance = 1e-7;

    public static Metric Euclidean => new(1, 0, 1);

    public double Determinant => (XX * YY) - (XY * XY);

    public static Metric operator +(Metric a, Metric b) => new(a.XX + b.XX, a.XY + b.XY, a.YY + b.YY);

    public static Metric operator *(double factor, Metric a) => new(factor * a.XX, factor * a.XY, factor * a.YY);

    /// <summary>Lengths under the linear map that takes the two unit steps to these vectors.</summary>
    public static Metric Of(Vec3 x, Vec3 y) => new(x.LengthSquared, x.Dot(y), y.LengthSquared);

    /// <summary>Whether d is clearly inside the circumcircle of the anticlockwise triangle a b c.</summary>
    /// <remarks>It need not be exact: the shapes of triangles depend on it, but never their validity.</remarks>
    public bool InCircle(GridPoint a, GridPoint b, GridPoint c, GridPoint d)
    {
        double first = DistanceSquared(d, a) * GridPoint.Orientation(d, b, c);
        double second = DistanceSquared(d, b) * GridPoint.Orientation(d, c, a);
        double third = DistanceSquared(d, c) * GridPoint.Orientation(d, a, b);
        return first + second + third > RelativeInCircleTolerance * (Math.Abs(first) + Math.Abs(second) + Math.Abs(third));
    }

    private double DistanceSquared(GridPoint from, GridPoint to)
    {
        double x = to.X - from.X, y = to.Y - from.Y;
        return (XX * x * x) + (2 * XY * x * y) + (YY * y * y);
    }
}
