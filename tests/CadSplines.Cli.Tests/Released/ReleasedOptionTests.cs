using System.Text;
using System.Text.Json;

namespace CadSplines.Cli.Tests.Released;

public class ReleasedOptionTests : ReleasedToolTest
{
    /// <summary>Each command, with INPUT where its input goes.</summary>
    public static TheoryData<string> Commands =>
    [
        "convert INPUT @out.json --force", "info INPUT", "validate INPUT", "roundtrip INPUT", "diff INPUT INPUT",
        "repair INPUT @out.json --force", "plot INPUT @out.svg --force",
    ];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_command_takes_the_options_for_reading(string command)
    {
        (string Input, string Option)[] cases =
        [
            ("@line.dxf", "--assume-units ft"), ("@hatch.dxf", "--hatches"), ("@paper.dxf", "--paper-space"),
            ("@block.dxf", "--unused-blocks"),
        ];
        foreach ((string input, string option) in cases)
        {
            string line = command.Replace("INPUT", input) + " --json";
            Outcome without = RunLine(line), with = RunLine($"{line} {option}");

            Assert.Equal((option, 0), (option, with.Exit));
            Assert.NotEqual(without.Output, with.Output);
        }
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_command_takes_all_limits(string command)
    {
        string line = command.Replace("INPUT", "@twice.dxf");
        string[] limits =
        [
            "file-size=5e6", "line-length=1000", "degree=9", "control-points=1000", "nesting=9", "entities=1000", "total-points=1000",
            "triangles=1000",
        ];

        Assert.Equal(0, RunLine(line + string.Concat(limits.Select(limit => " --limit " + limit))).Exit);
        Assert.Equal(2, RunLine(line + " --limit entities=1").Exit);
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void Every_command_has_help(string command)
    {
        string name = command.Split(' ')[0];
        foreach (string flag in (string[])["--help", "-h", "-?"])
        {
            Assert.Contains($"cadsplines {name} <", Succeed($"{name} {flag}").Output);
            Assert.Contains($"  {name} <", Succeed(flag).Output);
        }
    }

    [Fact]
    public void The_tool_tells_its_version() => Assert.Matches(@"^\d+\.\d+\.\d+", Succeed("--version").Output);

    [Theory]
    [InlineData("convert @line.dxf @out.igs")]
    [InlineData("validate @line.dxf --report @out.html")]
    [InlineData("repair @line.dxf @out.dxf")]
    [InlineData("plot @line.dxf @out.svg")]
    public void An_output_is_replaced_only_by_force(string line) =>
        Assert.Equal((0, 2, 0), (RunLine(line).Exit, RunLine(line).Exit, RunLine(line + " --force").Exit));

    [Theory]
    [InlineData("dxf", "dxf")]
    [InlineData("igs", "iges")]
    [InlineData("iges", "iges")]
    [InlineData("json", "json")]
    [InlineData("stl", "stl")]
    [InlineData("obj", "obj")]
    [InlineData("svg", "svg")]
    public void An_extension_or_the_value_of_to_chooses_the_format(string word, string format)
    {
        string input = Save("in.igs", Iges(Rectangle()));
        JsonElement one = Document($"convert @in.igs @out.{word}"), many = Document($"convert @in.igs @out --to {word}");

        foreach (JsonElement output in (JsonElement[])[one.GetProperty("output"), many.GetProperty("files")[0].GetProperty("output")])
        {
            Assert.Equal(format, output.GetProperty("format").GetString());
            Assert.NotEqual(File.ReadAllBytes(input), File.ReadAllBytes(output.GetProperty("path").GetString()));
        }
    }

    [Theory]
    [InlineData("dxf")]
    [InlineData("igs")]
    [InlineData("iges")]
    [InlineData("json")]
    public void Repair_writes_the_readable_formats(string extension)
    {
        Succeed($"repair @twice.dxf @out.{extension}");

        Assert.Equal(1, Document($"info @out.{extension}").GetProperty("curves").GetInt32());
    }

    [Theory]
    [InlineData("angstrom", 1e-7)]
    [InlineData("nm", 1e-6)]
    [InlineData("um", 1e-3)]
    [InlineData("mm", 1, "millimetres")]
    [InlineData("cm", 10)]
    [InlineData("dm", 100)]
    [InlineData("m", 1e3)]
    [InlineData("dam", 1e4)]
    [InlineData("hm", 1e5)]
    [InlineData("km", 1e6)]
    [InlineData("gm", 1e12)]
    [InlineData("uin", 25.4e-6)]
    [InlineData("mil", 25.4e-3)]
    [InlineData("in", 25.4, "inch")]
    [InlineData("ft", 304.8, "feet")]
    [InlineData("yd", 914.4)]
    [InlineData("mi", 1609344)]
    [InlineData("us-in", 1e5 / 3937)]
    [InlineData("us-ft", 12e5 / 3937)]
    [InlineData("us-yd", 36e5 / 3937)]
    [InlineData("us-mi", 63360e5 / 3937)]
    [InlineData("au", 149597870700e3)]
    [InlineData("ly", 9460730472580800e3)]
    [InlineData("pc", 149597870700e3 * 648000 / Math.PI)]
    [InlineData("unitless", 1)]
    public void A_unit_is_a_symbol_or_a_name(string symbol, double millimetres, string? name = null)
    {
        foreach (string word in (string[])[symbol, name ?? symbol])
        {
            JsonElement assumed = Document($"info @line.dxf --assume-units {word}");
            JsonElement scaled = Document($"convert @line.dxf @out.json --force --units {word}").GetProperty("output");

            Assert.Equal((symbol, symbol), (assumed.GetProperty("unit").GetString(), scaled.GetProperty("unit").GetString()));
            Near.Equal(1, assumed.GetProperty("millimetresPerUnit").GetDouble() / millimetres);
            Near.Equal(100, Document("info @out.json").GetProperty("curveLength").GetDouble() * millimetres, 1e-9);
        }
    }

    [Theory]
    [InlineData("12", "AC1009")]
    [InlineData("2000", "AC1015")]
    [InlineData("2004", "AC1018")]
    [InlineData("2007", "AC1021")]
    [InlineData("2010", "AC1024")]
    [InlineData("2013", "AC1027")]
    [InlineData("2018", "AC1032")]
    public void A_DXF_release_has_three_spellings(string number, string code)
    {
        foreach (string word in (string[])["R" + number, number, code])
        {
            Assert.Contains(code, Written($"convert @line.dxf @out.dxf --force --dxf-version {word}", "out.dxf"));
        }
    }

    [Fact]
    public void A_DXF_can_be_binary() => Assert.StartsWith("AutoCAD Binary DXF", Written("convert @line.dxf @out.dxf --binary", "out.dxf"));

    [Theory]
    [InlineData("convert @drawing.json @out.json", "--curves keep,--curves splines,--curves cubic,--curves arcs,--curves polylines")]
    [InlineData("convert @drawing.json @out.json --curves arcs", "--tolerance 0.1,--tolerance 1e-3")]
    [InlineData("convert @faces.json @out.json", "--surfaces borders,--surfaces wireframe,--surfaces mesh --tolerance 0.1")]
    [InlineData("convert @faces.json @out.json --surfaces wireframe", "--isocurves 1,--isocurves 4")]
    [InlineData("convert @faces.json @out.obj --tolerance 1", "--angle 30,--angle 90")]
    [InlineData("plot @drawing.json @out.svg", "--view top,--view front,--view side,--view iso")]
    [InlineData("plot @drawing.json @out.svg", "--json,--curve 1,--curve 2,--control-polygon,--knots,--comb,--basis")]
    public void Each_choice_gives_an_output_of_its_own(string line, string choices)
    {
        string output = line.Split(' ')[2][1..];

        Assert.Distinct(choices.Split(',').Select(choice => Written($"{line} --force {choice}", output)));
    }

    [Theory]
    [InlineData("convert @faces.json @out.stl --force --tolerance 0.1", "--max-triangles 10", 0, 1)]
    [InlineData("validate @twice.dxf", "--profile pdq", 0, 1)]
    [InlineData("diff @line.dxf @moved.dxf", "--tolerance 0.2", 1, 0)]
    [InlineData("diff @line.dxf @recoloured.dxf", "--geometry-only", 1, 0)]
    public void An_option_changes_the_verdict(string line, string option, int without, int with) =>
        Assert.Equal((without, with), (RunLine(line).Exit, RunLine($"{line} {option}").Exit));

    [Theory]
    [InlineData("validate @line.dxf")]
    [InlineData("roundtrip @line.dxf")]
    [InlineData("diff @line.dxf @line.dxf")]
    [InlineData("repair @line.dxf @out.dxf")]
    public void A_stated_tolerance_is_used(string line)
    {
        JsonElement document = Document(line + " --tolerance 0.25");
        JsonElement result = document.TryGetProperty("files", out JsonElement files) ? files[0] : document;

        Assert.Equal(0.25, result.GetProperty("tolerance").GetDouble());
    }

    [Theory]
    [InlineData("dxf")]
    [InlineData("iges")]
    public void A_round_trip_goes_via_the_format_named(string format) =>
        Assert.Equal(format, Document($"roundtrip @line.dxf --via {format}").GetProperty("entities")[0].GetProperty("via").GetString());

    [Theory]
    [InlineData("default", "default", 1e-3)]
    [InlineData("pdq", "pdq", 0.01)]
    [InlineData("revit", "revit", 0.16)]
    [InlineData("@laser.json", "laser cutting", 0.05)]
    public void A_profile_is_built_in_or_a_file_of_version_1(string profile, string name, double tolerance)
    {
        File.Copy(TestData.PathOf("profile-v1.json"), PathOf("laser.json"));
        JsonElement file = Document($"validate @line.dxf --profile {profile}").GetProperty("files")[0];

        Assert.Equal(name, file.GetProperty("profile").GetString());
        Near.Equal(tolerance, file.GetProperty("tolerance").GetDouble(), 0.05 * tolerance);
    }

    private Outcome Succeed(string line)
    {
        Outcome outcome = RunLine(line);
        Assert.True(outcome.Exit == 0, $"'{line}' exits {outcome.Exit}: {outcome.Error}");
        return outcome;
    }

    private JsonElement Document(string line) => Succeed(line + " --json").Json();

    private string Written(string line, string output)
    {
        Succeed(line);
        return File.ReadAllText(PathOf(output), Encoding.Latin1);
    }
}
