using CadSplines.Topology;
using static System.Math;

namespace CadSplines.Tests;

public class MassPropertiesTests
{
    private static readonly Point3 Origin = Point3.Origin;

    /// <summary>Each with volume, area, centroid, and the mean squares of x, y and z about that. None has products of inertia.</summary>
    private static readonly Dictionary<string, Known> Shapes = new()
    {
        ["box"] = new(SampleSolids.Box(Origin, 2, 3, 5), 30, 62, new(1, 1.5, 2.5), new Vec3(4, 9, 25) / 12),
        ["foil"] = new(SampleSolids.Box(Origin, 2, 3, 0.01), 0.06, 12.1, new(1, 1.5, 0.005), new Vec3(4, 9, 1e-4) / 12),
        ["cylinder"] = new(SampleSolids.Cylinder(Origin, 2, 3), 12 * PI, 20 * PI, new(0, 0, 1.5), new(1, 1, 0.75)),
        ["cone"] = new(SampleSolids.Cone(Origin, 3, 4), 12 * PI, 24 * PI, new(0, 0, 1), new(1.35, 1.35, 0.6)),
        ["sphere"] = new(SampleSolids.Sphere(new(1, 2, 3), 2), 32 * PI / 3, 16 * PI, new(1, 2, 3), new(0.8, 0.8, 0.8)),
        ["torus"] = new(SampleSolids.Torus(Origin, 3, 1), 6 * PI * PI, 12 * PI * PI, Origin, new(4.875, 4.875, 0.25)),
        ["drilled plate"] = new(SampleSolids.DrilledPlate(4, 1, 1), 16 - PI, 48, new(2, 2, 0.5), Drilled()),
        ["hollow ball"] = new(
            [.. SampleSolids.Sphere(Origin, 2), .. SampleSolids.Sphere(new(0, 0, 0.7), 1)],
            28 * PI / 3, 20 * PI, new(0, 0, -0.1), Hollow()),
    };

