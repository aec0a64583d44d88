using static CadSplines.Interchange.Tests.Step.Writing.WrittenFile;

namespace CadSplines.Interchange.Tests.Step.Writing;

public class BodyWritingTests
{
    private static readonly Point3 Centre = new(1, 2, 3);

    private static readonly Dictionary<string, (TrimmedSurface[] Faces, string Types)> Samples = new()
    {
        ["box"] = (SampleSolids.Box(Centre, 2, 3, 4), "LINE PLANE"),
        ["cylinder"] = (SampleSolids.Cylinder(Centre, 2, 5), "CIRCLE CYLINDRICAL_SURFACE LINE PLANE"),
        ["cone"] = (SampleSolids.Cone(Centre, 2, 3), "CIRCLE CONICAL_SURFACE LINE PLANE"),
        ["sphere"] = (SampleSolids.Sphere(Centre, 3), "CIRCLE SPHERICAL_SURFACE"),
        ["torus"] = (SampleSolids.Torus(Centre, 5, 2), "CIRCLE TOROIDAL_SURFACE"),
        ["apple"] = ([Spindle(major: 3, minor: 5)], "CIRCLE DEGENERATE_TOROIDAL_SURFACE"),
        ["lemon"] = ([Spindle(major: -3, minor: 5)], "CIRCLE RATIONAL_B_SPLINE_SURFACE"),
        ["elliptic cylinder"] = (
            [.. SampleSolids.Cylinder(Centre, 2, 5).Select(face => face.Transform(Transform3.Scaling(2, 1, 1)))],
            "ELLIPSE LINE PLANE RATIONAL_B_SPLINE_SURFACE"),
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Loose_faces_become_a_solid_that_uses_each_edge_once_each_way(string name)
    {
        Transform3 turn = Transform3.Rotation(new(1, 2, 3), 2.5);
        Transform3 largeAndFar = Transform3.Translation(new(1e8, 0, 0)) * turn * Transform3.Scaling(1e4);
        foreach (Transform3 map in new[] { Transform3.Identity, turn * Transform3.Scaling(-1e-3), largeAndFar })
        {
            WrittenFile file = new(ModelOf(Samples[name].Faces.Select(face => face.Transform(map))));

            Assert.Equal(Samples[name].Types.Split(' '), file.Types.Where(IsCurveOrSurface).Order());
            Assert.All(file.Report.Outcomes, outcome => Assert.Equal(Fidelity.Exact, outcome.Fidelity));
            Assert.Equal("CLOSED_SHELL", file.Only("MANIFOLD_SOLID_BREP")[1].Type);
            Assert.All(file.All("EDGE_CURVE"), edge =>
                Assert.Equal([false, true], file.All("ORIENTED_EDGE").Where(use => use[3] == edge).Select(use => use.Flag(4)).Order()));
            Assert.All(file.All("EDGE_LOOP").Select(loop => loop.Items(1)), uses =>
                Assert.Equal(uses.Skip(1).Append(uses[0]).Select(StartOf), uses.Select(EndOf)));
        }

        static bool IsCurveOrSurface(string type) =>
            type is "LINE" or "CIRCLE" or "ELLIPSE" or "PLANE" or "RATIONAL_B_SPLINE_CURVE" or "RATIONAL_B_SPLINE_SURFACE"
            || type.EndsWith("AL_SURFACE", StringComparison.Ordinal);
    }

    [Fact]
    public void A_cube_has_each_vertex_and_edge_once()
    {
        WrittenFile file = new(ModelOf(SampleSolids.Cube(2)));

        Assert.Equal((8, 12, 6), (file.All("VERTEX_POINT").Length, file.All("EDGE_CURVE").Length, file.All("ADVANCED_FACE").Length));
        Near.Equal(8, VolumeOf(file.Only("CLOSED_SHELL")));
    }

    [Fact]
    public void A_bore_is_against_the_sense_of_its_cylinder_and_a_rod_is_with_it()
    {
        Assert.False(WallOf(SampleSolids.DrilledPlate(10, 2, 3)).Flag(3));
        Assert.True(WallOf(SampleSolids.Cylinder(Centre, 2, 5)).Flag(3));

        static WrittenInstance WallOf(TrimmedSurface[] faces) =>
            new WrittenFile(ModelOf(faces)).All("ADVANCED_FACE").Single(face => face[2].Type == "CYLINDRICAL_SURFACE");
    }

    [Fact]
    public void The_shell_of_a_void_faces_outwards_and_is_used_the_other_way_round()
    {
        WrittenInstance solid =
            new WrittenFile(ModelOf([.. SampleSolids.Cube(10), .. SampleSolids.Box(Centre, 2, 3, 4)])).Only("BREP_WITH_VOIDS");

        WrittenInstance cavity = Assert.Single(solid.Items(2));
        Assert.False(cavity.Flag(3));
        Near.Equal(1000, VolumeOf(solid[1]), 1e-9);
        Near.Equal(24, VolumeOf(cavity[2]), 1e-9);
    }

    [Fact]
    public void Faces_that_enclose_nothing_are_an_open_shell()
    {
        WrittenFile file = new(ModelOf(SampleSolids.Cube(2).Skip(1)));

        Assert.Equal(5, file.Only("OPEN_SHELL").Items(1).Length);
        Assert.Contains(file.Only("SHELL_BASED_SURFACE_MODEL"), file.Only("MANIFOLD_SURFACE_SHAPE_REPRESENTATION").Items(1));
        Assert.Equal(12, file.All("EDGE_CURVE").Length);
    }

    [Fact]
    public void Faces_stay_loose_on_request_and_keep_their_seams()
    {
        CadModel loose = ModelOf(SampleSolids.Cylinder(Centre, 2, 5));
        WrittenFile unsewn = new(loose, new() { Sew = false }), taken = new(loose.Sew(), new() { Solids = SolidOutput.Faces });

        Assert.All([unsewn, taken], file => Assert.Equal((3, 5), (file.All("OPEN_SHELL").Length, file.All("EDGE_CURVE").Length)));
        Assert.All(taken.Report.Outcomes, outcome => Assert.Contains("loose faces", outcome.Reason));
        Assert.Single(new WrittenFile(loose.Sew(), new() { Sew = false }).All("MANIFOLD_SOLID_BREP"));
    }

    [Fact]
    public void Shells_that_are_there_already_are_joined_only_into_a_solid()
    {
        TrimmedSurface[] cube = SampleSolids.Cube(2);

        Assert.Equal(5, new WrittenFile(AsShells(cube[1..])).All("OPEN_SHELL").Length);
        Assert.Single(new WrittenFile(AsShells(cube[1..]), new() { Sew = true }).All("OPEN_SHELL"));
        Assert.Single(new WrittenFile(AsShells(cube)).All("MANIFOLD_SOLID_BREP"));

        static CadModel AsShells(TrimmedSurface[] faces) => new(LengthUnit.Millimetre, faces.Select(face => new FaceEntity(face)))
        {
            Bodies = [.. faces.Select((face, i) => new SheetBody(Topology.Sewing.Sew([face]).Shells[0], [i]))],
        };
    }

    [Fact]
    public void The_uncertainty_covers_the_gaps_and_the_report_gives_them()
    {
        const double Gap = 1e-3;
        TrimmedSurface[] cube = SampleSolids.Cube(10);
        cube[0] = cube[0].Transform(Transform3.Translation(Gap * cube[0].Surface.NormalAt(0.5, 0.5)));

        WrittenFile file = new(ModelOf(cube));

        Assert.Single(file.All("MANIFOLD_SOLID_BREP"));
        Assert.InRange(file.Only("UNCERTAINTY_MEASURE_WITH_UNIT").Real(0), Gap, 2 * Gap);
        Near.Equal(Gap, file.Report.MaxDeviation, 1e-9);
    }

    private static WrittenInstance StartOf(WrittenInstance use) => use[3][use.Flag(4) ? 1 : 2];

    private static WrittenInstance EndOf(WrittenInstance use) => use[3][use.Flag(4) ? 2 : 1];

    /// <summary>The signed volume of a polyhedron by its loops. Each must run anticlockwise about the normal that its flag gives.</summary>
    private static double VolumeOf(WrittenInstance shell) => shell.Items(1).Sum(face =>
    {
        WrittenInstance bound = Assert.Single(face.Items(1));
        Vec3[] corners = [.. bound[1].Items(1).Select(use => StartOf(use)[1].Direction)];
        Vec3 twiceArea = corners.Select((corner, i) => corner.Cross(corners[(i + 1) % corners.Length])).Aggregate((a, b) => a + b);
        Vec3 area = twiceArea / (bound.Flag(2) ? 2 : -2);
        Assert.Equal(face.Flag(3), area.Dot(face[2][1][2].Direction) > 0);
        return area.Dot(corners[0]) / 3;
    });

    /// <summary>An arc whose ends are on the axis, turned about it.</summary>
    private static TrimmedSurface Spindle(double major, double minor)
    {
        double height = Math.Sqrt((minor * minor) - (major * major));
        NurbsCurve arc = NurbsCurve.Arc(new(0, 0, -height), new(major + minor, 0, 0), new(0, 0, height));
        return new(NurbsSurface.Revolve(arc, Point3.Origin, Vec3.UnitZ));
    }
}
