namespace CadSplines;

/// <summary>What the piece of an unbounded surface has to hold.</summary>
/// <param name="Points">Points in space, such as the control points of a face's 3D curves.</param>
/// <param name="Parameters">A box in the surface's natural parameters, for loops that have only pcurves. It may be empty.</param>
/// <param name="Margin">How far to go beyond both, besides a fraction of their size.</param>
internal sealed record Extent(Point3[] Points, UvBox Parameters, double Margin = 0)
{
    /// <summary>Keeps a loop clear of the piece's sides, where it would be clamped, without making the piece much larger.</summary>
    private const double RelativeMargin = 0.01;

    /// <summary>The unit square, for a surface whose loops are not known yet.</summary>
    public static Extent Nominal => new([], new UvBox(Interval.Unit, Interval.Unit));

    public double Size => Math.Max(Box3.Around(Points).Diagonal, Parameters.Diagonal);

    /// <summary>The range that is needed of a parameter which is the distance from an origin along a unit axis.</summary>
    public Interval RangeAlong(SurfaceDirection direction, Point3 origin, Vec3 axis)
    {
        (double least, double most) = Parameters.IsEmpty ? UvBox.Empty.U : Parameters[direction];
        foreach (Point3 point in Points)
        {
            double value = (point - origin).Dot(axis);
            (least, most) = (Math.Min(least, value), Math.Max(most, value));
        }

        double margin = Margin + (RelativeMargin * Size);
        return new Interval(least - margin, most + margin);
    }

    /// <summary>The extent that a map takes to this one. A singular map leaves it as it is.</summary>
    public Extent Before(Transform3 map) => map.TryInvert(out Transform3 inverse)
        ? this with { Points = Array.ConvertAll(Points, inverse.Apply) }
        : this;
}
