namespace CadSplines;

/// <summary>A rectangle of a surface's parameter plane.</summary>
internal readonly record struct UvBox(Interval U, Interval V)
{
    /// <summary>The rectangle that holds nothing, from which unions start.</summary>
    public static UvBox Empty => Of(Box3.Empty);

    public bool IsEmpty => !(U.Start <= U.End && V.Start <= V.End);

    public Uv Min => new(U.Start, V.Start);

    public Uv Max => new(U.End, V.End);

    public Uv Centre => new(U.Middle, V.Middle);

    /// <summary>The distance between opposite corners; 0 if empty.</summary>
    public double Diagonal => IsEmpty ? 0 : Min.DistanceTo(Max);

    public Interval this[SurfaceDirection direction] => direction == SurfaceDirection.U ? U : V;

    /// <summary>The box of a pcurve.</summary>
    public static UvBox Of(Box3 box) => new(new Interval(box.Min.X, box.Max.X), new Interval(box.Min.Y, box.Max.Y));

    public static UvBox Around(IEnumerable<Uv> points) => Of(Box3.Enclosing(points.Select(point => point.ToPoint3())));

    public Box3 ToBox3() => new(Min.ToPoint3(), Max.ToPoint3());

    public bool Contains(Uv point) => U.Contains(point.U) && V.Contains(point.V);

    /// <summary>The nearest point inside the rectangle.</summary>
    public Uv Clamp(Uv point) => new(U.Clamp(point.U), V.Clamp(point.V));
}
