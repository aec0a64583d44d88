using System.Globalization;
using System.Text.Json;
using CadSplines.Meshing;

namespace CadSplines.Cli.Tests;

public class WatertightMeshTests : ToolTest
{
    private static readonly FaceEntity[] Rod = [.. SampleSolids.Cylinder(Point3.Origin, 5, 20).Select(face => new FaceEntity(face))];

    [Theory]
    [InlineData("cube-faces-unaligned.igs", 1000)]
    [InlineData("rod-solid.igs", 500 * Math.PI)]
    [InlineData("rod-faces.igs", 500 * Math.PI)]
    public void A_closed_model_gives_a_watertight_outward_STL(string name, double volume)
    {
        Outcome outcome = Run(["convert", TestData.PathOf("reported/iges/" + name), PathOf("out.stl"), "--json"]);

        Assert.Equal(0, outcome.Exit);
        Assert.Empty(Diagnostics(outcome, "open-mesh"));
        AssertWatertight(StlTriangles(), volume, 1e-3);
    }

    [Theory]
    [InlineData(3e3, 0.03)]
    [InlineData(1e5, 0.03)]
    [InlineData(1e6, 0.15)]
    public void Rounding_far_from_the_origin_leaves_no_degenerate_triangle(double distance, double volumeError)
    {
        // At 1e6 the spacing of single precision is 1/16, which is more than the length of the chords round this tube.
        TrimmedSurface tube = SampleSolids.Torus(new(distance, distance / 2, distance / 3), 4, 0.25)[0];
        Convert("out.stl", [new FaceEntity(tube)], "--tolerance", "0.002");

        AssertWatertight(StlTriangles(), 2 * Math.PI * Math.PI * 4 * 0.25 * 0.25, volumeError);
    }

    [Fact]
    public void A_wall_thinner_than_single_precision_keeps_its_two_sides_apart()
    {
        TrimmedSurface[] foil = SampleSolids.Box(new(0, 0, 1000), 1, 1, 2e-5);
        CadModel model = new CadModel(LengthUnit.Millimetre, foil.Select(face => new FaceEntity(face))).Sew(1e-7);
        CadFile.Write(model, PathOf("out.stl"), new()
        {
            ShellMesher = (shell, toleranceOf, token) => shell.ToMesh(toleranceOf, null, token),
        });

        Vec3[][] triangles = StlTriangles();
        Assert.Equal(0, OpenEdges(triangles));
        Assert.All(triangles, t => Assert.NotEqual(Vec3.Zero, (t[1] - t[0]).Cross(t[2] - t[0])));
        Assert.InRange(triangles.Sum(t => (t[1] - t[0]).Cross(t[2] - t[0]).Length) / 2, 1.99, 2.01);
    }

    [Fact]
    public void Cracks_between_unsewn_faces_are_counted_in_a_warning()
    {
        Outcome outcome = Convert("out.stl", Rod, "--no-sew");

        JsonElement open = Assert.Single(Diagnostics(outcome, "open-mesh"));
        Assert.Equal((0, "warning"), (outcome.Exit, open.GetProperty("severity").GetString()));
        Assert.Contains($": {OpenEdges(StlTriangles())} edges have no neighbour, near (", open.GetProperty("message").GetString());
    }

    [Fact]
    public void A_nearly_closed_shell_is_a_warning()
    {
        Outcome outcome = Convert("out.stl", [.. SampleSolids.Cylinder(Point3.Origin, 1, 20)[..2].Select(face => new FaceEntity(face))]);

        Assert.Equal("warning", Assert.Single(Diagnostics(outcome, "open-mesh")).GetProperty("severity").GetString());
    }

    [Fact]
    public void A_plain_sheet_is_only_noted()
    {
        Outcome outcome = Convert("out.stl", [new FaceEntity(SampleSolids.Parallelogram(Point3.Origin, Vec3.UnitX, Vec3.UnitY))]);

        JsonElement open = Assert.Single(Diagnostics(outcome, "open-mesh"));
        Assert.Equal("info", open.GetProperty("severity").GetString());
        Assert.Contains("4 edges", open.GetProperty("message").GetString());
    }

    [Fact]
    public void Gaps_beyond_the_tolerance_give_one_warning_that_names_them()
    {
        FaceEntity lifted = new(SampleSolids.Disc(new(0, 0, 20.01), 5, startAngle: 2));
        Outcome outcome = Convert("out.stl", [Rod[0], Rod[1], lifted], "--tolerance", "0.001");

        Assert.Contains("Closing the gaps", Assert.Single(Diagnostics(outcome, "tolerance")).GetProperty("message").GetString());
        Assert.InRange(outcome.Json().GetProperty("maxDeviation").GetDouble(), 0.005, 0.008);
        AssertWatertight(StlTriangles(), 500 * Math.PI, 1e-3);
    }

