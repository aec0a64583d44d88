using static CadSplines.Testing.StepText;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>Each type of surface, with the parameters and the normal that the standard gives it.</summary>
public class FreeSurfaceTests
{
    private static readonly Interval _quarter = new(0, 90), _turn = new(0, 360);
    private readonly StepText _text = new(inDegrees: true);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void AConesAngleIsInTheFilesUnitAndItsVIsAHeight(bool inDegrees)
    {
        StepText text = new(inDegrees: inDegrees);
        double radian = inDegrees ? 180 / Math.PI : 1;
        string cone = text.Add($"CONICAL_SURFACE('',{text.Frame()},2.,{Real(radian * Math.Atan(0.75))})");
        Near.Equal(8.75 * Math.PI, text.Face(text.Patch(cone, new(0, radian * Math.PI / 2), new(0, 4))).Area(), 1e-6);
    }

    [Fact]
    public void ATorusGoesRoundItsAxisInU() =>
        Near.Equal(Math.PI / 2 * ((5 * Math.PI / 6) + 0.5), Area(Elementary("TOROIDAL", "5.,1."), _quarter, new(0, 30)), 1e-6);

    [Theory]
    [InlineData(true, 60, 1)]
    [InlineData(false, 300, -1)]
    public void TrimsMayCrossASeamInEitherSense(bool sense, double degrees, double outwards)
    {
        TrimmedSurface face = _text.Face(_text.Patch(Elementary("CYLINDRICAL", "2."), new(330, 30), new(1, 4), sense));
        Near.Equal(6 * degrees * Math.PI / 180, face.Area(), 1e-6);
        Assert.Equal(outwards, Outwards(face));
    }

    [Theory]
    [InlineData("DEGENERATE_TOROIDAL", "1.,2.,.T.", 1)]
    [InlineData("DEGENERATE_TOROIDAL", "1.,2.,.F.", -1)]
    public void AnAppleAndALemonFaceOutwards(string type, string dimensions, double major)
    {
        TrimmedSurface face = _text.Face(Elementary(type, dimensions));
        Near.Equal(8 * Math.PI * ((major * Math.Acos(-major / 2)) + Math.Sqrt(3)), face.Area(), 1e-6);
        Assert.Equal(1, Outwards(face));
    }

    [Fact]
    public void AnExtrusionKeepsTheMagnitudeOfItsVector()
    {
        Near.Equal(30 * Math.PI, Area(Extrude(_text.Circle(2), 0, 0, 1), _quarter, new(-1, 9)), 1e-6);
        Near.Equal(4 * 6 * 0.8, Area(Extrude(_text.Line([0, 0, 0], [1, 0, 0], 2), 3, 4, 0), new(1, 3), new(0, 2)), 1e-6);
    }

    [Fact]
    public void AnExtrudedHyperbolaIsTrimmedAtItsOwnParameter()
    {
        string wall = Extrude(_text.Add($"HYPERBOLA('',{_text.Frame()},2.,3.)"), 0, 0, 1);
        Box3 box = _text.Face(_text.Patch(wall, new(-0.7, 2.6), new(0, 1))).Bounds();
        Near.Equal(new Point3(2 * Math.Cosh(2.6), 3 * Math.Sinh(2.6), 3), box.Max, 1e-6);
    }

    [Theory]
    [InlineData(0, 1, 20)]
    [InlineData(3, 4, 35)]
    [InlineData(1, 0, 45)]
    public void ALineIsRevolvedByU(double outwards, double upwards, double areaOverPi) =>
        Near.Equal(areaOverPi * Math.PI, Area(Revolve(_text.Line([2, 0, 0], [outwards, 0, upwards])), _turn, new(0, 5)), 1e-6);

    [Fact]
    public void ACircleMayBeRevolvedAboutItsDiameter()
    {
        string frame = _text.Add($"AXIS2_PLACEMENT_3D('',{_text.Point(0, 0, 0)},{_text.Direction(0, -1, 0)},$)");
        Near.Equal(4 * Math.PI, Area(Revolve(_text.Add($"CIRCLE('',{frame},2.)")), _quarter, new(-90, 90)), 1e-6);
    }