    public static TheoryData<string> Names => [.. Shapes.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void ClosedFormsAreMetWithinTheReportedErrorsAtEveryScale(string name)
    {
        foreach (double scale in (double[])[1e-3, 1, 1e6])
        {
            Transform3 map = Transform3.Scaling(scale);
            MassProperties mass = Sew(Shapes[name].Faces.Select(face => face.Transform(map))).Measure();

            AssertMapped(Shapes[name], map, mass, accuracy: 1e-8);
            Near.Equal(Shapes[name].Area * scale * scale, mass.Area.Value, mass.Area.Error + (1e-14 * mass.Area.Value));
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AMirroredAndShearedSolidHasTheMappedMoments(string name)
    {
        Transform3 map = Transform3.FromAxes(new Point3(7, -4, 2), new Vec3(-1, 0.3, 0.2), new Vec3(0.5, 2, 0), new Vec3(0.1, -0.7, 0.8));
        MassProperties mass = Sew(Shapes[name].Faces).Transform(map).Measure();

        AssertMapped(Shapes[name], map, mass, accuracy: 1e-7);
        Assert.Equal(0, mass.FlippedFaces);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void AFarOriginCostsOnlyTheRoundingOfTheControlPoints(string name)
    {
        Transform3 map = Transform3.Translation(new Vec3(1e6, -2e6, 3e6));
        AssertMapped(Shapes[name], map, Sew(Shapes[name].Faces).Transform(map).Measure(), accuracy: 1e-6);
    }

    [Theory]
    [InlineData(1e-3)]
    [InlineData(1e-6)]
    [InlineData(1e-12)]
    public void TheAccuracyAskedForIsReached(double accuracy)
    {
        Estimate volume = Sew(Shapes["torus"].Faces).Measure(accuracy).Volume;

        Near.Equal(6 * PI * PI, volume.Value, volume.Error);
        Assert.InRange(volume.Error, 0, accuracy * volume.Value);
    }

    [Fact]
    public void AThinWallIsHeldToItsOwnVolume()
    {
        Solid bubble = Sew([.. SampleSolids.Sphere(Origin, 1), .. SampleSolids.Sphere(Origin, 0.9999)], tolerance: 1e-6);
        Estimate volume = bubble.Measure(1e-7).Volume;

        Near.Equal(4 * PI / 3 * (1 - Pow(0.9999, 3)), volume.Value, volume.Error);
        Assert.InRange(volume.Error, 0, 1e-7 * volume.Value);
    }

    [Fact]
    public void ThePrincipalAxesOfATurnedBoxAreItsEdges()
    {
        Transform3 turn = Transform3.Rotation(new Vec3(1, 2, 3), 0.8);
        MassProperties mass = Sew(Shapes["box"].Faces).Transform(turn).Measure();

        (double Moment, Vec3 Edge)[] expected = [(32.5, Vec3.UnitZ), (72.5, Vec3.UnitY), (85, Vec3.UnitX)];
        for (int i = 0; i < 3; i++)
        {
            Near.Equal(expected[i].Moment, mass.PrincipalMoments[i], 1e-11);
            Near.Equal(0, turn.Apply(expected[i].Edge).Cross(mass.PrincipalAxes[i]).Length);
        }

        Near.Equal(mass.PrincipalAxes[2], mass.PrincipalAxes[0].Cross(mass.PrincipalAxes[1]));
    }

    [Fact]
    public void AGapIsClosedBeforeTheVolumeIsTaken()
    {
        const double Gap = 1e-3;
        TrimmedSurface[] faces = SampleSolids.Box(Origin, 2, 3, 5);
        faces[1] = faces[1].Transform(Transform3.Translation(Gap * Vec3.UnitZ));
        MassProperties mass = Sew(faces, tolerance: 2 * Gap).Measure();

        Near.Equal(6 * (5 + Gap), mass.Volume.Value, 1e-12);
        Near.Equal(new Point3(1, 1.5, (5 + Gap) / 2), mass.Centroid, 1e-9);
        Assert.InRange(mass.Volume.Error, 6 * Gap, 62 * Gap);
    }

    [Theory]
    [InlineData("box")]
    [InlineData("cylinder")]
    [InlineData("cone")]
    [InlineData("drilled plate")]
    public void TheErrorsCoverFacesThatHaveMovedApart(string name)
    {
        const double Jitter = 1e-4;
        Random random = new(5);
        for (int trial = 0; trial < 5; trial++)
        {
            Solid solid = Sew([.. Shapes[name].Faces.Select(face => face.Transform(Transform3.Translation(Shift())))], 10 * Jitter);
            MassProperties mass = solid.Measure();
            Solid elsewhere = solid.Transform(Transform3.Rotation(new Vec3(1, 1, 2), 1, new Point3(500, 0, 0)));

            Near.Equal(Shapes[name].Volume, mass.Volume.Value, mass.Volume.Error);
            Assert.InRange(mass.Volume.Error, 0, 5 * Jitter * Shapes[name].Area);
            Near.Equal(mass.Volume.Value, elsewhere.Volume(), 1e-3 * mass.Volume.Error);
        }

        Vec3 Shift() => Jitter * new Vec3(random.NextDouble() - 0.5, random.NextDouble() - 0.5, random.NextDouble() - 0.5);
    }

    [Theory]
    [InlineData(0b111111, 6)]
    [InlineData(0b000100, 1)]
    [InlineData(0b110111, 5)]
    public void FacesThatPointIntoTheMaterialAreMeasuredAsIfTurned(int flipped, int count)
    {
        Shell shell = new(Sew(Shapes["box"].Faces).Outer.Tables.Flip(face => (flipped >> face & 1) == 1));
        MassProperties mass = new Solid(shell, []).Measure();

        AssertMapped(Shapes["box"], Transform3.Identity, mass, accuracy: 1e-9);
        Assert.Equal(count, mass.FlippedFaces);
    }

    [Fact]
    public void AVoidCountsAsOneWhicheverWayItIsStated()
    {
        Solid ball = Sew(Shapes["hollow ball"].Faces);
        (Shell outer, Shell cavity) = (ball.Outer, ball.Voids[0]);
        Solid[] misstated =
            [new(outer, [cavity.Flip()]), new(outer.Flip(), [cavity]), new(outer.Flip(), [cavity.Flip()]), new(cavity, [outer])];

        Assert.All(misstated, solid => Near.Equal(28 * PI / 3, solid.Volume(), 1e-8));
    }

    [Fact]
    public void ASecondLumpThatIsStatedAsAVoidIsAdded()
    {
        Solid lumps = new(Sew(SampleSolids.Cube(2)).Outer, [Sew(SampleSolids.Box(new Point3(5, 0, 0), 1, 1, 1)).Outer]);
        Near.Equal(9, lumps.Volume());
    }

    [Fact]
    public void ASolidWithoutAnInsideHasNoVolume()
    {
        ShellTables tables = Sew(SampleSolids.Torus(Origin, 3, 1)).Outer.Tables;
        CoedgeRow[] twisted = [.. tables.Faces[0].Loops[0].Select(use => use.Edge == 0 ? use with { IsReversed = false } : use)];
        Solid kleinBottle = new(new Shell(tables with { Faces = [tables.Faces[0] with { Loops = [twisted] }] }), []);

        Assert.Contains("no volume", Assert.Throws<InvalidOperationException>(() => kleinBottle.Volume()).Message);
    }

    [Fact]
    public void ABadAccuracyOrACancelledTokenIsRefused()
    {
        Solid cube = Sew(SampleSolids.Cube(1));

        Assert.Throws<ArgumentOutOfRangeException>(() => cube.Measure(0));
        Assert.Throws<OperationCanceledException>(() => cube.Measure(1e-6, new CancellationToken(canceled: true)));
    }

    private static Solid Sew(IEnumerable<TrimmedSurface> faces, double? tolerance = null) =>
        Assert.Single(Sewing.Sew(faces, tolerance).Solids);

    private static Vec3 Drilled()
    {
        double across = ((16 * 16 / 12.0) - (PI / 4)) / (16 - PI);
        return new Vec3(across, across, 1 / 12.0);
    }

    private static Vec3 Hollow()
    {
        double across = ((8 * 0.8) - 0.2) / 7;
        return new Vec3(across, across, across - (0.49 / 7) - 0.01);
    }

    /// <summary>Under a linear map A, the central second moments S become |det A| A S Aᵀ.</summary>
    private static void AssertMapped(Known known, Transform3 map, MassProperties mass, double accuracy)
    {
        double volume = known.Volume * Abs(map.Determinant);
        double trace = Second(0, 0) + Second(1, 1) + Second(2, 2), radius = Sqrt(trace / volume);
        InertiaTensor inertia = mass.Inertia;
        double[] expected = [trace - Second(0, 0), trace - Second(1, 1), trace - Second(2, 2), -Second(0, 1), -Second(1, 2), -Second(2, 0)];
        double[] actual = [inertia.Xx, inertia.Yy, inertia.Zz, inertia.Xy, inertia.Yz, inertia.Zx];

        Near.Equal(volume, mass.Volume.Value, mass.Volume.Error);
        Near.Equal(map.Apply(known.Centroid), mass.Centroid, mass.CentroidError);
        Assert.All(expected.Zip(actual), entry => Near.Equal(entry.First, entry.Second, mass.InertiaError));
        Assert.InRange(mass.Volume.Error, 0, accuracy * volume);
        Assert.InRange(mass.CentroidError, 0, 10 * accuracy * radius);
        Assert.InRange(mass.InertiaError, 0, 20 * accuracy * trace);

        double Second(int row, int column) => volume * known.MeanSquares.Dot(
            new Vec3(map[row, 0] * map[column, 0], map[row, 1] * map[column, 1], map[row, 2] * map[column, 2]));
    }

    private sealed record Known(TrimmedSurface[] Faces, double Volume, double Area, Point3 Centroid, Vec3 MeanSquares);
}
