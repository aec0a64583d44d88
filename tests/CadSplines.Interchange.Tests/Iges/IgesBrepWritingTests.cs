using System.Globalization;
using System.Text;
using CadSplines.Topology;

namespace CadSplines.Interchange.Tests.Iges;

public class IgesBrepWritingTests
{
    private static readonly Point3 Centre = new(1, 2, 3);

    private static readonly WriteOptions AsBrep = new() { Solids = SolidOutput.Brep, Timestamp = DateTimeOffset.UnixEpoch };

    private static readonly NurbsCurve Tube = NurbsCurve.Ellipse(new(5, 0, 0), -2 * Vec3.UnitX, 2 * Vec3.UnitZ);

    /// <summary>The faces, the volume, and the types of surface and of curve that they are written with.</summary>
    private static readonly Dictionary<string, (TrimmedSurface[] Faces, double Volume, int[] Types)> Samples = new()
    {
        ["box"] = (SampleSolids.Box(Centre, 2, 3, 4), 24, [110, 190]),
        ["cylinder"] = (SampleSolids.Cylinder(Centre, 2, 5), 20 * Math.PI, [100, 110, 190, 192]),
        ["cone"] = (SampleSolids.Cone(Centre, 2, 3), 4 * Math.PI, [100, 110, 190, 194]),
        ["sphere"] = (SampleSolids.Sphere(Centre, 3), 36 * Math.PI, [100, 196]),
        ["torus"] = (SampleSolids.Torus(Centre, 5, 2), 40 * Math.PI * Math.PI, [100, 198]),
        ["torus with its seam inside"] = ([new(NurbsSurface.Revolve(Tube, default, Vec3.UnitZ))], 40 * Math.PI * Math.PI, [100, 198]),
        ["plate"] = (SampleSolids.DrilledPlate(10, 2, 3), 200 - (18 * Math.PI), [100, 110, 190, 192]),
        ["void"] = ([.. SampleSolids.Cube(10), .. SampleSolids.Sphere(new(5, 5, 5), 3)], 1000 - (36 * Math.PI), [100, 110, 190, 196]),
        ["ellipsoid"] = ([SampleSolids.Sphere(Centre, 1)[0].Transform(Transform3.Scaling(2, 3, 4))], 32 * Math.PI, [126, 128]),
    };

    public static TheoryData<string> Names => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_solid_is_written_on_analytic_surfaces_and_comes_back_the_same(string name)
    {
        (TrimmedSurface[] faces, double volume, int[] types) = Samples[name];
        Transform3 turn = Transform3.Rotation(new(1, 2, 3), 2.5);
        Transform3 largeAndFar = Transform3.Translation(new(1e8, 0, 0)) * turn * Transform3.Scaling(1e4);
        foreach (Transform3 map in new[] { Transform3.Identity, turn * Transform3.Scaling(-1e-3), largeAndFar })
        {
            CadModel model = ModelOf(faces.Select(face => face.Transform(map))).Sew();
            (string text, ConversionReport report) = Write(model);
            ReadResult back = IgesSample.Read(text);

            Assert.Equal(types, Records(text).Select(TypeOf).Where(IsCurveOrSurface).Distinct().Order());
            Assert.All(report.Outcomes, outcome => Assert.Equal(Fidelity.Exact, outcome.Fidelity));
            Assert.Empty(back.Diagnostics);
            Solid solid = Assert.Single(back.Model.Solids).Solid;
            Assert.Equal(Counts(model.Solids[0].Solid), Counts(solid));
            Near.Equal(1, solid.Volume() / (volume * Math.Abs(map.Determinant)), 1e-5);
        }

        static bool IsCurveOrSurface(int type) => type is 100 or 110 or 126 or 128 or (>= 190 and <= 198);
    }

    [Fact]
    public void A_cube_has_each_vertex_and_edge_once_and_uses_each_edge_once_each_way()
    {
        string[][] records = Records(Write(ModelOf(SampleSolids.Cube(2))).Text);

        Assert.Equal("8", Assert.Single(records, record => TypeOf(record) == 502)[1]);
        Assert.Equal("12", Assert.Single(records, record => TypeOf(record) == 504)[1]);
        string[][] uses = [.. records.Where(record => TypeOf(record) == 508).SelectMany(loop => loop.Skip(2).Chunk(5))];
        Assert.Equal(24, uses.Length);
        Assert.Equal(24, uses.Select(use => (Edge: use[2], Sense: use[3])).Distinct().Count());
    }

    [Fact]
    public void A_bore_is_turned_by_its_shell_since_a_cylinder_faces_outwards()
    {
        string[][] records = Records(Write(ModelOf(SampleSolids.DrilledPlate(10, 2, 3))).Text);

        string[] shell = Assert.Single(records, record => TypeOf(record) == 514);
        Assert.Equal(["1", "1", "1", "1", "1", "1", "0"], shell.Skip(2).Chunk(2).Select(face => face[1]));
        Assert.Equal(3, Number(Assert.Single(records, record => TypeOf(record) == 192)[3]));
    }