    [Fact]
    public void OffsetsOfElementarySurfacesAreExact()
    {
        string ball = Offset(Offset(Elementary("SPHERICAL", "2.")));
        Near.Equal(64 * Math.PI, _text.Face(ball).Area(), 1e-6);
        Assert.Equal(0, _text.Read(ball).Report.MaxDeviation);
        Near.Equal(Math.PI / 2 * 5 * 4.3, Area(Offset(Elementary("CONICAL", "2.,36.869897645844")), _quarter, new(0, 4)), 1e-6);
    }

    [Fact]
    public void TheOffsetOfAnExtrudedEllipseIsFittedAndRecorded()
    {
        string ellipse = _text.Add($"ELLIPSE('',{_text.Frame()},4.,3.)");
        string wall = _text.Patch(Offset(Extrude(ellipse, 0, 0, 1)), _turn, new(0, 1));
        Near.Equal(3 * (_text.Curve(ellipse).Length() + (2 * Math.PI)), _text.Face(wall).Area(), 1e-3);
        Assert.InRange(_text.Read(wall).Report.MaxDeviation, 1e-12, 1e-4);
    }

    [Fact]
    public void TheOuterListOfASplineRunsOverU()
    {
        string rows = List([_text.Points(0, 0, 0, 1, 0, 2), _text.Points(5, 0, 5, 1, 5, 2)]);
        NurbsSurface surface = _text.Face(_text.Add($"QUASI_UNIFORM_SURFACE('',1,2,{rows},.UNSPECIFIED.,.F.,.F.,.F.)")).Surface;
        Near.Equal(new Point3(5, 1, 0), surface.PointAt(1, 0.5));
    }

    [Fact]
    public void ABoundaryMayBeInParametersOrInSpace()
    {
        string plane = _text.Add($"PLANE('',{_text.Frame()})");
        string outer = _text.Composite("OUTER_BOUNDARY_CURVE", _text.Pcurve(plane, _text.Polyline(-3, -3, 3, -3, 3, 3, -3, 3, -3, -3)));
        string hole = _text.Composite("BOUNDARY_CURVE", _text.Trim(_text.Circle(1), 0, 360));
        Near.Equal(36 - Math.PI, _text.Face(_text.Add($"CURVE_BOUNDED_SURFACE('',{plane},({hole},{outer}),.F.)")).Area(), 1e-5);
    }

    [Fact]
    public void PcurvesOnACylinderAreInTheFilesAngle()
    {
        string cylinder = Elementary("CYLINDRICAL", "2.");
        string outer = _text.Composite("OUTER_BOUNDARY_CURVE", _text.Pcurve(cylinder, _text.Polyline(0, 0, 90, 0, 90, 3, 0, 3, 0, 0)));
        Near.Equal(3 * Math.PI, _text.Face(_text.Add($"CURVE_BOUNDED_SURFACE('',{cylinder},({outer}),.F.)")).Area(), 1e-5);
    }

    /// <summary>1 if the normal in the middle of a face points away from the Z axis, and −1 if towards it.</summary>
    private static double Outwards(TrimmedSurface face)
    {
        (double u, double v) = (face.Surface.DomainU.Middle, face.Surface.DomainV.Middle);
        Assert.True(face.Surface.TryGetNormal(u, v, out Vec3 normal));
        return Math.Sign(normal.Dot((face.Surface.PointAt(u, v) with { Z = 0 }) - Point3.Origin));
    }

    private double Area(string surface, Interval u, Interval v) => _text.Face(_text.Patch(surface, u, v)).Area();

    private string Elementary(string type, string dimensions) => _text.Add($"{type}_SURFACE('',{_text.Frame()},{dimensions})");

    private string Extrude(string curve, params double[] along) =>
        _text.Add($"SURFACE_OF_LINEAR_EXTRUSION('',{curve},{_text.Vector(3, along)})");

    private string Revolve(string curve) =>
        _text.Add($"SURFACE_OF_REVOLUTION('',{curve},{_text.Add($"AXIS1_PLACEMENT('',{_text.Point(0, 0, 0)},$)")})");

    private string Offset(string surface) => _text.Add($"OFFSET_SURFACE('',{surface},1.,.F.)");
}
