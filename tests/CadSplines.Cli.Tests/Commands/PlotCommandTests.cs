using System.Xml.Linq;

namespace CadSplines.Cli.Tests;

public class PlotCommandTests : ToolTest
{
    private static readonly string Patch = TestData.PathOf("patch.igs");

    [Theory]
    [InlineData("--control-polygon", "control-polygons")]
    [InlineData("--comb", "comb")]
    [InlineData("--basis", "basis")]
    [InlineData("--knots", "knots")]
    public void EachFlagAddsItsGroup(string flag, string group)
    {
        Assert.Equal(0, Run("plot", Patch, PathOf("plain.svg")).Exit);
        Assert.Equal(0, Run("plot", Patch, PathOf("more.svg"), flag).Exit);

        Assert.DoesNotContain(group, GroupsOf("plain.svg"));
        Assert.Contains(group, GroupsOf("more.svg"));
    }

    [Fact]
    public void OneCurveIsDrawnAloneInTheChosenView()
    {
        var json = Run("plot", Patch, PathOf("a.svg"), "--curve", "2", "--basis", "--view", "Front", "--json").Json();

        Assert.Equal(("svg", 3), (json.GetProperty("output").GetProperty("format").GetString(), json.GetProperty("total").GetInt32()));
        Assert.DoesNotContain("borders", GroupsOf("a.svg"));
        Assert.Matches("(?s)Front view.*of curve 2,", File.ReadAllText(PathOf("a.svg")));
    }

    [Theory]
    [InlineData("a.png", "--knots", "must be .svg")]
    [InlineData("a.svg", "--curve=3", "has 2 curves")]
    [InlineData("a.svg", "--curve=0", "a whole number from 1")]
    [InlineData("a.svg", "--view=back", "top, front, side, iso")]
    [InlineData("none/a.svg", "--knots", "its folder does not exist")]
    public void AMistakeIsNamedAndNothingIsWritten(string output, string option, string words)
    {
        AssertRefused(Run("plot", Patch, PathOf(output), option), words);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [Fact]
    public void APictureIsReplacedOnlyByForce()
    {
        string picture = Save("a.svg", "mine");

        AssertRefused(Run("plot", Patch, picture), "--force");
        Assert.Equal("mine", File.ReadAllText(picture));
        Assert.Equal(0, Run("plot", Patch, picture, "--force").Exit);
        Assert.Contains("isocurves", GroupsOf("a.svg"));
    }

    [Fact]
    public void ConvertWritesSvgWhichIsNoInputAndNoWayRound()
    {
        File.Copy(Patch, PathOf("patch.igs"));

        Assert.Contains("view from the top", Run("convert", Patch, PathOf("a.svg")).Output);
        Assert.Equal(["layer1", "layer2"], GroupsOf("a.svg"));
        Assert.Equal(1, Run("validate", Folder, "--json").Json().GetProperty("files").GetArrayLength());
        AssertRefused(Run("roundtrip", Patch, "--via", "svg"), "dxf, iges or step");
    }

    private string[] GroupsOf(string name) =>
        [.. XDocument.Load(PathOf(name)).Descendants().Where(element => element.HasElements).Attributes("id").Select(id => id.Value)];
}
