using System.Text.Json;

namespace CadSplines.Cli.Tests.Commands;

/// <summary>What validate and repair say of shells.</summary>
public class ShellCheckTests : ToolTest
{
    private static string LooseRod => TestData.PathOf("reported/iges/rod-faces.igs");

    private static string SolidRod => TestData.PathOf("reported/iges/rod-solid.igs");

    [Fact]
    public void A_run_without_sewing_says_that_closure_was_not_checked()
    {
        string open = SaveFaces("open.igs", SampleSolids.Cube(10)[1..]);

        Assert.Contains("5 loose faces close into solids was not checked; --sew", Run("validate", open).Output);
        Assert.Equal(5, Run("validate", open, "--json").Json().GetProperty("files")[0].GetProperty("looseFaces").GetInt32());
        Assert.DoesNotContain("not checked", Run("validate", SolidRod).Output);
    }

    [Fact]
    public void A_missing_face_is_a_warning_and_fails_the_pdq_profile()
    {
        string open = SaveFaces("open.igs", SampleSolids.Cube(10)[1..]);
        Outcome outcome = Run("validate", open, "--sew");

        Assert.Equal(0, outcome.Exit);
        Assert.Matches(@"warning \[free-edge\] .* a hole 14.14 across.*G-SH-FR", outcome.Output);
        Assert.Equal(1, Run("validate", open, "--sew", "--profile", "pdq").Exit);
    }

    [Fact]
    public void A_coarse_tolerance_widens_what_is_sewn()
    {
        string cracked = SaveFaces("cracked.igs", [.. SampleSolids.Cube(10)[1..], SampleSolids.Box(new(0, 0, -0.1), 10, 10, 1)[0]]);

        Assert.Contains("[free-edge]", Run("validate", cracked, "--sew").Output);
        Assert.Contains("0 errors, 0 warnings", Run("validate", cracked, "--sew", "--tolerance", "0.2").Output);
    }

    [Theory]
    [InlineData("igs")]
    [InlineData("json")]
    public void A_sewn_solid_is_written_as_one_and_a_second_repair_changes_nothing(string extension)
    {
        JsonElement first = Run("repair", LooseRod, PathOf($"once.{extension}"), "--sew", "--json").Json();

        Assert.Contains("sewn", first.GetProperty("mended").EnumerateArray().Select(change => change.GetProperty("kind").GetString()));
        Assert.Equal((1, 0), (first.GetProperty("solids").GetInt32(), first.GetProperty("freeEdges").GetInt32()));
        Assert.Equal(1, SolidsIn($"once.{extension}"));
        Assert.Contains("0 changes", Run("repair", PathOf($"once.{extension}"), PathOf($"twice.{extension}"), "--sew").Output);
    }

    [Fact]
    public void Sewn_faces_are_written_loose_on_request()
    {
        Assert.Contains("After sewing: 1 solid", Run("repair", LooseRod, PathOf("out.igs"), "--sew", "--solids", "faces").Output);
        Assert.Equal(0, SolidsIn("out.igs"));
    }

    [Fact]
    public void A_plain_repair_says_that_it_writes_a_solid_as_faces_and_how_to_keep_it()
    {
        Assert.Contains("The faces of 1 solid are written loose", Run("repair", SolidRod, PathOf("faces.igs")).Output);
        Assert.DoesNotContain("written loose", Run("repair", SolidRod, PathOf("solid.igs"), "--solids", "brep").Output);
        Assert.Equal((0, 1), (SolidsIn("faces.igs"), SolidsIn("solid.igs")));
    }

    private int SolidsIn(string name) => CadFile.Read(PathOf(name)).Model.Solids.Count;

    private string SaveFaces(string name, TrimmedSurface[] faces)
    {
        CadFile.Write(new CadModel(LengthUnit.Millimetre, faces.Select(face => new FaceEntity(face))), PathOf(name));
        return PathOf(name);
    }
}
