namespace CadSplines.Tests;

public class GeometryRefusalTests
{
    private static readonly Point3 O = Point3.Origin, X = new(1, 0, 0), Y = new(0, 1, 0);
    private static readonly NurbsCurve Line = NurbsCurve.Line(O, X);
    private static readonly NurbsSurface Sphere = NurbsSurface.Sphere(O, 1);

    private static readonly Dictionary<string, Action> BadNumbers = new()
    {
        ["a point that is not finite"] = () => NurbsCurve.Line(O, new(double.NaN, 0, 0)),
        ["a point out of reach"] = () => Line.ClosestPoint(new(1e200, 0, 0)),
        ["a map that overflows"] = () => Line.Transform(Transform3.Scaling(1e200)),
        ["a zero axis"] = () => NurbsCurve.Circle(O, Vec3.Zero, 1),
        ["parallel axes"] = () => NurbsCurve.Ellipse(O, Vec3.UnitX, Vec3.UnitX),
        ["a negative radius"] = () => NurbsSurface.Cone(O, Vec3.UnitZ, -1, 1),
        ["a sweep of nothing"] = () => NurbsCurve.Arc(O, Vec3.UnitZ, 1, 0, 0),
        ["an imaginary conic"] = () => NurbsCurve.Conic(1, 0, 1, 0, 0, 1),
        ["an empty interval"] = () => Line.Trim(new(0.5, 0.5)),
        ["too few points"] = () => NurbsCurve.Polyline([O]),
        ["too few distinct points"] = () => NurbsCurve.Interpolate([O, O, O]),
        ["too many points for a Bézier curve"] = () => NurbsCurve.Bezier(new Point3[500]),
        ["a degree of 0"] = () => NurbsCurve.Periodic(0, [O, X, Y]),
        ["falling knots"] = () => _ = new KnotVector(1, [0, 1, 0, 1]),
        ["a negative weight"] = () => NurbsCurve.Bezier([O, X], [1, -1]),
        ["a gap in a chain"] = () => NurbsCurve.Join([Line, NurbsCurve.Line(Y, new(1, 1, 0))], 1e-3),
        ["a corner that is no vertex"] = () => _ = new TriangleMesh([O, X, Y], [new(0, 1, 3)]),
        ["a parameter that overflowed"] = () => Line.PointAt(double.NaN),
        ["the tolerance of an entity without size"] = () => Line.ToPolyline(0),
    };

    private static readonly Dictionary<string, Action> Mistakes = new()
    {
        ["null"] = () => Line.DeviationFrom(null),
        ["a null item"] = () => NurbsCurve.Join([Line, null], 0),
        ["an undefined enum"] = () => NurbsCurve.Uniform(1, [O, X], (UniformEnds)9),
        ["an undefined direction"] = () => Sphere.IsPeriodic((SurfaceDirection)2),
        ["too little room"] = () => Line.PointsAt([0, 1], new Point3[1]),
        ["a control point's index"] = () => Line.WeightAt(2),
        ["a knot's index"] = () => _ = Line.Knots[4],
        ["the order of a derivative"] = () => Line.DerivativeAt(0, order: 0),
        ["a negative step in degree"] = () => Line.ElevateDegree(-1),
        ["a parameter outside the domain"] = () => Line.PointAt(2),
        ["a knot that is not there"] = () => Line.RemoveKnot(0.5, 1),
        ["a negative tolerance"] = () => Line.ToPolyline(-1),
        ["a negative tolerance where 0 is allowed"] = () => Line.IsClosedWithin(-1),
        ["a tolerance of 0 as an option"] = () => Guard.ToleranceOption(0),
        ["options that exclude each other"] = () => NurbsCurve.Interpolate([O, X, Y], ends: SplineEnds.Periodic, endTangent: Vec3.UnitX),
        ["a matrix of the wrong size"] = () => Transform3.FromRows(1, 2, 3),
    };

    public static TheoryData<string> BadNumberNames => [.. BadNumbers.Keys];

    public static TheoryData<string> MistakeNames => [.. Mistakes.Keys];

    [Theory]
    [MemberData(nameof(BadNumberNames))]
    public void Numbers_that_a_file_can_cause_are_refusals(string name) =>
        Assert.True(GeometryRefusal.Is(Assert.ThrowsAny<ArgumentException>(BadNumbers[name])));

    [Theory]
    [MemberData(nameof(MistakeNames))]
    public void Mistakes_of_the_calling_code_are_not(string name) =>
        Assert.False(GeometryRefusal.Is(Assert.ThrowsAny<ArgumentException>(Mistakes[name])));

    [Fact]
    public void A_refusal_keeps_the_documented_type_and_gives_its_reason_without_the_suffix()
    {
        ArgumentException refusal = Assert.Throws<ArgumentOutOfRangeException>("radius", () => NurbsCurve.Circle(O, Vec3.UnitZ, -2));

        Assert.True(GeometryRefusal.Is(refusal, out string reason));
        Assert.Equal("radius is -2; expected a finite number above 0.", reason);
    }
}
