using CadSplines.Topology;
using CsCheck;

namespace CadSplines.Meshing.Tests;

public class ShellTests
{
    private static readonly Dictionary<string, (TrimmedSurface[] Faces, double Volume, int Genus)> Solids = new()
    {
        ["box"] = (SampleSolids.Box(Point3.Origin, 3, 4, 5), 60, 0),
        ["cylinder"] = (SampleSolids.Cylinder(Point3.Origin, 2, 5), 20 * Math.PI, 0),
        ["cone"] = (SampleSolids.Cone(Point3.Origin, 2, 6), 8 * Math.PI, 0),
        ["sphere"] = (SampleSolids.Sphere(Point3.Origin, 3), 36 * Math.PI, 0),
        ["torus"] = (SampleSolids.Torus(Point3.Origin, 3, 1), 6 * Math.PI * Math.PI, 1),
        ["plate"] = (SampleSolids.DrilledPlate(6, 2, 2), 2 * (36 - (4 * Math.PI)), 1),
    };

    private static readonly string[] OfSeveralFaces = ["box", "cylinder", "cone", "plate"];

    public static TheoryData<string> Names => [.. Solids.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_solid_gives_an_outward_manifold_of_its_genus_and_volume(string name)
    {
        (TrimmedSurface[] faces, double volume, int genus) = Solids[name];
        foreach (double scale in (double[])[1e-3, 1, 1e6])
        {
            Transform3 map = Transform3.Scaling(scale);
            (ShellMesh mesh, double deviation) = SolidOf(faces.Select(face => face.Transform(map))).ToMesh(0.02 * scale);

            AssertSound(mesh, genus);
            Assert.InRange(deviation, 0, 0.02 * scale);
            double slack = (deviation * mesh.Mesh.Area() / Math.Pow(scale, 3)) + 1e-9;
            Assert.InRange(VolumeOf(mesh.Mesh) / Math.Pow(scale, 3), volume - slack, volume + slack);
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void The_coarsest_mesh_is_still_a_manifold(string name)
    {
        ShellMesh mesh = SolidOf(Solids[name].Faces).ToMesh(100, new MeshOptions { Angle = Math.PI / 2 }).Value;

        AssertManifold(mesh, Solids[name].Genus);
        Assert.True(VolumeOf(mesh.Mesh) > 0);
    }

    [Fact]
    public void Faces_that_miss_each_other_are_joined_and_the_deviation_covers_the_gaps() =>
        Gen.Select(Gen.Int[0, 3].Select(i => OfSeveralFaces[i]), Gen.Double[-5, -2], Gen.Double[-2.5, 0]).ForAll(
            (choice, random) =>
            {
                (double jitter, double tolerance) = (Math.Pow(10, choice.Item2), Math.Pow(10, choice.Item3));
                double Offset() => jitter * (random.NextDouble() - 0.5);
                (TrimmedSurface[] faces, _, int genus) = Solids[choice.Item1];
                Transform3 Jitter() => Transform3.Translation(new(Offset(), Offset(), Offset()));
                Solid solid = SolidOf([.. faces.Select(face => face.Transform(Jitter()))], 0.05);

                (ShellMesh mesh, double deviation) = solid.ToMesh(tolerance);

                AssertSound(mesh, genus);
                Assert.InRange(deviation, 0, tolerance + (4 * jitter));
                foreach (Face face in solid.Faces)
                {
                    TriangleMesh part = mesh.MeshOf(face);
                    Assert.Empty(MeshMeasures.Beyond(part, deviation, face.Loops.SelectMany(loop => loop).SelectMany(PointsOn)));
                    Assert.All(part.Vertices.ToArray(), point => Assert.InRange(face.Geometry.ClosestPoint(point).Distance, 0, deviation));
                }
            },
            iterations: 40);

    [Fact]
    public void A_gap_wider_than_the_tolerance_is_closed_and_reported()
    {
        TrimmedSurface[] faces = SampleSolids.Cylinder(Point3.Origin, 2, 5);
        faces[2] = SampleSolids.Disc(new(0, 0, 5.04), 2, startAngle: 2.5);

        (ShellMesh mesh, double deviation) = SolidOf(faces, 0.05).ToMesh(0.002);

        // A vertex that both faces share is at least half the gap from one of them.
        AssertSound(mesh, genus: 0);
        Assert.InRange(deviation, 0.02, 0.03);
    }

    [Fact]
    public void Loops_that_overshoot_at_every_corner_cost_no_more_than_their_spikes()
    {
        const double Spike = 1e-3;
        Point3[] corners = [new(0, 0, 0), new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)];
        IEnumerable<NurbsCurve> sides = corners.Select((from, i) => (From: from, To: corners[(i + 1) % 4]))
            .Select(side => NurbsCurve.Line(Point3.Lerp(side.From, side.To, -Spike), Point3.Lerp(side.From, side.To, 1 + Spike)));
        TrimmedSurface[] faces = SampleSolids.Cube(1);
        faces[0] = new(NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(-1, 2), new(-1, 2)), new TrimLoop([.. sides]));

        (ShellMesh mesh, double deviation) = SolidOf(faces, 10 * Spike).ToMesh(Spike);

        AssertSound(mesh, genus: 0);
        Assert.InRange(deviation, 0, 5 * Spike);
        Assert.InRange(mesh.Mesh.Area(), 6 - (20 * Spike), 6 + (20 * Spike));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_lens_thinner_than_the_tolerance_keeps_a_volume(bool isTurned)
    {
        // Both faces lie so close to the rim's plane that each would be meshed from the four corners, by one diagonal or the other.
        NurbsSurface Lid(double height) => NurbsSurface.Bezier(
            new Point3[3, 3]
            {
                { new(0, 0, 0), new(0, 5, 0), new(0, 10, 0) },
                { new(5, 0, 0), new(5, 5, height), new(5, 10, 0) },
                { new(10, 0, 0), new(10, 5, 0), new(10, 10, 0) },
            });
        Transform3 quarterTurn = Transform3.FromAxes(new Point3(10, 0, 0), Vec3.UnitY, -Vec3.UnitX, Vec3.UnitZ);
        Shell shell = SolidOf([new(Lid(0.8)), new(isTurned ? Lid(-0.8).Transform(quarterTurn) : Lid(-0.8))], 1e-6).Outer;

        ShellMesh mesh = shell.ToMesh(1).Value;

        AssertSound(mesh, genus: 0);
        Assert.InRange(VolumeOf(mesh.Mesh), 1, 2 * 100 * 0.8 / 9);
    }

    [Fact]
    public void A_void_is_meshed_with_its_solid_and_each_triangle_knows_its_face()
    {
        Solid solid = SolidOf([.. SampleSolids.Cube(10), .. SampleSolids.Box(new(2, 2, 2), 1, 2, 3)]);

        ShellMesh mesh = solid.ToMesh(0.1).Value;

        Assert.Equal((24, 16), (mesh.Mesh.Triangles.Length, mesh.Mesh.Vertices.Length));
        Assert.Equal(1000 - 6, VolumeOf(mesh.Mesh), 9);
        Assert.All(mesh.Mesh.Triangles.ToArray(), (triangle, i) =>
        {
            Point3 inner = Point3.Lerp(mesh.Mesh.Vertices[triangle.A], mesh.Mesh.Vertices[triangle.B], 0.5);
            Assert.Equal(0, mesh.FaceOf(i).Geometry.ClosestPoint(Point3.Lerp(inner, mesh.Mesh.Vertices[triangle.C], 0.5)).Distance, 9);
        });
    }

    [Fact]
    public void An_edge_takes_the_finest_tolerance_of_its_faces()
    {
        Shell shell = SolidOf(Solids["cylinder"].Faces).Outer;
        Face top = shell.Faces.Single(face => face.Geometry.Bounds().Min.Z > 4);

        ShellMesh mesh = shell.ToMesh(face => face == top ? 1e-4 : 1).Value;

        // A chord that spans the angle 2 a of a circle of radius r sags by r (1 - cos a).
        AssertSound(mesh, genus: 0);
        double fewest = Math.PI / Math.Acos(1 - (1e-4 / 2));
        Assert.InRange(mesh.Mesh.Vertices.ToArray().Count(point => point.Z > 5 - 1e-9), fewest, 1.3 * fewest);
        Assert.InRange(mesh.Mesh.Vertices.ToArray().Count(point => point.Z < 1e-9), 18, 40);
    }

    [Fact]
    public void A_face_beyond_the_limit_costs_that_face_alone()
    {
        Shell shell = SolidOf(Solids["plate"].Faces).Outer;
        Face bore = shell.Faces.Single(face => face.Geometry.Surface.DegreeU + face.Geometry.Surface.DegreeV > 2);

        ShellMesh mesh = shell.ToMesh(face => face == bore ? 1e-7 : 0.1, new MeshOptions { MaxTriangles = 100 }).Value;

        Assert.False(mesh.IsClosed);
        Assert.Contains("more than 100 triangles", mesh.Failures[bore]);
        Assert.All(shell.Faces, face => Assert.Equal(face == bore, mesh.MeshOf(face).Triangles.IsEmpty));
        Assert.All(MeshMeasures.Open(mesh.Mesh), edge => Assert.Equal(2, edge.From.DistanceTo(new(3, 3, edge.From.Z)), 6));
    }

    [Fact]
    public void An_open_shell_is_open_only_along_its_free_edges()
    {
        ShellMesh mesh = Assert.Single(Sewing.Sew(Solids["cylinder"].Faces[..2]).Shells).ToMesh(0.01).Value;

        Assert.False(mesh.IsClosed);
        Assert.All(MeshMeasures.Open(mesh.Mesh), edge => Assert.Equal((5, 5), (edge.From.Z, edge.To.Z)));
    }

    [Fact]
    public void Mistakes_and_cancellation_throw()
    {
        Solid solid = SolidOf(Solids["box"].Faces);
        ShellMesh mesh = solid.ToMesh(1).Value;

        Assert.Equal("tolerance", Assert.Throws<ArgumentOutOfRangeException>(() => solid.ToMesh(0)).ParamName);
        Assert.Throws<OperationCanceledException>(() => solid.ToMesh(1, null, new CancellationToken(canceled: true)));
        Assert.Throws<ArgumentOutOfRangeException>(() => mesh.FaceOf(12));
        Assert.Throws<ArgumentException>(() => mesh.MeshOf(SolidOf(Solids["box"].Faces).Faces.First()));
    }

    private static Solid SolidOf(IEnumerable<TrimmedSurface> faces, double? tolerance = null) =>
        Assert.Single(Sewing.Sew(faces, tolerance).Solids);

    private static IEnumerable<Point3> PointsOn(Coedge coedge) => Shapes.Parameters(coedge.Pcurve.Domain, 37)
        .Select(t => coedge.Pcurve.PointAt(t)).Select(uv => coedge.Face.Geometry.Surface.PointAt(uv.X, uv.Y));

    private static double VolumeOf(TriangleMesh mesh) =>
        mesh.Triangles.ToArray().Sum(t => MeshMeasures.Cross(mesh, t).Dot(mesh.Vertices[t.A] - mesh.Vertices[0])) / 6;

    /// <summary>Each edge is used once each way, and Euler's formula holds, which it would not at a pinched vertex.</summary>
    private static void AssertManifold(ShellMesh shell, int genus)
    {
        TriangleMesh mesh = shell.Mesh;
        HashSet<(int From, int To)> edges = [.. MeshMeasures.Edges(mesh)];
        Assert.True(shell.IsClosed);
        Assert.Equal(3 * mesh.Triangles.Length, edges.Count);
        Assert.All(edges, edge => Assert.Contains((edge.To, edge.From), edges));
        Assert.Equal(2 - (2 * genus), mesh.Vertices.Length - (edges.Count / 2) + mesh.Triangles.Length);
    }

    private static void AssertSound(ShellMesh mesh, int genus)
    {
        AssertManifold(mesh, genus);
        IEnumerable<Face> faces = Enumerable.Range(0, mesh.Mesh.Triangles.Length).Select(mesh.FaceOf).Distinct();
        Assert.All(faces, face => Assert.Equal(0, MeshMeasures.FaceDown(mesh.MeshOf(face))));
    }
}
