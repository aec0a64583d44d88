namespace CadSplines.Cli.Tests.Released;

public class ReleasedExitCodeTests : ReleasedToolTest
{
    [Theory]
    [InlineData("convert @line.dxf @out.igs")]
    [InlineData("convert @insert.dxf @out.igs")]
    [InlineData("convert @faces.igs @out.dxf")]
    [InlineData("convert @line.dxf @moved.dxf @out --to iges")]
    [InlineData("info @line.dxf")]
    [InlineData("validate @twice.dxf")]
    [InlineData("roundtrip @line.dxf")]
    [InlineData("roundtrip @slashed.dxf --via dxf")]
    [InlineData("diff @drawing.json @drawing-r2018.dxf")]
    [InlineData("repair @twice.dxf @out.dxf")]
    [InlineData("plot @line.dxf @out.svg")]
    public void Work_that_is_done_exits_0_even_with_warnings_approximations_or_skipped_annotation(string line) => AssertRan(0, line);

    [Theory]
    [InlineData("convert @broken.dxf @out.igs")]
    [InlineData("convert @empty.dxf @out.igs")]
    [InlineData("convert @line.dxf @out.stl")]
    [InlineData("convert @line.dxf @broken.dxf @out --to iges")]
    [InlineData("info @broken.dxf")]
    [InlineData("validate @broken.dxf")]
    [InlineData("validate @line.dxf @broken.dxf")]
    [InlineData("roundtrip @faces.igs --via dxf")]
    [InlineData("roundtrip @broken.dxf")]
    [InlineData("roundtrip @empty.dxf")]
    [InlineData("diff @line.dxf @moved.dxf")]
    [InlineData("diff @line.dxf @recoloured.dxf")]
    [InlineData("diff @line.dxf @broken.dxf")]
    [InlineData("repair @broken.dxf @out.dxf")]
    [InlineData("plot @broken.dxf @out.svg")]
    [InlineData("plot @empty.dxf @out.svg")]
    public void Lost_geometry_errors_and_differences_exit_1(string line) => AssertRan(1, line);

    [Theory]
    [InlineData("convert @absent.dxf @out.igs")]
    [InlineData("convert @line.dxf @moved.dxf")]
    [InlineData("convert @line.dxf @line.dxf --force")]
    [InlineData("convert @line.dxf @out.igs --tolerance 0")]
    [InlineData("info @notes.txt")]
    [InlineData("info @line.dxf --no-such-flag")]
    [InlineData("validate @absent.dxf")]
    [InlineData("validate @line.dxf --profile no-such-profile")]
    [InlineData("roundtrip @notes.txt")]
    [InlineData("diff @line.dxf @absent.dxf")]
    [InlineData("diff @line.dxf")]
    [InlineData("repair @line.dxf @moved.dxf")]
    [InlineData("plot @absent.dxf @out.svg")]
    [InlineData("no-such-command @line.dxf")]
    public void What_cannot_run_exits_2_with_one_sentence_and_no_document(string line)
    {
        AssertRefused(RunLine(line), "");
        AssertRefused(RunLine(line + " --json"), "");
    }

    [Theory]
    [InlineData("validate @line.dxf @notes.txt @broken.dxf")]
    [InlineData("convert @line.dxf @notes.txt @broken.dxf @out --to json")]
    public void Among_many_files_the_worst_decides_and_none_stops_the_others(string line)
    {
        Outcome outcome = RunLine(line + " --json");

        Assert.Equal((2, 3), (outcome.Exit, outcome.Json().GetProperty("files").GetArrayLength()));
    }

    private void AssertRan(int exit, string line)
    {
        Outcome text = RunLine(line), json = RunLine(line.Replace("@out", "@other") + " --json");

        Assert.Equal((exit, exit), (text.Exit, json.Exit));
        Assert.NotEmpty(text.Output);
        Assert.NotEmpty(json.Json().EnumerateObject());
    }
}