    [Fact]
    public void An_OBJ_has_each_vertex_once_and_a_normal_for_each_face_there()
    {
        Convert("out.obj", [Rod[0] with { Name = "side" }, Rod[1] with { Name = "bottom" }, Rod[2] with { Name = "top" }]);

        ILookup<string, string[]> lines =
            File.ReadLines(PathOf("out.obj")).Select(line => line.Split(' ')).ToLookup(w => w[0], w => w[1..]);
        Vec3[] points = [.. lines["v"].Select(words => new Vec3(Number(words[0]), Number(words[1]), Number(words[2])))];
        Assert.Equal(["side", "bottom", "top"], lines["g"].Select(Assert.Single));
        Assert.Equal((points.Length, 2 * points.Length), (points.Distinct().Count(), lines["vn"].Count()));
        Vec3[][] triangles = [.. lines["f"].Select(f => Array.ConvertAll(f, corner => points[(int)Number(corner.Split('/')[0]) - 1]))];
        AssertWatertight(triangles, 500 * Math.PI, 1e-3);

        static double Number(string word) => double.Parse(word, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void A_DXF_has_a_body_as_one_mesh_and_reports_the_names_that_this_costs()
    {
        Outcome outcome = Convert("out.dxf", [Rod[0] with { Name = "side" }, Rod[1], Rod[2]], "--surfaces", "mesh");

        TriangleMesh mesh = Assert.IsType<MeshEntity>(Assert.Single(CadFile.Read(PathOf("out.dxf")).Model.Entities)).Mesh;
        Vec3[] points = [.. mesh.Vertices.ToArray().Select(point => point - Point3.Origin)];
        Assert.Equal(points.Length, points.Distinct().Count());
        AssertWatertight([.. mesh.Triangles.ToArray().Select(t => new[] { points[t.A], points[t.B], points[t.C] })], 500 * Math.PI, 1e-3);
        Assert.Contains("names are not kept (1 entity)", outcome.Output);
    }

    [Fact]
    public void A_DXF_keeps_faces_on_their_layers_and_says_that_it_divided_the_body()
    {
        Outcome outcome = Convert("out.dxf", [Rod[0] with { Layer = "turned" }, Rod[1], Rod[2]], "--surfaces", "mesh");

        Assert.Equal(["turned", "0"], CadFile.Read(PathOf("out.dxf")).Model.Entities.Select(entity => entity.Layer));
        Assert.Contains("separate meshes", outcome.Output);
    }

    private static JsonElement[] Diagnostics(Outcome outcome, string code) =>
        [.. outcome.Json().GetProperty("diagnostics").EnumerateArray().Where(each => each.GetProperty("code").GetString() == code)];

    /// <summary>The sides without an opposite. It fails if two run the same way.</summary>
    private static int OpenEdges(Vec3[][] triangles)
    {
        HashSet<(Vec3 From, Vec3 To)> sides = [.. triangles.SelectMany(t => new[] { (t[0], t[1]), (t[1], t[2]), (t[2], t[0]) })];
        Assert.Equal(3 * triangles.Length, sides.Count);
        return sides.Count(side => !sides.Contains((side.To, side.From)));
    }

    private static void AssertWatertight(Vec3[][] triangles, double volume, double relativeError)
    {
        Assert.Equal(0, OpenEdges(triangles));
        Assert.All(triangles, t => Assert.NotEqual(Vec3.Zero, (t[1] - t[0]).Cross(t[2] - t[0])));
        double enclosed = triangles.Sum(t => (t[1] - t[0]).Cross(t[2] - t[0]).Dot(t[0] - triangles[0][0])) / 6;
        Assert.InRange(enclosed / volume, 1 - relativeError, 1 + relativeError);
    }

    private Vec3[][] StlTriangles()
    {
        byte[] file = File.ReadAllBytes(PathOf("out.stl"));
        return [.. Enumerable.Range(0, BitConverter.ToInt32(file, 80)).Select(i => 96 + (50 * i))
            .Select(at => new[] { Read(at), Read(at + 12), Read(at + 24) })];

        Vec3 Read(int at) => new(BitConverter.ToSingle(file, at), BitConverter.ToSingle(file, at + 4), BitConverter.ToSingle(file, at + 8));
    }

    private Outcome Convert(string output, CadEntity[] entities, params string[] options)
    {
        CadFile.Write(new CadModel(LengthUnit.Millimetre, entities), PathOf("in.json"));
        return Run(["convert", PathOf("in.json"), PathOf(output), "--json", .. options]);
    }
}
