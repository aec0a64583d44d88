using CadSplines.Topology;
using CsCheck;
using static System.Math;
using static CadSplines.Testing.SampleSolids;

namespace CadSplines.Tests.Topology;

public class SewingPropertyTests
{
    /// <summary>Two faces are up to twice the jitter apart, and a corner that is closed may span several such gaps.</summary>
    private const double MostGapInJitters = 12;

    private static readonly Point3 Origin = Point3.Origin;

    private static readonly int Cases =
        int.TryParse(Environment.GetEnvironmentVariable("CADSPLINES_SEWING_CASES"), out int cases) ? cases : 25;

    /// <summary>Each of a size near 10, with its solids' volumes, its voids, and the sum of its Euler characteristics.</summary>
    private static readonly Dictionary<string, (TrimmedSurface[] Faces, double[] Volumes, int Voids, int Euler)> Models = new()
    {
        ["box"] = (Box(Origin, 10, 7, 4), [280], 0, 2),
        ["cylinder"] = (Cylinder(Origin, 3, 8), [PI * 72], 0, 2),
        ["cone"] = (Cone(Origin, 4, 6), [PI * 32], 0, 2),
        ["sphere"] = (Sphere(Origin, 5), [PI * 500 / 3], 0, 2),
        ["torus"] = (Torus(Origin, 4, 1), [8 * PI * PI], 0, 0),
        ["drilled plate"] = (DrilledPlate(10, 2, 3), [200 - (18 * PI)], 0, 0),
        ["thin plate"] = (Box(Origin, 10, 7, 0.01), [0.7], 0, 2),
        ["two voids"] = ([.. Cube(10), .. Sphere(new(3, 3, 3), 2), .. Box(new(6, 6, 6), 2, 2, 3)], [988 - (PI * 32 / 3)], 2, 6),
        ["ball in a void"] = ([.. Cube(10), .. Box(new(1, 1, 1), 8, 8, 8), .. Sphere(new(5, 5, 5), 3)], [488, PI * 36], 1, 6),
        ["boxes face to face"] = ([.. Cube(5), .. Box(new(5, 0, 0), 3, 5, 5)], [125, 75], 0, 4),
        ["boxes edge to edge"] = ([.. Cube(5), .. Box(new(5, 5, 0), 3, 4, 5)], [125, 60], 0, 4),
        ["boxes corner to corner"] = ([.. Cube(5), .. Box(new(5, 5, 5), 3, 4, 5)], [125, 60], 0, 4),
        ["box flush on a box"] = ([.. Cube(6), .. Box(new(0, 0, 6), 3, 4, 2)], [216, 24], 0, 4),
        ["pin in its hole"] = ([.. DrilledPlate(10, 2, 3), .. Cylinder(new(5, 5, 0), 3, 2)], [200 - (18 * PI), 18 * PI], 0, 2),
        ["eight boxes"] = ([.. Enumerable.Range(0, 8).SelectMany(OctantBox)], [125, 100, 100, 100, 80, 80, 80, 64], 0, 16),
    };

    public static TheoryData<string> Names => [.. Models.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Split_flipped_and_shuffled_faces_give_the_solids_back(string name) => Check(name, relativeJitter: _ => 0);

    [Theory]
    [MemberData(nameof(Names))]
    public void So_do_faces_that_have_moved_apart(string name) => Check(name, random => Pow(10, -3.5 - (3 * random.NextDouble())));

    private static void Check(string name, Func<Random, double> relativeJitter) => Gen.Double[-3, 6].ForAll(
        (exponent, random) =>
        {
            (TrimmedSurface[] whole, double[] volumes, int voids, int euler) = Models[name];
            double scale = Pow(10, exponent), jitter = relativeJitter(random);
            Transform3 placement = Scrambled.Placement(random, scale);
            TrimmedSurface[] split = Scrambled.Split(whole, random, depth: random.Next(4));
            TrimmedSurface[] faces = [.. Scrambled.Loosen(split, random, jitter).Select(face => face.Transform(placement))];

            SewingResult sewn = Sewing.Sew(faces);

            Assert.Empty(sewn.Shells);
            Assert.Equal(volumes.Length, sewn.Solids.Count);
            Assert.Equal(voids, sewn.Solids.Sum(solid => solid.Voids.Count));
            Shell[] shells = [.. sewn.Solids.SelectMany(solid => solid.Shells)];
            Assert.All(shells, shell => Assert.True(shell.IsOriented));
            Assert.Equal(euler, shells.Sum(EulerCharacteristic));
            Assert.Equal(Enumerable.Range(0, faces.Length), shells.SelectMany(shell => shell.Faces).Select(sewn.IndexOf).Order());
            Assert.InRange(sewn.WidestGap / scale, 0, (MostGapInJitters * jitter) + 1e-5);

            // A face that moves sweeps no more than its area times that distance.
            double area = whole.Sum(face => face.Area());
            IEnumerable<double> found = sewn.Solids.Select(solid => solid.Volume() / Pow(scale, 3)).OrderDescending();
            Assert.All(volumes.Zip(found), pair => Near.Equal(pair.First, pair.Second, (area * jitter) + (1e-6 * pair.First)));
        },
        Cases);

    /// <summary>V - E + F, where a face with holes counts one less for each.</summary>
    private static int EulerCharacteristic(Shell shell) =>
        shell.Vertices.Count - shell.Edges.Count + shell.Faces.Sum(face => 2 - face.Loops.Count);

    private static TrimmedSurface[] OctantBox(int octant)
    {
        int x = octant & 1, y = (octant >> 1) & 1, z = octant >> 2;
        return Box(new Point3(5 * x, 5 * y, 5 * z), 5 - x, 5 - y, 5 - z);
    }
}
