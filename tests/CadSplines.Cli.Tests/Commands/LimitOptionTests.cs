using System.Text.RegularExpressions;

namespace CadSplines.Cli.Tests.Commands;

public class LimitOptionTests : ToolTest
{
    private static readonly string Drawing = TestData.PathOf("drawing.dxf");

    [Theory]
    [InlineData("file-size")]
    [InlineData("line-length")]
    [InlineData("degree")]
    [InlineData("control-points")]
    [InlineData("entities")]
    [InlineData("total-points")]
    public void A_refusal_names_the_option_that_lifts_it(string name)
    {
        Outcome refused = Run("convert", "--limit", $"{name}=1", Drawing, PathOf("out.igs"));
        AssertRefused(refused, "the limit of 1");
        Assert.Empty(Directory.GetFiles(Folder));

        string advice = Regex.Match(refused.Error, @"--limit (\S+)=N").Groups[1].Value;
        Assert.NotEqual(2, Run("info", Drawing, "--limit", $"{name}=1", "--limit", $"{advice}={(name == "degree" ? "400" : "1.5e6")}")
            .Exit);
    }

    [Fact]
    public void A_file_that_would_exhaust_a_small_heap_is_refused_by_the_limit_on_entities()
    {
        const string Blocks = "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nb\n0\nLINE\n10\n0\n20\n0\n11\n1\n21\n1\n0\nENDBLK\n0\nENDSEC\n";
        string million = Save("array.dxf", Blocks + Dxf("0\nINSERT\n2\nb\n10\n0\n20\n0\n70\n1000\n71\n1000\n44\n2\n45\n2\n"));

        AssertRefused(RunProcess([.. Executable, "validate", million], ("DOTNET_GCHeapHardLimit", "0x10000000")), "--limit entities=N");
    }

    [Theory]
    [InlineData("depth=3", "one of file-size, ")]
    [InlineData("entities=many", "a whole number")]
    [InlineData("degree=401", "--limit degree cannot be 401; expected 1 to 400; see")]
    public void A_wrong_limit_is_refused(string limit, string words) => AssertRefused(Run("info", Drawing, "--limit", limit), words);
}
