namespace CadSplines.Interchange.Tests.Step;

/// <summary>Each type of curve, with the parameter that the standard gives it.</summary>
public class FreeCurveTests
{
    private readonly StepText _text = new(inDegrees: true);

    [Fact]
    public void ALinesParameterIncludesTheMagnitudeOfItsVector() =>
        Near.Equal(new Point3(1, 12, 0), _text.Curve(_text.Trim(_text.Line([1, 0, 0], [0, 7, 0], magnitude: 4), 1, 3)).EndPoint);

    [Theory]
    [InlineData(0, 90, true, 90)]
    [InlineData(0, 90, false, 270)]
    [InlineData(350, 10, true, 20)]
    [InlineData(30, 30, true, 360)]
    [InlineData(0, 360.0000001, true, 360)]
    public void ACircleIsTrimmedInTheFilesAngleAndSense(double from, double to, bool sense, double degrees)
    {
        NurbsCurve arc = _text.Curve(_text.Trim(_text.Circle(2), from, to, sense));
        Near.Equal(2 * degrees * Math.PI / 180, arc.Length(), 1e-8);
        Near.Equal(new Point3(2 * Math.Cos(from * Math.PI / 180), 2 * Math.Sin(from * Math.PI / 180), 0), arc.StartPoint);
    }

    [Fact]
    public void APointOverrulesAParameter()
    {
        string start = $"(PARAMETER_VALUE(1.),{_text.Point(0, 3, 0)})", end = $"({_text.Point(-1, 0, 0)})";
        string ellipse = _text.Add($"ELLIPSE('',{_text.Frame()},1.,3.)");
        NurbsCurve arc = _text.Curve(_text.Add($"TRIMMED_CURVE('',{ellipse},{start},{end},.T.,.UNSPECIFIED.)"));
        Near.Equal(new Point3(0, 3, 0), arc.StartPoint);
        Near.Equal(new Point3(-Math.Sqrt(0.5), 3 * Math.Sqrt(0.5), 0), arc.PointAt(arc.Domain.Middle));
    }

    [Fact]
    public void OpenConicsHaveParametersThatAreNoAngles()
    {
        Near.Equal(new Point3(18, 12, 0), _text.Curve(_text.Trim(_text.Add($"PARABOLA('',{_text.Frame()},2.)"), -1, 3)).EndPoint);
        NurbsCurve hyperbola = _text.Curve(_text.Trim(_text.Add($"HYPERBOLA('',{_text.Frame()},2.,3.)"), 2, -1, sense: false));
        Near.Equal(new Point3(2 * Math.Cosh(2), 3 * Math.Sinh(2), 0), hyperbola.StartPoint);
    }

    [Theory]
    [InlineData("QUASI_UNIFORM_CURVE", new double[] { 0, 0, 0, 1, 2, 3, 3, 3 })]
    [InlineData("UNIFORM_CURVE", new double[] { -2, -1, 0, 1, 2, 3, 4, 5 })]
    [InlineData("BEZIER_CURVE", new double[] { 0, 0, 0, 1, 1, 2, 2, 2 })]
    public void SubtypesImplyTheirKnots(string type, double[] knots) => Assert.Equal(
        knots, _text.Curve(_text.Add($"{type}('',2,{_text.Points(0, 0, 1, 1, 2, 0, 3, 1, 4, 0)},.UNSPECIFIED.,.F.,.F.)")).Knots);

    [Fact]
    public void ARationalSplineHasItsPartsInAnyOrderAndItsNameApart()
    {
        CurveEntity entity = _text.Only<CurveEntity>(_text.Add(
            "(REPRESENTATION_ITEM('3')RATIONAL_B_SPLINE_CURVE((1.,1.,2.))B_SPLINE_CURVE_WITH_KNOTS((3,3),(0.,1.),.UNSPECIFIED.)CURVE()"
            + $"B_SPLINE_CURVE(2,{_text.Points(1, 0, 1, 1, 0, 1)},.UNSPECIFIED.,.F.,.F.)BOUNDED_CURVE()GEOMETRIC_REPRESENTATION_ITEM())"));
        Assert.Equal("3", entity.Name);
        Near.Equal(new Point3(0.6, 0.8, 0), entity.Curve.PointAt(0.5));
    }

