using System.Text.Json;

namespace CadSplines.Cli.Tests;

public class InfoOnSolidsTests : ToolTest
{
    /// <summary>Boxes of volume 8 and 24, and one without a lid.</summary>
    private static readonly TrimmedSurface[] Faces =
    [
        .. SampleSolids.Cube(2),
        .. SampleSolids.Box(new Point3(4, 0, 0), 2, 2, 6),
        .. SampleSolids.Box(new Point3(0, 9, 0), 1, 1, 1)[1..],
    ];

    [Fact]
    public void Loose_faces_have_no_volume_and_get_a_hint()
    {
        string path = Store(Faces);
        JsonElement info = Run("info", path, "--json").Json();

        Assert.Equal((0, 0, 17), (Count(info, "solids"), info.GetProperty("volume").GetDouble(), Count(info, "looseFaces")));
        Assert.False(info.TryGetProperty("centroid", out _));
        Assert.Contains("17 faces; --sew", Run("info", path).Output);
    }

    [Fact]
    public void Sewing_gives_solids_shells_free_edges_volume_and_centroid()
    {
        string path = Store(Faces);
        JsonElement info = Run("info", path, "--sew", "--json").Json();
        string text = Run("info", path, "--sew").Output;

        Assert.Equal((2, 1, 4), (Count(info, "solids"), Count(info, "shells"), Count(info, "freeEdges")));
        Near.Equal(32, info.GetProperty("volume").GetDouble());
        Assert.Equal([4, 1, 2.5], info.GetProperty("centroid").EnumerateArray().Select(x => Math.Round(x.GetDouble(), 9)));
        JsonElement[] bodies = [.. info.GetProperty("bodies").EnumerateArray()];
        Assert.Equal([24, 56, 5], bodies.Select(body => Math.Round(body.GetProperty("area").GetDouble())));
        Assert.InRange(info.GetProperty("sewing").GetProperty("widestGap").GetDouble(), 0, 1e-12);
        Assert.Contains("2, of volume 32 mm^3, centroid (4, 1, 2.5)", text);
        Assert.Contains("1, with 4 free edges", text);
        Assert.DoesNotContain("--sew", text);
    }

    [Fact]
    public void A_solid_that_is_inside_out_has_its_volume_and_a_warning()
    {
        // Mirrored by its numbers alone, the stored tetrahedron keeps its loops and so turns inside out.
        string path = Save("in.json", File.ReadAllText(TestData.PathOf("bodies-v1.json")).Replace(" 5.0]", " -5.0]"));
        Outcome outcome = Run("info", path);

        Assert.Contains("1, of volume 10 mm^3, centroid (0.75, 1, -1.25)", outcome.Output);
        Assert.Matches("\"wedge\".*inside out", outcome.Error);
        Assert.Equal(4, Count(Run("info", path, "--json").Json().GetProperty("bodies")[0], "flippedFaces"));
    }

    private static int Count(JsonElement document, string name) => document.GetProperty(name).GetInt32();

    private string Store(TrimmedSurface[] faces)
    {
        CadFile.Write(new CadModel(LengthUnit.Millimetre, faces.Select(face => new FaceEntity(face))), PathOf("in.igs"));
        return PathOf("in.igs");
    }
}
