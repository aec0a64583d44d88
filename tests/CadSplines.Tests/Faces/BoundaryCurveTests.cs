using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class BoundaryCurveTests
{
    [Fact]
    public void StatedCurvesComeBackAsTheyAre()
    {
        NurbsCurve stated = Circle(0, 0, 1).Transform(Transform3.Translation(Vec3.UnitZ));
        TrimmedSurface face = new(Bowl, new TrimLoop(new TrimEdge(Circle(0, 0, 1), stated)));
        Assert.Same(stated, Assert.Single(face.Borders(1e-6).Value));
    }

    [Fact]
    public void EdgesOnAPlaneAreExactAndGapsAreClosed()
    {
        var borders = new TrimmedSurface(Sheet, new TrimLoop(Line(0, 0, 3, 0), Line(3, 0, 3, 4)), [Disc(2, 1, 0.5)]).Borders(1e-3);
        Assert.Equal(0, borders.Deviation);
        Assert.Equal([3, 4, 5, Math.PI], borders.Value.Select(curve => curve.Length()), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Fact]
    public void IsoparametricEdgesAreExactAndPolesAreLeftOut()
    {
        NurbsSurface sphere = NurbsSurface.Sphere(Point3.Origin, 2);
        var borders = new TrimmedSurface(sphere, TrimLoop.Rectangle(new(0, Math.PI / 2), new(0, Math.PI / 2))).Borders(1e-3);
        Assert.Equal((3, 0.0), (borders.Value.Count, borders.Deviation));
        for (int i = 0; i < 3; i++)
        {
            Near.Equal(Math.PI, borders.Value[i].Length(), 1e-9);
            Near.Equal(borders.Value[i].EndPoint, borders.Value[(i + 1) % 3].StartPoint);
        }
    }

    [Fact]
    public void FittedEdgesKeepToTheirDeviation()
    {
        Random random = new(13);
        for (int round = 0; round < 40; round++)
        {
            NurbsSurface surface = Shapes.Surface(random, 1 + (round % 5), 1 + (round % 3), 7, 6, round % 2 == 0, KnotStyle.Repeated);
            double tolerance = Math.Pow(10, -1 - (round % 7));
            TrimLoop loop = Oval(surface).Outer;
            var borders = new TrimmedSurface(surface, loop).Borders(tolerance);
            NurbsCurve edge = loop.Edges[0].Curve, border = Assert.Single(borders.Value);
            double measured = Shapes.Parameters(edge.Domain, 5000).Max(t => surface.PointAt(edge.UvAt(t)).DistanceTo(border.PointAt(t)));
            Assert.InRange(borders.Deviation, measured, tolerance);
        }
    }
}
