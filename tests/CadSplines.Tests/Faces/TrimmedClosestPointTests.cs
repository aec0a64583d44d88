using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class TrimmedClosestPointTests
{
    [Fact]
    public void APointOverAHoleGoesToItsRim()
    {
        SurfacePoint near = new TrimmedSurface(Sheet, null, [Disc(0, 0, 2.5)]).ClosestPoint(new Point3(0.3, 0.4, 1.5));
        Near.Equal(new Point3(1.5, 2, 0), near.Point, 1e-9);
        Near.Equal(2.5, near.Distance);
    }

    [Fact]
    public void AFartherMinimumInsideBeatsTheLoops()
    {
        // A sheet folded back over itself, of which only the upper layer is kept.
        NurbsCurve fold = NurbsCurve.Polyline([new(0, 0, 0), new(10, 0, 0), new(10, 0, 1), new(0, 0, 1)]).WithDomain(Interval.Unit);
        NurbsSurface surface = NurbsSurface.Extrude(fold, new Vec3(0, 10, 0));
        SurfacePoint near =
            new TrimmedSurface(surface, TrimLoop.Rectangle(new(0.7, 1), surface.DomainV)).ClosestPoint(new Point3(3, 4, 0.1));
        Near.Equal(new Point3(3, 4, 1), near.Point, 1e-9);
    }

    [Fact]
    public void NoSampleOfARandomFaceIsCloser()
    {
        Random random = new(11);
        for (int round = 0; round < 12; round++)
        {
            NurbsSurface surface = Shapes.Surface(random, 1 + (round % 3), 1 + (round % 4), 5, 5, round % 2 == 0, KnotStyle.Repeated);
            TrimmedSurface face = Oval(surface);
            Point3[] samples = [.. PointsOfOval(surface, 80)];
            for (int i = 0; i < 20; i++)
            {
                Point3 point = Shapes.Point(random);
                SurfacePoint near = face.ClosestPoint(point);
                Assert.True(face.Contains(near.U, near.V));
                Near.Equal(surface.PointAt(near.U, near.V).DistanceTo(point), near.Distance);
                Assert.InRange(near.Distance, 0, samples.Min(point.DistanceTo) + 1e-10);
            }
        }
    }
}
