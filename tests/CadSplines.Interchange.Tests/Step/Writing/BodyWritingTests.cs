using System.Text;
using CadSplines.Topology;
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

    [Fact]
    public void A_face_that_no_reader_could_bound_by_its_edges_is_skipped_with_the_reason()
    {
        Point3[,] corners = { { new(0, 0, 0), new(0, 1, 0) }, { new(1, 0, 0), new(1, 1, 1) } };
        NurbsSurface lopsided = new(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], corners, new[,] { { 1, 1 }, { 1, 1e14 } });

        WrittenFile file = new(ModelOf([new TrimmedSurface(lopsided), .. SampleSolids.Box(new Point3(5, 5, 5), 2, 3, 4)]));

        Assert.Equal(6, file.All("ADVANCED_FACE").Length);
        Assert.True(file.Report.LostGeometry);
        Assert.Single(file.Report.Outcomes, outcome => outcome.Reason?.Contains("weights") is true);
    }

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

        // Across a gap that the model's resolution does not cover, they are joined only on request.
        cube[0] = cube[0].Transform(Transform3.Translation(new Vec3(5e-4, 5e-4, 5e-4)));
        Assert.Equal(6, new WrittenFile(AsShells(cube)).All("OPEN_SHELL").Length);
        Assert.Single(new WrittenFile(AsShells(cube), new() { Solids = SolidOutput.Brep }).All("MANIFOLD_SOLID_BREP"));

        static CadModel AsShells(TrimmedSurface[] faces) => new(LengthUnit.Millimetre, faces.Select(face => new FaceEntity(face)))
        {
            Bodies = [.. faces.Select((face, i) => new SheetBody(Sewing.Sew([face]).Shells[0], [i]))],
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

    [Theory]
    [InlineData(0, "LINE")]
    [InlineData(1e-3, "B_SPLINE_CURVE_WITH_KNOTS")]
    public void A_straight_spline_is_a_line_unless_that_would_run_on_to_a_vertex(double overshoot, string type)
    {
        // A triangle whose sides are cubics, and whose vertices lie outside it along the bisectors.
        Point3[] corners = [new(0, 0, 0), new(4, 0, 0), new(0, 3, 0)];
        IEnumerable<string> sides = corners.Select((from, i) =>
            string.Concat(Enumerable.Range(0, 4).Select(k => PointText($"{i + 1}{k}", Point3.Lerp(from, corners[(i + 1) % 3], k / 3.0))))
            + PointText($"{i + 1}4", Point3.Lerp(new(1, 1, 0), from, 1 + overshoot))
            + """
            #@5=VERTEX_POINT('',#@4);
            #@6=B_SPLINE_CURVE_WITH_KNOTS('',3,(#@0,#@1,#@2,#@3),.UNSPECIFIED.,.F.,.F.,(4,4),(0.,1.),.UNSPECIFIED.);
            #@7=EDGE_CURVE('',#@5,#&5,#@6,.T.);#@8=ORIENTED_EDGE('',*,*,#@7,.T.);
            """.Replace("@", $"{i + 1}").Replace("&", $"{((i + 1) % 3) + 1}"));
        string text = $"""
            ISO-10303-21;HEADER;ENDSEC;DATA;{string.Concat(sides)}
            #1=EDGE_LOOP('',(#18,#28,#38));#2=FACE_BOUND('',#1,.T.);#3=AXIS2_PLACEMENT_3D('',#10,$,$);#4=PLANE('',#3);
            #5=ADVANCED_FACE('',(#2),#4,.T.);#6=OPEN_SHELL('',(#5));#7=SHELL_BASED_SURFACE_MODEL('',(#6));
            #8=GEOMETRIC_REPRESENTATION_CONTEXT('','',3);#9=SHAPE_REPRESENTATION('',(#7),#8);ENDSEC;END-ISO-10303-21;
            """;

        WrittenFile file = new(CadFile.Read(new MemoryStream(Encoding.ASCII.GetBytes(text))).Model);

        Assert.Equal(Enumerable.Repeat(type, 3), file.All("EDGE_CURVE").Select(edge => edge[3].Type));

        static string PointText(string number, Point3 point) =>
            FormattableString.Invariant($"#{number}=CARTESIAN_POINT('',({point.X:F15},{point.Y:F15},0.));");
    }

    [Fact]
    public void A_face_that_no_reader_could_project_on_to_gets_pcurves_which_run_with_their_edges()
    {
        NurbsCurve profile = NurbsCurve.Polyline([new(0, 0, 0), new(10, 0, 0), new(10, 0.05, 0), new(10, 0, 0), new(20, 0, 0)]);
        NurbsSurface folded = NurbsSurface.Extrude(profile, 10 * Vec3.UnitZ);

        Assert.All(new WrittenFile(ModelOf(new FaceEntity(folded))).All("EDGE_CURVE"), edge =>
        {
            WrittenInstance pcurve = Assert.Single(edge[3].Items(2))[2].Items(1)[0];
            double[] start = pcurve.Items(2)[0].List<double>(1);
            Assert.Equal(2, start.Length);
            Near.Equal(edge[1][1].Point, folded.PointAt(start[0], start[1]), 1e-6);
        });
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