    [Fact]
    public void Revolved_discs_and_rings_are_planes_without_seams()
    {
        Point3[] profile = [new(0, 0, 0), new(3, 0, 0), new(3, 0, 1), new(1, 0, 1), new(1, 0, 4), new(0, 0, 4)];
        IEnumerable<NurbsCurve> lines = profile.Zip(profile.Skip(1), NurbsCurve.Line);
        CadModel model = ModelOf(lines.Select(line => new TrimmedSurface(NurbsSurface.Revolve(line, default, Vec3.UnitZ))));

        string text = Write(model).Text;

        // Four circles, and the seams of the two cylinders.
        Assert.Equal("6", Assert.Single(Records(text), record => TypeOf(record) == 504)[1]);
        Assert.Equal(["1", "1", "2", "1", "1"], Records(text).Where(record => TypeOf(record) == 510).Select(face => face[2]));
        Near.Equal(12 * Math.PI, Assert.Single(IgesSample.Read(text).Model.Solids).Solid.Volume(), 1e-6);
    }

    [Fact]
    public void An_open_shell_stands_alone_and_curves_stay_beside_it()
    {
        CadEntity[] entities = [.. SampleSolids.Cube(2).Skip(1).Select(face => new FaceEntity(face)), new PointEntity(Centre)];

        string text = Write(new CadModel(LengthUnit.Millimetre, entities)).Text;

        string formLine = text.Split('\n').Where(line => line.StartsWith("     514", StringComparison.Ordinal)).ElementAt(1);
        Assert.Equal("2", formLine[32..40].Trim());
        CadModel back = IgesSample.Read(text).Model;
        Assert.Empty(back.Solids);
        Assert.Equal(4, Assert.Single(back.Shells).Shell.Edges.Count(edge => edge.IsFree));
        Assert.Equal(Centre, Assert.Single(back.Entities.OfType<PointEntity>()).Point);
    }

    [Fact]
    public void A_closed_shell_that_stands_alone_becomes_a_solid_unless_sewing_is_off()
    {
        // Type 0 is a deleted entity.
        string deleted = Write(ModelOf(SampleSolids.Cube(2))).Text.Replace("\n     186", "\n       0", StringComparison.Ordinal);
        CadModel stated = IgesSample.Read(deleted).Model;

        Assert.True(Assert.Single(IgesSample.Read(Write(stated, AsBrep with { Sew = false }).Text).Model.Shells).Shell.IsClosed);
        Near.Equal(8, Assert.Single(IgesSample.Read(Write(stated).Text).Model.Solids).Solid.Volume(), 1e-8);
    }

    [Fact]
    public void Without_sewing_loose_faces_are_written_as_they_are_by_default()
    {
        CadModel loose = ModelOf(SampleSolids.DrilledPlate(10, 2, 3));

        Assert.Equal(Write(loose, AsBrep with { Solids = null }).Text, Write(loose, AsBrep with { Sew = false }).Text);
    }

    [Fact]
    public void The_default_output_says_that_topology_is_lost()
    {
        (string text, ConversionReport report) = Write(ModelOf(SampleSolids.Cube(2)).Sew(), AsBrep with { Solids = null });

        Assert.DoesNotContain(186, Records(text).Select(TypeOf));
        Assert.All(report.Outcomes, outcome => Assert.Contains("brep", outcome.Reason));
        Assert.All(report.Outcomes, outcome => Assert.Equal(Fidelity.Exact, outcome.Fidelity));
    }

    [Fact]
    public void Each_face_keeps_its_attributes()
    {
        FaceEntity[] faces = [.. SampleSolids.Cube(2).Select(face => new FaceEntity(face) { Name = "block", Layer = "steel" })];
        faces[1] = faces[1] with { Colour = new Colour(200, 100, 0), Name = "lid" };
        faces[2] = faces[2] with { Layer = "paint", IsVisible = false };

        CadModel back = IgesSample.Read(Write(new CadModel(LengthUnit.Millimetre, faces)).Text).Model;

        Assert.Equal(faces.Select(Attributes), back.Entities.Select(Attributes));

        static object Attributes(CadEntity face) => (face.Name, face.Layer, face.Colour, face.IsVisible);
    }

    [Fact]
    public void A_solid_has_the_name_that_its_faces_share()
    {
        CadModel model = new(LengthUnit.Millimetre, SampleSolids.Cube(2).Select(face => new FaceEntity(face) { Name = "block" }));

        string text = Write(model).Text;

        Assert.Single(Records(text), record => record.Contains("5Hblock"));
        Assert.Equal("block", Assert.Single(IgesSample.Read(text).Model.Solids).Name);
    }

