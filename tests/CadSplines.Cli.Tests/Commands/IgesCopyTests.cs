namespace CadSplines.Cli.Tests.Commands;

public class IgesCopyTests : ToolTest
{
    [Theory]
    [InlineData("iges/resolution.igs", "copy.igs")]
    [InlineData("iges/resolution.igs", "copy.json")]
    [InlineData("tool/loose-box.igs", "copy.igs")]
    [InlineData("tool/loose-box.igs", "copy.json")]
    public void Copies_of_a_file_that_meets_its_resolution_have_no_findings(string name, string copy)
    {
        Assert.Equal(0, Run("convert", Reported(name), PathOf(copy)).Exit);
        Assert.Equal(0, Run("convert", PathOf(copy), PathOf("again.igs"), "--units", "in").Exit);
        string[] files = [Reported(name), PathOf(copy), PathOf("again.igs")];
        Assert.All(files, path => Assert.DoesNotContain("warning [", Run("validate", path).Output));
    }

    [Fact]
    public void A_finding_in_a_solid_names_its_faces() => Assert.Matches(
        @"510 face D(\d+) at line \d+ in 186 solid D67 at line 70: Its border misses that of 510 face D(?!\1 )",
        Run("validate", Reported("tool/loose-box.igs"), "--tolerance", "0.001").Output);

    [Fact]
    public void Names_are_read_in_the_code_page_that_is_given()
    {
        string source = Reported("iges/name-in-gbk.igs");
        Assert.Equal(0, Run("convert", source, PathOf("copy.igs"), "--code-page", "gbk").Exit);
        Assert.Contains(@"\U+96F6\U+4EF6", File.ReadAllText(PathOf("copy.igs")));
        AssertRefused(Run("info", source, "--code-page", "klingon"), "--code-page takes a code page");
    }

    [Fact]
    public void A_dashed_line_type_that_a_drawing_only_names_survives_a_round_trip()
    {
        string drawing = Save("bend.dxf", "0\nSECTION\n2\nENTITIES\n0\nLINE\n6\nHIDDEN\n10\n0\n20\n0\n11\n9\n21\n0\n0\nENDSEC\n0\nEOF\n");
        Assert.Equal(0, Run("roundtrip", drawing, "--via", "iges").Exit);
    }

    private static string Reported(string name) => TestData.PathOf("reported/" + name);
}
