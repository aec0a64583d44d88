namespace CadSplines.Cli.Tests;

public class UsageTests : ToolTest
{
    [Theory]
    [InlineData("", "No command was given")]
    [InlineData("covert a b", "'covert' is not a command")]
    [InlineData("convert a.dxf", "OUT is missing")]
    [InlineData("validate", "PATH is missing")]
    [InlineData("info a.dxf b.dxf", "'b.dxf'")]
    [InlineData("validate a.dxf --jsno", "no option '--jsno'")]
    [InlineData("convert a.dxf b.igs --units cubit", "not 'cubit'")]
    [InlineData("convert a.dxf b.igs --units", "--units")]
    [InlineData("validate a.dxf --tolerance 0", "positive number")]
    [InlineData("validate a.dxf --tolerance 0,1", "positive number")]
    [InlineData("validate a.dxf --tolerance NaN", "positive number")]
    [InlineData("roundtrip a.dxf --via dwg", "dxf, iges or step")]
    [InlineData("info @a.dxf", "Cannot read '@a.dxf'")]
    public void A_mistake_gets_one_sentence(string line, string words) =>
        AssertRefused(Run(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)), words);

    [Fact]
    public void An_empty_path_gets_one_sentence() => AssertRefused(Run("info", ""), "FILE is empty");

    [Theory]
    [InlineData("convert", "--force")]
    [InlineData("info", "--assume-units")]
    [InlineData("validate", "--tolerance")]
    [InlineData("roundtrip", "--via")]
    public void Every_command_has_help(string command, string option)
    {
        Outcome help = Run(command, "--help");

        Assert.Equal((0, ""), (help.Exit, help.Error));
        Assert.All([$"cadsplines {command}", option, "--json"], words => Assert.Contains(words, help.Output));
        Assert.Contains(command, Run("--help").Output);
    }

    [Theory]
    [InlineData("convert")]
    [InlineData("info")]
    [InlineData("validate")]
    [InlineData("roundtrip")]
    public void A_missing_empty_or_foreign_file_gets_one_sentence_and_no_output(string command)
    {
        (string Path, string Cause)[] inputs =
        [
            (PathOf("absent.dxf"), "there is no such file"),
            (Save("empty.dxf", ""), "the file is empty"),
            (Save("letter.igs", "Dear supplier,\n"), "the file is neither DXF nor IGES"),
            (Directory.CreateDirectory(PathOf("bare")).FullName, "it is a folder"),
        ];
        foreach ((string path, string cause) in inputs)
        {
            string[] line = command == "convert" ? [command, path, PathOf("out.igs")] : [command, path];
            AssertRefused(Run(line), $"Cannot read '{path}': {cause}");
            AssertRefused(Run([.. line, "--json"]), cause);
        }

        Assert.Equal(2, Directory.GetFiles(Folder).Length);
    }
}
