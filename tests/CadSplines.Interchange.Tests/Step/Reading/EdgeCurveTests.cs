namespace CadSplines.Interchange.Tests.Step;

/// <summary>The part of a curve that lies between the vertices of an edge.</summary>
public class EdgeCurveTests
{
    private readonly StepText _text = new();

    [Theory]
    [InlineData(true, -1)]
    [InlineData(false, 1)]
    public void AFullCircleStartsAtItsVertex(bool sense, double tangentX)
    {
        NurbsCurve circle = Between(_text.Circle(2), new(0, 2, 0), new(0, 2, 0), sense);
        Near.Equal(new Point3(0, 2, 0), circle.StartPoint);
        Near.Equal(new Vec3(tangentX, 0, 0), circle.TangentAt(circle.Domain.Start));
        Near.Equal(4 * Math.PI, circle.Length(), 1e-8);
    }

    [Theory]
    [InlineData(1e-7, 0, 1e-7)]
    [InlineData(-1e-7, 1e-5, 1e-7)]
    [InlineData(-1e-3, 0, (2 * Math.PI) - 1e-3)]
    public void VerticesThatAlmostCoincideGoRoundOnlyIfTheyAreClearlyInThatOrder(double angle, double miss, double length)
    {
        NurbsCurve arc = Between(_text.Circle(1), new(1 + miss, 0, 0), new(Math.Cos(angle), Math.Sin(angle), 0));
        Near.Equal(1, arc.Length() / length, 1e-6);
    }

    [Fact]
    public void AnOpenCurveRunsFromVertexToVertexWhateverItsFlag()
    {
        NurbsCurve part = Between(_text.Polyline(0, 0, 4, 0, 4, 4), new(4, 1, 1e-4), new(-1e-3, 0, 0));
        Near.Equal(new Point3(4, 1, 0), part.StartPoint, 1e-9);
        Near.Equal(5, part.Length(), 1e-8);
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 14)]
    public void AnEdgeMayCrossTheStartOfAClosedCurve(bool sense, double length) =>
        Near.Equal(length, Between(_text.Polyline(0, 0, 4, 0, 4, 4, 0, 4, 0, 0), new(0, 1, 0), new(1, 0, 0), sense).Length(), 1e-8);

    [Fact]
    public void APeriodicSplineMakesItsFullTurnFromTheVertex()
    {
        string ring = _text.Add($"UNIFORM_CURVE('',2,{_text.Points(0, 0, 2, 0, 2, 2, 0, 2, 0, 0, 2, 0)},.UNSPECIFIED.,.T.,.F.)");
        NurbsCurve turn = Between(ring, new(1.75, 1.75, 0), new(1.75, 1.75, 0));
        Near.Equal(new Point3(1.75, 1.75, 0), turn.StartPoint, 1e-9);
        Near.Equal(_text.Curve(ring).Length(), turn.Length(), 1e-7);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void TrimsSayWhichWayRoundAnEdgeGoes(bool sense)
    {
        string arc = _text.Trim(_text.Circle(1), 0, Math.PI / 2, sense: false);
        Near.Equal(1.5 * Math.PI, Between(arc, new(1, 0, 0), new(0, 1, 0), sense).Length(), 1e-8);
    }

    [Theory]
    [InlineData(0, 0, 4 * Math.PI)]
    [InlineData(3, 6 * Math.PI, 22.654346798277953)]
    public void APcurveAloneIsMappedThroughItsSurface(double slope, double height, double length)
    {
        string cylinder = _text.Add($"CYLINDRICAL_SURFACE('',{_text.Frame()},2.)");
        string pcurve = _text.Pcurve(cylinder, _text.Line([0, 0], [1, slope]));
        Near.Equal(length, Between(pcurve, new(2, 0, 0), new(2, 0, height)).Length(), 1e-3);
    }

    private NurbsCurve Between(string curve, Point3 start, Point3 end, bool sense = true)
    {
        string edges = _text.Add($"CONNECTED_EDGE_SET('',({_text.Edge(curve, start, end, sense)}))");
        return _text.Curve(_text.Add($"EDGE_BASED_WIREFRAME_MODEL('',({edges}))"));
    }
}
