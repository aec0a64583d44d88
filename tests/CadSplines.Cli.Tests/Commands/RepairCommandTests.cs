using System.Text.Json;

namespace CadSplines.Cli.Tests.Commands;

public class RepairCommandTests : ToolTest
{
    private const string Untidy = """
        {"format": "cadsplines", "version": 1, "unit": "mm", "entities": [
          {"type": "curve", "form": "line", "degree": 1, "points": [[0, 0], [5, 0]]},
          {"type": "curve", "form": "line", "degree": 1, "points": [[5, 0], [0, 0]]},
          {"type": "curve", "degree": 2, "points": [[5.004, 0], [9, 0], [9, 4]]}
        ]}
        """;

    [Theory]
    [InlineData("dxf")]
    [InlineData("igs")]
    public void Changes_are_listed_and_a_second_run_makes_none(string extension)
    {
        Outcome first = Run("repair", Save("in.json", Untidy), PathOf($"once.{extension}"), "--tolerance", "0.01", "--json");
        JsonElement[] changes = [.. first.Json().GetProperty("mended").EnumerateArray()];
        Assert.Equal(0, first.Exit);
        Assert.Equal(["duplicate", "gap"], changes.Select(change => change.GetProperty("kind").GetString()));
        Assert.Equal(4, changes[1].GetProperty("entity").GetProperty("line").GetInt32());
        Near.Equal(0.004, changes[1].GetProperty("deviation").GetDouble());
        Outcome again = Run("repair", PathOf($"once.{extension}"), PathOf($"twice.{extension}"), "--tolerance", "0.01");
        Assert.Contains("0 changes", again.Output);
    }

    [Fact]
    public void What_cannot_be_mended_is_reported()
    {
        string broken = Untidy.Replace("\"degree\": 2", "\"degree\": 2, \"weights\": [1, -1, 1]");
        Outcome outcome = Run("repair", Save("in.json", broken), PathOf("out.dxf"));
        Assert.Equal(1, outcome.Exit);
        Assert.Contains("left error [weight] entity 2 at line 4", outcome.Output);
    }

    [Theory]
    [InlineData("out.stl", ".dxf, .igs, .iges, .step, .stp or .json")]
    [InlineData("out.svg", ".dxf, .igs, .iges, .step, .stp or .json")]
    [InlineData("in.json", "one of the inputs")]
    public void An_output_that_would_lose_the_model_is_refused(string output, string words) =>
        AssertRefused(Run("repair", Save("in.json", Untidy), PathOf(output), "--force"), words);

    [Fact]
    public void An_existing_output_needs_force() => AssertRefused(Run("repair", Save("in.json", Untidy), Save("out.dxf", "")), "--force");
}
