namespace CadSplines.Tests;

public class FaceVolumeTests
{
    [Theory]
    [InlineData(1e-3, 0)]
    [InlineData(1, 1e6)]
    [InlineData(1e6, 0)]
    public void AClosedSurfaceGivesItsVolumeFromAnyOriginNearIt(double scale, double distance)
    {
        Point3 centre = new(distance, -distance, 0);
        Point3 origin = centre + new Vec3(scale, 2 * scale, 3 * scale);
        TrimmedSurface sphere = new(NurbsSurface.Sphere(centre, 2 * scale));
        TrimmedSurface torus = new(NurbsSurface.Torus(centre, new Vec3(1, 2, 2), 3 * scale, scale));
        double cube = scale * scale * scale;

        AssertRough(32 * Math.PI / 3 * cube, FaceVolume.Rough(sphere, origin));
        AssertRough(-32 * Math.PI / 3 * cube, FaceVolume.Rough(sphere.Flip(), origin));
        AssertRough(6 * Math.PI * Math.PI * cube, FaceVolume.Rough(torus, origin));
    }

    [Fact]
    public void APlateWithAHoleGivesTheConeFromTheOrigin()
    {
        NurbsSurface plane = NurbsSurface.Plane(new Point3(0, 0, 6), Vec3.UnitX, Vec3.UnitY, new Interval(0, 4), new Interval(0, 5));
        TrimLoop hole = new([new TrimEdge(NurbsCurve.Circle(new Point3(2, 2, 0), Vec3.UnitZ, 1))]);

        AssertRough((20 - Math.PI) * 6 / 3, FaceVolume.Rough(new TrimmedSurface(plane, null, [hole]), Point3.Origin));
    }

    private static void AssertRough(double expected, Estimate share)
    {
        Assert.InRange(Math.Abs(share.Value - expected), 0, Math.Min(share.Error, 1e-3 * Math.Abs(expected)));
        Assert.InRange(share.Error, 0, 1e-2 * Math.Abs(expected));
    }
}
