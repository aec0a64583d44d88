namespace CadSplines.Validation.Comparison;

/// <summary>How far two entities lie from each other: a proven bound, or else a measured two-sided distance.</summary>
internal readonly record struct Deviation(double Distance, bool IsMeasured)
{
    // The accuracy of a measured distance: a fraction of the tolerance, or of the distance itself if that is coarser. The first
    // decides between kept and moved; the second saves measuring a large move to more digits than a report shows.
    private const double AccuracyOfTolerance = 0.1;
    private const double AccuracyOfDistance = 0.005;

    /// <summary>A bound within this factor of the measured distance is reported instead of it, since the bound is proven.</summary>
    private const double TightBound = 1.02;

    public static Deviation Proven(double bound) => new(bound, IsMeasured: false);

    public static Deviation Between(CadEntity first, CadEntity second, double tolerance, CancellationToken cancellation) =>
        (first, second) switch
        {
            _ when ExactEquality.SameGeometry(first, second) => Proven(0),
            (PointEntity a, PointEntity b) => Proven(a.Point.DistanceTo(b.Point)),
            (CurveEntity a, CurveEntity b) => CurveDeviation.Between(a.Curve, b.Curve, tolerance, cancellation),
            (FaceEntity a, FaceEntity b) => FaceDeviation.Between(a.Face, b.Face, tolerance),
            (MeshEntity a, MeshEntity b) => MeshDeviation.Between(a.Mesh, b.Mesh, tolerance),
            _ => Proven(double.PositiveInfinity),
        };

    /// <summary>How accurately to measure a distance, given a first sample of it.</summary>
    public static double Accuracy(double tolerance, double sample) =>
        Math.Max(Math.Max(AccuracyOfTolerance * tolerance, AccuracyOfDistance * sample), double.Epsilon);

    /// <summary>The bound if a measurement shows that it is tight, and otherwise the measurement.</summary>
    public static Deviation Best(double bound, double measured, double tolerance) =>
        measured > tolerance && bound <= TightBound * measured ? Proven(bound) : new(measured, IsMeasured: true);

    /// <summary>The deviation of an entity of which this and another are parts.</summary>
    public Deviation CombinedWith(Deviation other) => new(Math.Max(Distance, other.Distance), IsMeasured || other.IsMeasured);
}