    [Fact]
    public void A_gap_that_was_sewn_is_reported_and_the_resolution_covers_it()
    {
        const double Gap = 1e-3;
        TrimmedSurface[] faces = SampleSolids.Cube(10);
        faces[1] = faces[1].Transform(Transform3.Translation(Gap * Vec3.UnitZ));

        (string text, ConversionReport report) = Write(ModelOf(faces));

        Assert.InRange(report.MaxDeviation, 0.999 * Gap, 1.001 * Gap);
        CadModel back = IgesSample.Read(text).Model;
        Assert.InRange(back.Resolution, Gap, 1.2 * Gap);
        Assert.Single(back.Solids);
    }

    [Theory]
    [InlineData(null, 192)]
    [InlineData(1e-7, 128)]
    public void A_spline_near_a_cylinder_is_replaced_only_within_the_tolerance(double? tolerance, int type)
    {
        NurbsSurface oval = NurbsSurface.Extrude(NurbsCurve.Ellipse(default, Vec3.UnitX, (1 + 4e-6) * Vec3.UnitY), Vec3.UnitZ);

        (string text, ConversionReport report) = Write(ModelOf([new(oval)]), AsBrep with { Tolerance = tolerance });

        Assert.Contains(type, Records(text).Select(TypeOf));
        Assert.InRange(report.MaxDeviation, tolerance is null ? 2e-6 : 0, tolerance ?? 1e-5);
    }

    [Fact]
    public void A_torus_that_reaches_its_axis_stays_a_spline()
    {
        NurbsCurve profile = NurbsCurve.EllipticArc(new(1, 0, 0), 2 * Vec3.UnitX, 2 * Vec3.UnitZ, -2 * Math.PI / 3, 4 * Math.PI / 3);
        CadModel apple = ModelOf([new(NurbsSurface.Revolve(profile, default, Vec3.UnitZ))]);

        string text = Write(apple).Text;

        Assert.Equal(SurfaceForm.Torus, ((FaceEntity)apple.Entities[0]).Form);
        Assert.DoesNotContain(198, Records(text).Select(TypeOf));
        Assert.Single(IgesSample.Read(text).Model.Solids);
    }

    [Fact]
    public void A_face_that_its_hole_cuts_in_two_is_written_as_two()
    {
        NurbsSurface sheet = NurbsSurface.Plane(default, Vec3.UnitX, Vec3.UnitY, new(0, 10), new(0, 4));
        TrimLoop band = TrimLoop.Rectangle(new(3, 4), new(-1, 5)), hole = TrimLoop.Rectangle(new(1, 2), new(1, 2));

        CadModel back = IgesSample.Read(Write(ModelOf([new(sheet, null, [band, hole])])).Text).Model;

        Assert.Equal([11.0, 24.0], back.Entities.Cast<FaceEntity>().Select(face => Math.Round(face.Face.Area(), 9)).Order());
    }

    [Fact]
    public void A_sliver_or_a_speck_that_is_closed_on_itself_is_skipped_and_costs_nothing_else()
    {
        const string Knots = """ "degreeU": 1, "degreeV": 1, "knotsU": [0, 0, 1, 1], "knotsV": [0, 0, 1, 1] """;
        string json = $$"""
            { "format": "cadsplines", "version": 1, "unit": "mm",
              "entities": [
                { "type": "face", {{Knots}}, "points": [[[0, 0, 0], [0, 1e-4, 0]], [[5, 0, 0], [5, 1e-4, 0]]] },
                { "type": "face", {{Knots}}, "points": [[[0, 0, 1], [0, 1e-4, 1]], [[1e-4, 0, 1], [1e-4, 1e-4, 1]]] },
                { "type": "face", {{Knots}}, "points": [[[0, 0, 2], [0, 5, 2]], [[5, 0, 2], [5, 5, 2]]] }],
              "bodies": [
                { "type": "sheet", "shells": [{ "vertices": [[0, 0, 0], [5, 0, 0]], "edges": [{ "start": 0, "end": 1 }],
                  "faces": [{ "entity": 0, "loops": [[
                    { "start": 0, "edge": 0, {{Side(0)}} }, { "start": 1, {{Side(1)}} },
                    { "start": 1, "edge": 0, "reversed": true, {{Side(2)}} }, { "start": 0, {{Side(3)}} }]] }] }] },
                { "type": "sheet", "shells": [{ "vertices": [[0, 0, 1]], "edges": [],
                  "faces": [{ "entity": 1, "loops": [[
                    { "start": 0, {{Side(0)}} }, { "start": 0, {{Side(1)}} },
                    { "start": 0, {{Side(2)}} }, { "start": 0, {{Side(3)}} }]] }] }] }] }
            """;
        CadModel model = IgesSample.Read(json).Model;

        (string text, ConversionReport report) = Write(model, AsBrep with { Sew = false });

        EntityOutcome[] skipped = [.. report.Outcomes.Where(outcome => outcome.Fidelity == Fidelity.Skipped)];
        Assert.Equal(model.Entities.Take(2).Select(entity => entity.Origin), skipped.Select(outcome => outcome.Origin));
        Assert.Contains("sliver", skipped[0].Reason);
        Assert.Single(IgesSample.Read(text).Model.Entities);

        static string Side(int index)
        {
            string[] corners = ["[0, 0, 0]", "[1, 0, 0]", "[1, 1, 0]", "[0, 1, 0]"];
            return $$""" "uv": { "degree": 1, "knots": [0, 0, 1, 1], "points": [{{corners[index]}}, {{corners[(index + 1) % 4]}}] } """;
        }
    }

