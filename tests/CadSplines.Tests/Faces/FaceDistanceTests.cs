using static CadSplines.Tests.Faces;

namespace CadSplines.Tests;

public class FaceDistanceTests
{
    private const double Accuracy = 1e-6;

    private static readonly FaceDistance Distance = new(Accuracy);

    [Fact]
    public void ParallelFacesAreTheirOffsetApart()
    {
        TrimmedSurface disc = new(Sheet, Disc(0, 0, 2));
        Near.Equal(0.25, Distance.Between(disc, disc.Transform(Transform3.Translation(0.25 * Vec3.UnitZ))), Accuracy);
    }

    [Fact]
    public void ABulgeIsFoundAtItsPeak()
    {
        // The bowl's rim of radius 1 is at the height 1.
        TrimmedSurface lid = new TrimmedSurface(Sheet, Disc(0, 0, 1)).Transform(Transform3.Translation(Vec3.UnitZ));
        Near.Equal(1, Distance.Between(new(Bowl, Disc(0, 0, 1)), lid), Accuracy);
    }

    [Fact]
    public void ATinyHoleCountsByTheDistanceOfItsRimFromTheOtherBoundary() =>
        Near.Equal(5 - (0.001 / Math.Sqrt(2)), Distance.Between(new(Sheet), new(Sheet, null, [Disc(0, 0, 0.001)])), Accuracy);

    [Fact]
    public void SeamsAndPolesMayLieAnywhere()
    {
        TrimmedSurface ball = new(NurbsSurface.Sphere(Point3.Origin, 2));
        Near.Equal(0, Distance.Between(ball, ball.Transform(Transform3.Rotation(new Vec3(1, 2, 3), 1))), 1e-9);
    }

    [Fact]
    public void AHoleIsTheSameWithASlitThatLeadsToIt()
    {
        TrimmedSurface keyhole = new(Sheet, Polygon(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1));
        Near.Equal(0, Distance.Between(keyhole, new(Sheet, Polygon(0, 0, 4, 0, 4, 4, 0, 4), [Polygon(1, 1, 1, 2, 2, 2, 2, 1)])), 1e-9);
    }

    [Fact]
    public void ASearchWithALimitStopsAboveIt()
    {
        TrimmedSurface near = new(Sheet, Polygon(0, 0, 1, 0, 1, 1, 0, 1)), wide = new(Sheet, Polygon(0, 0, 4, 0, 4, 1, 0, 1));

        Near.Equal(3, Distance.Between(near, wide), Accuracy);
        Assert.InRange(new FaceDistance(Accuracy, limit: 0.1).Between(near, wide), 0.1, 1);
    }
}
