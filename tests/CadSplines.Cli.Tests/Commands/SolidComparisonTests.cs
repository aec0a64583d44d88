using System.Text.Json;

namespace CadSplines.Cli.Tests;

public class SolidComparisonTests : ToolTest
{
    /// <summary>It has a tetrahedron of volume 10.</summary>
    private static readonly string Stored = TestData.PathOf("bodies-v1.json");

    [Fact]
    public void A_solid_is_the_same_as_its_faces_and_the_run_says_that_they_are_loose()
    {
        Run("convert", Stored, PathOf("faces.igs"));
        Outcome loose = Run("diff", Stored, PathOf("faces.igs")), sewn = Run("diff", Stored, PathOf("faces.igs"), "--sew");

        Assert.Equal((0, 0), (loose.Exit, sewn.Exit));
        Assert.Matches("1 loose +solid of .*bodies-v1.json is only faces in .*faces.igs", loose.Output);
        Assert.Matches(@"1 kept +solid of volume 10 mm\^3", sewn.Output);
    }

    [Fact]
    public void Another_volume_is_listed_in_text_and_in_the_document()
    {
        string taller = Save("taller.json", File.ReadAllText(Stored).Replace(" 5.0]", " 5.003]"));
        Outcome text = Run("diff", Stored, taller);
        JsonElement solid = Run("diff", Stored, taller, "--json").Json().GetProperty("solids")[0];

        Assert.Equal(1, text.Exit);
        Assert.Matches(@"1 changed +""wedge"".*was 10 mm\^3, and is 10.006 mm\^3", text.Output);
        Assert.Equal("changed", solid.GetProperty("fate").GetString());
        Near.Equal(10.006, solid.GetProperty("second").GetProperty("volume").GetDouble());
    }

    [Fact]
    public void A_round_trip_checks_the_volume()
    {
        Outcome outcome = Run("roundtrip", Stored);

        Assert.Equal(0, outcome.Exit);
        Assert.Matches(@"1 kept +solid of volume 10 mm\^3", outcome.Output);
    }
}
