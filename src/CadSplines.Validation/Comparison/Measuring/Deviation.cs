namespace CadSplines.Validation.Comparison;

/// <summary>How far two entities lie from each other: a proven bound, or else a measured two-sided distance.</summary>
internal readonly record struct Deviation(double Distance, bool IsMeasured)
{
    // Sampling finds a distance to this share of the tolerance, or of the distance itself if that allows more.
    private const double ShareOfTolerance = 0.1, ShareOfDistance = 0.005;

    public static Deviation Proven(double bound) => new(bound, IsMeasured: false);

    public static Deviation Between(
        CadEntity first, CadEntity second, double tolerance, CancellationToken cancellation) => (first, second) switch
        {
            _ when ExactEquality.SameGeometry(first, second) => Proven(0),
            (PointEntity a, PointEntity b) => Proven(a.Point.DistanceTo(b.Point)),
            (CurveEntity a, CurveEntity b) => CurveDeviation.Between(a.Curve, b.Curve, tolerance, cancellation),
            (FaceEntity a, FaceEntity b) => FaceDeviation.Between(a.Face, b.Face, tolerance),
            (MeshEntity a, MeshEntity b) => MeshDeviation.Between(a.Mesh, b.Mesh, tolerance),
            _ => Proven(double.PositiveInfinity),
        };

    /// <summary>How closely to measure a distance of which a first sample is known.</summary>
    public static double Accuracy(double tolerance, double sample) =>
        Math.Max(Math.Max(ShareOfTolerance * tolerance, ShareOfDistance * sample), double.Epsilon);

    /// <summary>The bound if a measurement shows that it is tight, and otherwise the measurement.</summary>
    public static Deviation Best(double bound, double measured, double tolerance) =>
        measured > tolerance && bound <= 1.02 * measured ? Proven(bound) : new(measured, IsMeasured: true);

    /// <summary>The deviation of an entity of which this and another are parts.</summary>
    public Deviation Beside(Deviation other) => new(Math.Max(Distance, other.Distance), IsMeasured || other.IsMeasured);
}
