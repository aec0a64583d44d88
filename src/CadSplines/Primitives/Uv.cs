namespace CadSplines;

/// <summary>A point of a surface's parameter plane, or the step between two such points.</summary>
/// <remarks>The public API states pcurves as curves of points (u, v, 0). Inside, this type keeps them apart from points in space.</remarks>
internal readonly record struct Uv(double U, double V)
{
    public double this[SurfaceDirection direction] => direction == SurfaceDirection.U ? U : V;

    public static Uv operator +(Uv a, Uv b) => new(a.U + b.U, a.V + b.V);

    public static Uv operator -(Uv a, Uv b) => new(a.U - b.U, a.V - b.V);

    public static Uv operator *(double factor, Uv step) => new(factor * step.U, factor * step.V);

    /// <summary>A point of a pcurve.</summary>
    public static Uv Of(Point3 point) => new(point.X, point.Y);

    /// <summary>A derivative of a pcurve.</summary>
    public static Uv Of(Vec3 derivative) => new(derivative.X, derivative.Y);

    /// <summary>The point that has one value in the given direction and another in the other direction.</summary>
    public static Uv At(SurfaceDirection direction, double value, double otherValue) =>
        direction == SurfaceDirection.U ? new(value, otherValue) : new(otherValue, value);

    /// <summary>The point at a fraction of the way between two others; exact at 0 and 1.</summary>
    public static Uv Lerp(Uv from, Uv to, double fraction) => new(Real.Lerp(from.U, to.U, fraction), Real.Lerp(from.V, to.V, fraction));

    public Uv With(SurfaceDirection direction, double value) => direction == SurfaceDirection.U ? new(value, V) : new(U, value);

    /// <summary>The signed area of the parallelogram of two steps: positive if the other is to the left.</summary>
    public double Cross(Uv other) => (U * other.V) - (V * other.U);

    public double DistanceTo(Uv other) => ToPoint3().DistanceTo(other.ToPoint3());

    /// <summary>As a point of a pcurve: (u, v, 0).</summary>
    public Point3 ToPoint3() => new(U, V, 0);

    public Point2 ToPoint2() => new(U, V);

    public override string ToString() => Invariant($"({U}, {V})");
}
