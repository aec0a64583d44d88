namespace CadSplines.Meshing;

/// <summary>The map between a rectangle of the plane and the <see cref="GridPoint"/>s.</summary>
internal readonly record struct IntegerGrid(Interval X, Interval Y)
{
    public bool HasArea => X.Length > 0 && Y.Length > 0;

    public double StepX => X.Length / GridPoint.Size;

    public double StepY => Y.Length / GridPoint.Size;

    public static IntegerGrid Around(IEnumerable<Point2> points)
    {
        Box3 box = Box3.Enclosing(points.Select(point => new Point3(point.X, point.Y, 0)));
        return new(new(box.Min.X, box.Max.X), new(box.Min.Y, box.Max.Y));
    }

    /// <summary>A point's coordinates as fractions of the rectangle.</summary>
    public Point2 InUnitSquare(Point2 point) => new(X.FractionOf(point.X), Y.FractionOf(point.Y));

    public GridPoint Snap(Point2 point)
    {
        Point2 fractions = InUnitSquare(point);
        return GridPoint.Nearest(fractions.X * GridPoint.Size, fractions.Y * GridPoint.Size);
    }

    public Point2 InPlane(GridPoint point) => new(X.At((double)point.X / GridPoint.Size), Y.At((double)point.Y / GridPoint.Size));
}
