namespace CadSplines.Cli.Tests;

public class ValidateManyTests : BatchTest
{
    private const string Model = """{"entities": [{"type": "point", "point": [0, 0]}], "version": 1, "format" : "cadsplines"}""";

    [Theory]
    [InlineData("", "a.dxf b/c.DXF b/d/e.igs b/d/f.dxf b.dxf odd.cad odd.ige")]
    [InlineData("*.dxf", "a.dxf b.dxf")]
    [InlineData("**/*.dxf", "a.dxf b/c.DXF b/d/f.dxf b.dxf")]
    [InlineData("*/?.*", "b/c.DXF")]
    [InlineData("b/**", "b/c.DXF b/d/e.igs b/d/f.dxf")]
    [InlineData("*/", "b/c.DXF b/d/e.igs b/d/f.dxf")]
    [InlineData("**/**/d/*", "b/d/e.igs b/d/f.dxf")]
    [InlineData("*.cad", "odd.cad")]
    [InlineData(".*/*.dxf", ".git/g.dxf")]
    public void A_folder_or_pattern_gives_its_files_by_name(string pattern, string expected)
    {
        PlantAll("b.dxf", "b/d/f.dxf", "b/d/e.igs", "b/c.DXF", "a.dxf", "odd.ige", "odd.cad", "._a.dxf", ".git/g.dxf");

        Assert.Equal(expected.Split(' '), Checked(PathOf(pattern)));
    }

    [Fact]
    public void Results_keep_the_order_given_however_long_each_takes_and_no_file_comes_twice()
    {
        string[] names = [.. Enumerable.Range(10, 40).Select(number => $"many/{number}.dxf")];
        PlantAll([.. names, "z.dxf"]);
        Plant(names[0], Dxf(string.Concat(Enumerable.Range(0, 300).Select(i => Spline($"0 {3 * i} 0  1 {3 * i + 2} 0  2 {3 * i} 0")))));

        Assert.Equal(["z.dxf", .. names], Checked(PathOf("z.dxf"), PathOf("many"), PathOf("many/../z.dxf"), PathOf("many/1*")));
    }

    [Fact]
    public void Foreign_files_are_passed_over_in_a_folder_but_not_when_named()
    {
        Plant("model.json", new string(' ', 1000) + Model.Replace("\"version\"", new string(' ', 200_000) + "\"version\""));
        string[] foreign = [Plant("package.json", """{"name": "cadsplines", "format": "esm"}"""), Plant("notes.txt", "Dear supplier,")];

        Outcome outcome = Run("validate", Folder);

        Assert.Equal((0, ""), (outcome.Exit, outcome.Error));
        Assert.EndsWith("1 file: 1 passed; 2 other files passed over\n", outcome.Output);
        Assert.Equal(["model.json"], Checked(PathOf("*.json")));
        Assert.All(foreign, path => Assert.Equal(2, Run("validate", Folder, path).Exit));
    }

    [Fact]
    public void The_exit_code_is_the_worst_and_a_bad_file_stops_no_other()
    {
        PlantAll("z.dxf");
        Plant("b.dxf", Dxf(Spline() + Spline(weights: "1 0 1")));
        Assert.Equal(1, Run("validate", Folder).Exit);

        Plant("a.dxf", "");
        Plant("cut.json", """{"format": "cadsplines", "version": 1, "entities": [{"ty""");
        Outcome outcome = Run("validate", Folder);

        Assert.Equal(2, outcome.Exit);
        Assert.Contains("a.dxf': the file is empty", outcome.Error);
        Assert.Contains("cut.json", outcome.Output + outcome.Error);
        Assert.Contains("z.dxf (DXF, mm): no findings", outcome.Output);
    }

    [Fact]
    public void A_pattern_without_a_match_is_an_error() => AssertRefused(Run("validate", PathOf("absent/*.dxf")), "no CAD file matches it");

    [UnixFact]
    public void A_link_back_to_the_folder_is_not_followed()
    {
        PlantAll("in/a.dxf");
        Directory.CreateSymbolicLink(PathOf("in/again"), PathOf("in"));

        Assert.Equal(["in/a.dxf"], Checked(PathOf("in")));
    }

    [Fact]
    public void The_report_covers_every_file_and_changes_nothing_that_is_printed()
    {
        PlantAll("in/sound.dxf");
        Plant("in/empty.dxf", "");

        Assert.Equal(Run("validate", PathOf("in"), "--json"), Run("validate", PathOf("in"), "--json", "--report", PathOf("out.html")));
        Assert.Matches(@"(?s)empty\.dxf.*the file is empty.*sound\.dxf", File.ReadAllText(PathOf("out.html")));
    }

    [Fact]
    public void The_report_replaces_no_input_and_nothing_else_without_force()
    {
        string input = Plant("in.txt"), page = Plant("out.html", "precious");

        AssertRefused(Run("validate", input, "--report", page), "--force");
        AssertRefused(Run("validate", input, "--report", input, "--force"), "one of the inputs");
        AssertRefused(Run("validate", input, "--report", Plant("other.dxf"), "--force"), "a web page");
        AssertRefused(Run("validate", input, "--report", PathOf("absent/out.html")), "its folder does not exist");
        AssertRefused(Run("validate", PathOf("absent.dxf"), "--report", page, "--force"), "no such file");
        Assert.Equal("precious", File.ReadAllText(page));
        Assert.Equal(0, Run("validate", input, "--report", page, "--force").Exit);
        Assert.StartsWith("<!DOCTYPE html>", File.ReadAllText(page));
    }

    private string[] Checked(params string[] paths) =>
    [
        .. Run(["validate", "--json", .. paths]).Json().GetProperty("files").EnumerateArray()
            .Select(file => Relative(Folder, file.GetProperty("path").GetString()!)),
    ];
}
