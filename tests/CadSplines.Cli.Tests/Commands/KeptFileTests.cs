using System.Text.Json;

namespace CadSplines.Cli.Tests;

/// <summary>A run that has nothing to write, or was given its arguments the wrong way round, leaves a good file alone.</summary>
public class KeptFileTests : ToolTest
{
    private const string Mesh = """
        {"format": "cadsplines", "version": 1,
         "entities": [{"type": "mesh", "vertices": [[0,0,0],[1,0,0],[0,1,0]], "triangles": [[0,1,2]]}]}
        """;

    public static TheoryData<string, string, string> EmptyResults => new()
    {
        { Dxf(Spline()), "good.dxf", "convert --dxf-version R12" },
        { Dxf(Spline()), "good.stl", "convert" },
        { Mesh, "good.igs", "convert" },
        { Mesh, "good.igs", "repair" },
        { Dxf(Spline() + "60\n1\n"), "good.svg", "plot" },
    };

    [Theory]
    [MemberData(nameof(EmptyResults))]
    public void An_empty_result_replaces_nothing(string source, string output, string command)
    {
        string[] words = command.Split(' ');

        Outcome outcome = Run([words[0], Save("in", source), Save(output, "good"), .. words[1..], "--force", "--json"]);

        Assert.Equal(1, outcome.Exit);
        Assert.Equal(JsonValueKind.Null, outcome.Json().GetProperty("output").ValueKind);
        Assert.Equal("good", File.ReadAllText(PathOf(output)));
        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }

    [Fact]
    public void An_empty_conversion_makes_no_file()
    {
        Outcome outcome = Run("convert", Save("in.dxf", Dxf(Spline())), PathOf("out.stl"));

        Assert.Contains("has no geometry that could be written as STL, so nothing was written", outcome.Output);
        Assert.False(File.Exists(PathOf("out.stl")));
    }

    [Fact]
    public void A_drawing_of_which_only_a_part_can_be_written_is_written()
    {
        string source = Dxf(Spline() + "0\nPOINT\n10\n1\n20\n2\n");

        Assert.Equal(1, Run("convert", Save("in.dxf", source), PathOf("out.dxf"), "--dxf-version", "R12").Exit);
        Assert.IsType<PointEntity>(Assert.Single(CadFile.Read(PathOf("out.dxf")).Model.Entities));
    }

    [Theory]
    [InlineData("convert", "part.dxf")]
    [InlineData("repair", "part.dxf")]
    [InlineData("plot", "part.svg")]
    [InlineData("validate", "--report", "part.html")]
    public void A_missing_input_is_named_before_an_existing_output(string command, params string[] output) =>
        AssertRefused(Run([command, PathOf("lost.igs"), .. output[..^1], Save(output[^1], "good")]), "lost.igs': there is no such file");

    [Theory]
    [InlineData("// a plate\n{}", "nor a JSON model; it starts with '// a plate'")]
    [InlineData("\n  <!DOCTYPE html>\r\n", "it starts with '<!DOCTYPE html>'")]
    [InlineData("Größe\tin mm", "it starts with 'Größe")]
    [InlineData("BM\u0001\0\0\0\0\0\0\0", "it starts with the bytes 42 4D 01 00 00 00 00 00")]
    public void An_unknown_file_is_refused_with_what_was_seen(string text, string words) =>
        AssertRefused(Run("info", Save("part.dxf", text)), words);
}
