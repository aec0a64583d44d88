namespace CadSplines.Meshing;

/// <summary>A side of the boundary polygon, and the curve of which it replaces a part.</summary>
internal readonly record struct Chord(CurveOnSurface Curve, BoundaryVertex From, BoundaryVertex To)
{
    /// <summary>A sample that sags by this factor more than the quarter points is a local feature, and the place to split.</summary>
    private const double PeakRatio = 1.25;

    /// <summary>The range of the curve's parameter.</summary>
    public Interval Range => new(From.T, To.T);

    /// <summary>How far the curve's own ends are from the chord.</summary>
    public double SagAtEnds => Math.Max(SagAt(From.T), SagAt(To.T));

    /// <summary>The distance to a point from the chord.</summary>
    public double DistanceTo(Point3 point) => new Segment(Vec3.Zero, To.Point - From.Point).DistanceTo(point - From.Point);

    /// <summary>The distance to the curve's point at a parameter. It need not be zero at the ends, which may lie on a 3D curve.</summary>
    public double SagAt(double t) => DistanceTo(Curve.PointAt(t));

    /// <summary>The largest sag between the ends, and the parameter at which to split the chord if that is too much.</summary>
    /// <remarks>A curve within some distance of its chord also has the chord within that distance, so one way is enough.</remarks>
    public (double Sag, double SplitAt) Measure()
    {
        double worst = Math.Max(SagAt(Range.Middle), Math.Max(SagAt(Range.At(0.25)), SagAt(Range.At(0.75))));
        double splitAt = Range.Middle, peak = PeakRatio * worst;
        foreach (double t in Curve.Samples.Between(From.T, To.T))
        {
            double sag = SagAt(t);
            worst = Math.Max(worst, sag);
            if (sag > peak)
            {
                peak = sag;
                splitAt = t;
            }
        }

        return (worst, splitAt);
    }

    public (Chord First, Chord Second) Split(double t)
    {
        BoundaryVertex between = Curve.VertexAt(t);
        return (this with { To = between }, this with { From = between });
    }

    /// <summary>The curve's own ends and quarter points.</summary>
    public BoundaryVertex[] QuarterPoints() => [At(0), At(0.25), At(0.5), At(0.75), At(1)];

    /// <summary>Whether the curve strays by more than a distance from the line between its own ends.</summary>
    public bool IsCurved(double tolerance)
    {
        BoundaryVertex[] points = QuarterPoints();
        Chord onSurface = new(Curve, points[0], points[^1]);
        return points.Any(point => onSurface.DistanceTo(point.Point) > tolerance);
    }

    private BoundaryVertex At(double fraction) => Curve.VertexAt(Range.At(fraction));
}
