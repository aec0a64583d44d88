using static CadSplines.Meshing.Tests.MeshMeasures;

namespace CadSplines.Meshing.Tests;

public class ClippedFaceTests
{
    [Fact]
    public void NoSliversRemainWhereAHoleSharesACurveWithTheOuterLoop()
    {
        NurbsCurve rim = NurbsCurve.Arc(Point3.Origin, Vec3.UnitZ, 1.5, 0.3, 2);
        TrimLoop sector = new(rim, NurbsCurve.Polyline([rim.EndPoint, Point3.Origin, rim.StartPoint]));
        foreach (NurbsSurface surface in new[] { Sheet, Bowl })
        {
            TriangleMesh mesh = Checked(new TrimmedSurface(surface, Disc(0, 0, 1.5), [sector]), 0.01);
            Assert.DoesNotContain(mesh.Vertices.ToArray(), at => at.Y > 0.1 && Math.Atan2(at.Y, at.X) is > 0.31 and < 2.29);
        }
    }

    [Fact]
    public void ATubeWithAWindowOverItsSeamStaysClosedAlongTheRest()
    {
        NurbsSurface tube = NurbsSurface.Cylinder(Point3.Origin, new(0, 0, 10), 3);
        Interval heights = new(0.3, 0.7);
        TrimLoop[] halves = [TrimLoop.Rectangle(new(0, 1), heights), TrimLoop.Rectangle(new(5, 2 * Math.PI), heights)];

        TriangleMesh mesh = Checked(new TrimmedSurface(tube, null, halves), 0.01);
        Assert.DoesNotContain(Open(mesh), edge => edge.From.Y == 0 && edge.To.Y == 0);
    }
}
