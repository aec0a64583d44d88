using System.Text.Json;

namespace CadSplines.Cli.Tests;

public class AttributeOutputTests : ToolTest
{
    private static readonly string BendLine = TestData.PathOf("reported/dxf/01-bend-line.dxf");

    [Theory]
    [InlineData("convert")]
    [InlineData("repair")]
    public void Every_kind_of_dropped_attribute_is_on_the_terminal(string command)
    {
        string marked = "0\nLINE\n10\n0\n20\n0\n11\n9\n21\n0\n39\n1\n347\nA1\n390\nA2\n440\n33554534\n1001\nCAM\n1000\ntap\n";
        Outcome outcome = Run(command, Save("in.dxf", Dxf(marked)), PathOf("out.dxf"));

        Assert.Equal(0, outcome.Exit);
        Assert.All(
            ["Extended data", "Thickness", "Transparency", "Materials", "Plot styles"],
            kind => Assert.Matches($@"\[attribute\] {kind} \w+ not kept \(1 entity\)", outcome.Error));
    }

    [Fact]
    public void Info_counts_the_entities_of_each_line_type()
    {
        JsonElement used = Assert.Single(Run("info", BendLine, "--json").Json().GetProperty("lineTypes").EnumerateArray());
        Assert.Equal(("DASHED", 1), (used.GetProperty("name").GetString(), used.GetProperty("entities").GetInt32()));
        Assert.Contains("DASHED (1)", Run("info", BendLine).Output);
    }

    [Fact]
    public void Diff_names_the_weights_that_R12_loses()
    {
        Assert.Equal(0, Run("convert", BendLine, PathOf("old.dxf"), "--dxf-version", "R12").Exit);
        Outcome diff = Run("diff", BendLine, PathOf("old.dxf"));

        Assert.Equal(1, diff.Exit);
        Assert.Contains("lineweight '0.5 mm' became none", diff.Output);
        Assert.DoesNotContain("linetype", diff.Output);
    }
}
