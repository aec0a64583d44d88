using System.Text.Json;

namespace CadSplines.Cli.Tests;

/// <summary>What was not checked or converted is named, and does not pass.</summary>
public class UncheckedFilesTests : BatchTest
{
    private const string Acis = "0\n3DSOLID\n1\nabc\n";

    [Fact]
    public void A_delivery_names_its_unread_files_on_the_terminal_in_json_and_in_the_page()
    {
        string delivery = TestData.PathOf("reported/tool/delivery");

        Outcome text = Run("validate", delivery, "--report", PathOf("page.html"));

        // The STEP file is read, and holds nothing to check.
        Assert.Equal(1, text.Exit);
        Assert.Contains("frame.dwg: not checked; its format, DWG, is not read", text.Output);
        Assert.EndsWith("4 files: 2 passed, 2 not checked\n", text.Output);
        Assert.Contains("housing.stp", File.ReadAllText(PathOf("page.html")));
        Assert.Equal(
            ["frame.dwg not-checked", "housing.stp not-checked", "part.ige passed", "plate.dxf passed"],
            Verdicts(Run("validate", delivery, "--json")));
    }

    [Theory]
    [InlineData("part.SLDPRT", "?", "SolidWorks")]
    [InlineData("part.prt.12", "?", "Creo")]
    [InlineData("part.igs.gz", "?", "compressed IGES")]
    [InlineData("part.txt", "ISO-10303-21;\nHEADER;", "holds STEP under another extension")]
    [InlineData("part", "0\nSECTION\n2\nENTITIES\n", "holds DXF under another extension")]
    public void Where_nothing_can_be_checked_the_run_fails_and_names_the_file(string name, string text, string words)
    {
        Plant(name, text);
        Plant("notes.txt", "Delivery of today");

        Outcome outcome = Run("validate", Folder);

        Assert.Equal((1, ""), (outcome.Exit, outcome.Error));
        Assert.Contains($"{name}: not checked; ", outcome.Output);
        Assert.Contains(words, outcome.Output);
        Assert.EndsWith("1 file: 1 not checked; 1 other file passed over\n", outcome.Output);
    }

    [Theory]
    [InlineData(Acis, "default", "not-checked", 1)]
    [InlineData(Acis, "pdq", "not-checked", 1)]
    [InlineData("", "default", "not-checked", 1)]
    [InlineData(Acis + "0\nPOINT\n10\n0\n20\n0\n", "default", "partly-checked", 0)]
    [InlineData("0\nPOINT\n10\nx\n20\n0\n", "default", "failed", 1)]
    public void A_drawing_passes_only_if_all_of_it_was_checked(string entities, string profile, string verdict, int exit)
    {
        Outcome outcome = Run("validate", Plant("part.dxf", Dxf(entities)), "--profile", profile, "--json");

        Assert.Equal(exit, outcome.Exit);
        Assert.Equal(["part.dxf " + verdict], Verdicts(outcome));
    }

    [Fact]
    public void Converting_a_folder_names_the_files_that_it_leaves_but_not_its_own_outputs()
    {
        PlantAll("a.dxf", "b.dwg", "out/old.obj");

        Outcome text = Run("convert", Folder, PathOf("out"), "--to", "obj");
        JsonElement json = Run("convert", Folder, PathOf("out"), "--to", "obj", "--force", "--json").Json();

        Assert.Equal($"{PathOf("b.dwg")} is not converted: its format, DWG, is not read.\n", text.Error);
        Assert.Equal(PathOf("b.dwg"), Assert.Single(json.GetProperty("unread").EnumerateArray()).GetProperty("path").GetString());
    }

    private static IEnumerable<string> Verdicts(Outcome outcome) => outcome.Json().GetProperty("files").EnumerateArray()
        .Select(file => $"{Path.GetFileName(file.GetProperty("path").GetString())} {file.GetProperty("verdict")}");
}
