namespace CadSplines.Interchange.Step;

/// <summary>A basis under a map that keeps shapes, with the basis's parameter: a replica, or a pcurve on a plane.</summary>
internal sealed class PlacedCurve(StepCurve basis, Transform3 map) : StepCurve
{
    private readonly Transform3 _inverse = map.TryInvert(out Transform3 inverse)
        ? inverse
        : throw GeometryRefusal.Invalid("The curve's placement has no inverse.");

    public override Interval Range { get; } = basis.Range;

    public override bool IsClosed { get; } = basis.IsClosed;

    public override Point3 PointAt(double t) => map.Apply(basis.PointAt(t));

    public override Vec3 TangentAt(double t) => map.Apply(basis.TangentAt(t)).Normalized();

    public override double ParameterOf(Point3 point) => basis.ParameterOf(_inverse.Apply(point));

    public override CurvePart Over(Interval range) => Place(basis.Over(range));

    public override IEnumerable<CurvePart> Pieces() => basis.Pieces().Select(Place);

    public override NurbsCurve Between(Point3 start, Point3 end, bool sameSense, bool isClosed) =>
        basis.Between(_inverse.Apply(start), _inverse.Apply(end), sameSense, isClosed).Transform(map);

    private CurvePart Place(CurvePart part) => part with { Curve = part.Curve.Transform(map) };
}
