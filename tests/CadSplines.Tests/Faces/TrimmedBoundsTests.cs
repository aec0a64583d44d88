using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class TrimmedBoundsTests
{
    [Fact]
    public void ALowestPointCountsOnlyIfTheFaceHasIt()
    {
        Box3 disc = new TrimmedSurface(Bowl, Disc(0.3, 0.4, 1)).Bounds(1e-10);
        Near.Equal(new Point3(-0.7, -0.6, 0), disc.Min, 2e-10);
        Near.Equal(new Point3(1.3, 1.4, 2.25), disc.Max, 2e-10);
        Near.Equal(0.01, new TrimmedSurface(Bowl, Disc(0.3, 0.4, 1), [Disc(0.06, 0.08, 0.2)]).Bounds(1e-10).Min.Z, 2e-10);
    }

    [Fact]
    public void RidgesOfATorusAreFound()
    {
        NurbsSurface torus = NurbsSurface.Torus(Point3.Origin, Vec3.UnitZ, 5, 1).Transform(Transform3.Rotation(Vec3.UnitZ, 0.4));
        Box3 box = new TrimmedSurface(torus, null, [Disc(1, 3, 0.3)]).Bounds(1e-9);
        Near.Equal(new Point3(-6, -6, -1), box.Min, 2e-9);
        Near.Equal(new Point3(6, 6, 1), box.Max, 2e-9);
    }

    [Fact]
    public void RandomFacesFillTheirBoxes()
    {
        Random random = new(7);
        for (int round = 0; round < 6; round++)
        {
            NurbsSurface surface = Shapes.Surface(random, 1 + (round % 4), 1 + (round % 3), 5, 5, round % 2 == 0, KnotStyle.Repeated);
            Box3 box = Oval(surface).Bounds(), sampled = Box3.Around([.. PointsOfOval(surface, 400)]);
            Assert.True(box.Inflate(1e-12).Contains(sampled.Min) && box.Inflate(1e-12).Contains(sampled.Max));
            Near.Equal(sampled.Diagonal, box.Diagonal, 0.01 * box.Diagonal);
        }
    }
}