    [Fact]
    public void OnePeriodOfKnotsMakesAPeriodicSpline() => Assert.True(_text.Curve(Spline(2, "(1,1,1,1,1),(0.,1.,2.,3.,4.)")).IsPeriodic);

    [Theory]
    [InlineData(2, "(2000000000,2000000000),(0.,1.)", "knot-count")]
    [InlineData(3, "(4,4),(1.,0.)", "knot-order")]
    [InlineData(0, "(4,1),(0.,1.)", "degree")]
    public void SplineDefectsHaveTheSharedCodes(int degree, string knots, string code) =>
        Assert.Equal(code, _text.Fault(Spline(degree, knots)));

    [Fact]
    public void EachSegmentOfACompositeAddsItsOwnRange()
    {
        string composite = _text.Composite("COMPOSITE_CURVE", _text.Polyline(1, -4, 1, 0), _text.Trim(_text.Circle(1), 0, 180));
        NurbsCurve part = _text.Curve(_text.Trim(composite, 0.5, 31));
        Near.Equal(new Point3(1, -2, 0), part.StartPoint);
        Near.Equal(new Point3(Math.Sqrt(0.75), 0.5, 0), part.EndPoint);
    }

    [Fact]
    public void TheOffsetOfAnArcIsExactAndThatOfAnEllipseIsRecorded()
    {
        Near.Equal(Math.PI * 1.5, _text.Curve(Offset(_text.Trim(_text.Circle(2), 0, 180))).Length(), 1e-8);
        string ellipse = _text.Add($"ELLIPSE('',{_text.Frame()},4.,3.)"), offset = Offset(ellipse);
        Near.Equal(_text.Curve(ellipse).Length() - Math.PI, _text.Curve(offset).Length(), 1e-5);
        Assert.InRange(_text.Read(offset).Report.MaxDeviation, 1e-12, 1e-5);

        string Offset(string basis) => _text.Add($"OFFSET_CURVE_3D('',{basis},0.5,.F.,{_text.Direction(0, 0, 1)})");
    }

    [Fact]
    public void AReplicaMayScaleAndMirror()
    {
        string map = _text.Add($"CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,{_text.Direction(0, -1, 0)},{_text.Point(0, 0, 5)},2.,$)");
        Near.Equal(new Point3(2, -6, 5), _text.Curve(_text.Add($"CURVE_REPLICA('',{_text.Polyline(0, 0, 1, 3)},{map})")).EndPoint);
    }

    [Fact]
    public void ASetKeepsWhatIsSoundAndSaysWhatIsEndless()
    {
        string[] members = [_text.Point(1, 2, 3), _text.Circle(1), _text.Line([0, 0, 0], [1, 0, 0]), _text.Frame(), "#99"];
        ReadResult result = _text.Read(_text.Add($"GEOMETRIC_CURVE_SET('',{StepText.List(members)})"));
        Assert.Equal(2, result.Model.Entities.Count);
        Assert.Single(result.Report.Outcomes, outcome => outcome.Reason?.Contains("endless") == true);
        Assert.Single(result.Report.Diagnostics, each => each.Severity == Severity.Error);
    }

    [Fact]
    public void ACurveThatIsMadeFromItselfIsBroken() => Assert.Equal("reference", _text.Fault(_text.Trim(_text.Next, 0, 1)));

    [Theory]
    [InlineData(60, 2, "control-points")]
    [InlineData(150, 1, "nesting")]
    public void NestedCompositesAreHeldToTheLimits(int depth, int copies, string limit)
    {
        string curve = _text.Circle(1);
        for (int i = 0; i < depth; i++)
        {
            curve = _text.Composite("COMPOSITE_CURVE", [.. Enumerable.Repeat(curve, copies)]);
        }

        Assert.Contains(limit, Assert.Throws<CadFileException>(() => _text.Read(curve)).Message);
    }

    private string Spline(int degree, string knots) => _text.Add(
        $"B_SPLINE_CURVE_WITH_KNOTS('',{degree},{_text.Points(0, 0, 1, 0, 1, 1, 0, 1)},.UNSPECIFIED.,.F.,.F.,{knots},.UNSPECIFIED.)");
}
