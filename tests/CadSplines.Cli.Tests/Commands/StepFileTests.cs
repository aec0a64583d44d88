using System.IO.Compression;
using System.Text.Json;

namespace CadSplines.Cli.Tests.Commands;

/// <summary>Every command takes STEP. The sample has two copies of a plate with round ends, two holes and a countersunk one.</summary>
public class StepFileTests : ToolTest
{
    // The dimensions that the sample states.
    private const double Length = 64.524865399359, Radius = 14.086626797955, Height = 9.072090757579, Bore = 2.558161191437, Sink = 2;

    private const double Volume = 2 * (
        (((2 * Radius * Length) + (Math.PI * Radius * Radius) - (3 * Math.PI * Bore * Bore)) * Height)
        - (Math.PI * Sink * Sink * (Bore + (Sink / 3))));

    private static readonly string Brackets = TestData.PathOf("brackets.step");

    [Theory]
    [InlineData("copy.step")]
    [InlineData("copy.stp", "--step-schema", "ap242", "--units", "in")]
    [InlineData("copy.igs", "--solids", "brep")]
    [InlineData("copy.json")]
    public void A_copy_has_the_solids_of_its_source(string name, params string[] options)
    {
        Assert.Equal(0, Run(["convert", Brackets, PathOf(name), .. options]).Exit);

        AssertHasBothBrackets(PathOf(name));
        Assert.Equal(0, Run("diff", Brackets, PathOf(name)).Exit);
    }

    [Fact]
    public void A_placed_body_is_listed_with_the_numbers_of_its_occurrences() =>
        Assert.Matches(@"\(MANIFOLD_SOLID_BREP #\d+ at line \d+( in #\d+)+\): 10 faces", Run("info", Brackets).Output);

    [Fact]
    public void A_repaired_copy_keeps_the_solids()
    {
        Assert.Equal(0, Run("repair", Brackets, PathOf("mended.step")).Exit);

        AssertHasBothBrackets(PathOf("mended.step"));
    }

    [Theory]
    [InlineData("brackets.step")]
    [InlineData("patch.igs")]
    [InlineData("splines.dxf")]
    public void A_file_comes_back_through_step(string name)
    {
        JsonElement trip = Run("roundtrip", TestData.PathOf(name), "--via", "step", "--json").Json();

        Assert.True(trip.GetProperty("passed").GetBoolean());
        Assert.All(trip.GetProperty("entities").EnumerateArray(), entity => Assert.Equal("step", entity.GetProperty("via").GetString()));
    }

    [Fact]
    public void A_folder_is_searched_for_step_in_all_its_forms()
    {
        Array.ForEach(["a.STEP", "b.stp", "c.p21"], name => File.Copy(Brackets, PathOf(name)));
        using (GZipStream packed = new(File.Create(PathOf("d.stpZ")), CompressionLevel.Fastest))
        {
            packed.Write(File.ReadAllBytes(Brackets));
        }

        Outcome check = Run("validate", Folder, "--report", PathOf("page.html"));

        Assert.Equal(0, check.Exit);
        Assert.Contains("4 files: 4 passed", check.Output);
        Assert.Contains("d.stpZ", File.ReadAllText(PathOf("page.html")));
    }

    [Fact]
    public void A_broken_face_is_named_by_its_instance_and_costs_that_face_in_each_copy()
    {
        string broken = Save("broken.step", File.ReadAllText(Brackets).Replace("CONICAL_SURFACE", "COMICAL_SURFACE"));

        JsonElement info = Run("info", broken, "--json").Json();
        Outcome conversion = Run("convert", broken, PathOf("copy.step"));

        Assert.Equal((18, 0), (info.GetProperty("faces").GetInt32(), info.GetProperty("solids").GetInt32()));
        Assert.Equal(1, conversion.Exit);
        Assert.Matches(@"ADVANCED_FACE #\d+ at line \d+.*COMICAL_SURFACE #\d+ at line \d+", conversion.Error);
    }

    private static void AssertHasBothBrackets(string path)
    {
        JsonElement info = Run("info", path, "--json").Json();
        double scale = info.GetProperty("millimetresPerUnit").GetDouble();

        Assert.Equal(2, info.GetProperty("solids").GetInt32());
        Assert.Equal(Volume, info.GetProperty("volume").GetDouble() * Math.Pow(scale, 3), 1e-7 * Volume);
    }
}
