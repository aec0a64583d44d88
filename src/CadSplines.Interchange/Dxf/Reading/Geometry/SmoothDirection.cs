namespace CadSplines.Interchange.Dxf;

/// <summary>The values of a polygon mesh's group 75.</summary>
internal enum SurfaceType
{
    None = 0,
    Quadratic = 5,
    Cubic = 6,
    Bezier = 8,
}

/// <summary>One direction of the smooth surface whose control net is a polygon mesh: M runs across the rows, and N along them.</summary>
/// <remarks>A B-spline is uniform: clamped if open, and periodic if closed. A closed Bézier returns to its first point.</remarks>
/// <param name="Type">The kind of surface.</param>
/// <param name="Count">The number of control points, at least 2.</param>
/// <param name="IsClosed">Whether the mesh is closed in this direction.</param>
/// <param name="Density">The number of vertices that are drawn, at even steps of the parameter.</param>
internal readonly record struct SmoothDirection(SurfaceType Type, int Count, bool IsClosed, int Density)
{
    public int Degree => Type switch
    {
        SurfaceType.Bezier => IsClosed ? Count : Count - 1,
        _ => Math.Min(Type == SurfaceType.Quadratic ? 2 : 3, Count - 1),
    };

    /// <summary>The vertices that are drawn, row by row as the net is.</summary>
    public static Point3[] Evaluate(ReadOnlySpan<Point3> net, SmoothDirection m, SmoothDirection n)
    {
        Point3[][] rows = new Point3[m.Count][];
        for (int i = 0; i < rows.Length; i++)
        {
            rows[i] = n.Sample(net.Slice(i * n.Count, n.Count));
        }

        Point3[][] columns = [.. Enumerable.Range(0, n.Density).Select(j => m.Sample(Array.ConvertAll(rows, row => row[j])))];
        return [.. Enumerable.Range(0, m.Density).SelectMany(i => columns.Select(column => column[i]))];
    }

    private Point3[] Sample(ReadOnlySpan<Point3> points)
    {
        NurbsCurve curve = CurveOn(points);
        double steps = IsClosed ? Density : Density - 1;
        return [.. Enumerable.Range(0, Density).Select(i => curve.PointAt(Real.Lerp(curve.Domain.Start, curve.Domain.End, i / steps)))];
    }

    private NurbsCurve CurveOn(ReadOnlySpan<Point3> points) => (IsClosed, Type) switch
    {
        (false, _) => new(KnotVector.Clamped(Degree, Count), points),
        (true, SurfaceType.Bezier) => new(KnotVector.Bezier(Degree), [.. points, points[0]]),
        _ => new(KnotVector.Uniform(Degree, Count + Degree), [.. points, .. points[..Degree]]),
    };
}