    [Fact]
    public void A_face_that_is_narrower_than_its_gaps_keeps_its_spline_and_its_pcurves()
    {
        TrimmedSurface fin = SampleSolids.Parallelogram(new(2, 0, 0), 5 * Vec3.UnitX, -1e-4 * Vec3.UnitY);
        CadModel model = ModelOf([.. SampleSolids.Cube(10), fin]).Sew();

        string text = Write(model).Text;

        Assert.Single(Records(text), record => TypeOf(record) == 128);
        Assert.Equal(Counts(Assert.Single(model.Solids).Solid), Counts(Assert.Single(IgesSample.Read(text).Model.Solids).Solid));
    }

    [Fact]
    public void A_face_on_which_nothing_can_be_projected_keeps_its_pcurves()
    {
        const string Uneven = "128,1,1,1,1,0,0,0,0,0,0,0,1,1,0,0,1,1,1,1,1,1E13,0,0,0,3,0,0,0,4,0,3,4,1,0,1,0,1;";
        CadModel model = IgesSample.Read(SampleFiles.Iges(Uneven)).Model;

        ReadResult back = IgesSample.Read(Write(model).Text);

        Assert.DoesNotContain(back.Diagnostics, note => note.Severity == Severity.Error);
        Assert.Single(back.Model.Entities);
    }

    [Fact]
    public void Faces_whose_edges_miss_them_by_their_own_size_read_back()
    {
        BrepSample sample = new();
        Point3[] corners = [new(0, 0, 0), new(1, 0, 0), new(0, 1, 0), new(0, 0, 1)];
        int[][] sides = [[0, 2, 1], [0, 1, 3], [0, 3, 2], [1, 2, 3]];
        sample.Solid([.. sides.Select((side, i) => sample.Facet(lift: i == 3 ? 0.9 : 0, [.. side.Select(k => corners[k])]))]);

        string text = Write(sample.Read().Model).Text;

        Assert.Contains(Records(text), record => TypeOf(record) == 128);
        Assert.DoesNotContain(IgesSample.Read(text).Diagnostics, note => note.Severity == Severity.Error);
    }

    [Theory]
    [InlineData("sphere")]
    [InlineData("torus")]
    [InlineData("ellipsoid")]
    public void A_surface_whose_seams_and_poles_are_rough_comes_back_whole(string name)
    {
        TrimmedSurface rough = SampleSolids.Roughened(Samples[name].Faces[0], 1e-4, seed: 1);

        using MemoryStream file = new(Encoding.ASCII.GetBytes(Write(ModelOf([rough])).Text));

        Near.Equal(Samples[name].Volume, Assert.Single(CadFile.Read(file).Model.Solids).Solid.Volume(), 0.1);
    }

    private static CadModel ModelOf(IEnumerable<TrimmedSurface> faces) =>
        new(LengthUnit.Millimetre, faces.Select(face => new FaceEntity(face)));

    private static (string Text, ConversionReport Report) Write(CadModel model, WriteOptions? options = null)
    {
        using MemoryStream stream = new();
        ConversionReport report = CadFile.Write(model, stream, CadFormat.Iges, options ?? AsBrep);
        return (Encoding.ASCII.GetString(stream.ToArray()), report);
    }

    /// <summary>The fields of each entity, split without the library's reader.</summary>
    private static string[][] Records(string text) =>
    [
        .. text.Split('\n').Where(line => line.Length > 72 && line[72] == 'P').GroupBy(line => line[64..72])
            .Select(lines => string.Concat(lines.Select(line => line[..64].TrimEnd())).TrimEnd(';').Split(',')),
    ];

    private static int TypeOf(string[] record) => (int)Number(record[0]);

    private static double Number(string field) => double.Parse(field, CultureInfo.InvariantCulture);

    private static (int Faces, int Edges, int Vertices)[] Counts(Solid solid) =>
        [.. solid.Voids.Prepend(solid.Outer).Select(shell => (shell.Faces.Count, shell.Edges.Count, shell.Vertices.Count))];
}
