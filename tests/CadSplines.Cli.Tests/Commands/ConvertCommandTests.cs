using System.Text.Json;

namespace CadSplines.Cli.Tests;

public class ConvertCommandTests : ToolTest
{
    [Fact]
    public void The_file_of_the_README_converts_exactly()
    {
        Outcome outcome = Run("convert", TestData.PathOf("splines.dxf"), PathOf("out.igs"), "--json");

        Assert.Equal(0, outcome.Exit);
        ReadResult written = CadFile.Read(PathOf("out.igs"));
        Assert.Equal(CadFormat.Iges, written.Format);
        Assert.Equal(written.Model.Entities.Count, outcome.Json().GetProperty("exact").GetInt32());
    }

    [Fact]
    public void The_report_has_a_line_for_each_kind_and_skipped_annotation_is_no_fault()
    {
        string input = Save("in.dxf", Dxf(string.Concat(Enumerable.Repeat(Spline() + "0\nTEXT\n8\n0\n1\nnote\n", 50))));

        Outcome outcome = Run("convert", input, PathOf("out.igs"));

        Assert.Equal((0, ""), (outcome.Exit, outcome.Error));
        Assert.Matches(@"\A.*in.dxf \(DXF, mm\) -> .*out.igs \(IGES, mm\)\n +50 exact +SPLINE\n +50 skipped +TEXT: .+\n", outcome.Output);
        Assert.EndsWith("\n    100 in all       50 exact, 0 approximated, 50 skipped\n", outcome.Output);
    }

    [Fact]
    public void The_fates_add_up_to_the_total_and_to_each_kind()
    {
        string input = Save("in.dxf", Dxf(Spline() + Spline() + Spline(knots: "0 0 0 2 1 2") + "0\nTEXT\n8\n0\n1\nnote\n"));

        JsonElement report = Run("convert", input, PathOf("out.igs"), "--json").Json();

        static string Fates(JsonElement of) => $"{of.GetProperty("exact")} {of.GetProperty("approximated")} {of.GetProperty("skipped")}";
        Assert.Equal((4, "2 0 2"), (report.GetProperty("total").GetInt32(), Fates(report)));
        Assert.Equal(
            ["SPLINE 2 0 1", "TEXT 0 0 1"],
            report.GetProperty("kinds").EnumerateArray().Select(kind => $"{kind.GetProperty("kind")} {Fates(kind)}"));
    }

    [Theory]
    [InlineData("R2010")]
    [InlineData("2010")]
    [InlineData("ac1024")]
    public void The_release_and_the_binary_form_can_be_chosen(string release)
    {
        Assert.Equal(0, Run("convert", Save("in.dxf", Dxf(Spline())), PathOf("out.dxf"), "--dxf-version", release, "--binary").Exit);
        Assert.Matches(@"(?s)\AAutoCAD Binary DXF.*AC1024", File.ReadAllText(PathOf("out.dxf")));
    }

    [Fact]
    public void The_STEP_schema_can_be_chosen_for_STEP_alone()
    {
        string input = Save("in.dxf", Dxf(Spline()));
        Assert.Equal(0, Run("convert", input, PathOf("old.stp")).Exit);
        Assert.Equal(0, Run("convert", input, PathOf("new.step"), "--step-schema", "AP242", "--solids", "faces").Exit);
        Assert.Contains("FILE_SCHEMA(('AUTOMOTIVE_DESIGN", File.ReadAllText(PathOf("old.stp")));
        Assert.Contains("FILE_SCHEMA(('AP242_", File.ReadAllText(PathOf("new.step")));
        AssertRefused(Run("convert", input, PathOf("out.igs"), "--step-schema", "ap214"), "--step-schema is for STEP");
        AssertRefused(Run("convert", input, PathOf("out.step"), "--step-schema", "ap203"), "ap214, ap242");
    }

    [Fact]
    public void An_unknown_release_or_a_DXF_option_for_another_format_is_refused()
    {
        string input = Save("in.dxf", Dxf(Spline()));
        AssertRefused(Run("convert", input, PathOf("out.dxf"), "--dxf-version", "R14"), "R12, R2000");
        AssertRefused(Run("convert", input, PathOf("out.igs"), "--binary"), "--binary is for DXF");
    }

    [Fact]
    public void A_broken_entity_is_named_with_its_line_and_the_rest_is_converted()
    {
        Outcome outcome = Run("convert", Save("in.dxf", Dxf(Spline(knots: "0 0 0 2 1 2") + Spline())), PathOf("out.igs"));

        Assert.Equal(1, outcome.Exit);
        Assert.StartsWith($"error [knot-order] SPLINE at line {FirstDxfLine}: ", outcome.Error);
        Assert.Single(CadFile.Read(PathOf("out.igs")).Model.Entities);
    }

    [Fact]
    public void A_face_goes_to_DXF_as_its_borders_and_the_report_says_so()
    {
        Outcome outcome = Run("convert", Save("in.igs", Iges(Rectangle())), PathOf("out.dxf"), "--json");

        Assert.Equal(0, outcome.Exit);
        JsonElement change = Assert.Single(outcome.Json().GetProperty("changes").EnumerateArray());
        Assert.Equal("approximated", change.GetProperty("fidelity").GetString());
        Assert.Contains("border", change.GetProperty("reason").GetString());
        Near.Equal(14, ModelSummary.Of(CadFile.Read(PathOf("out.dxf")).Model).CurveLength, 1e-9);
    }

    [Theory]
    [InlineData("", LengthUnit.Inch, 2)]
    [InlineData("--units mm", LengthUnit.Millimetre, 50.8)]
    [InlineData("--assume-units cm", LengthUnit.Centimetre, 2)]
    [InlineData("--assume-units feet --units Inches", LengthUnit.Inch, 24)]
    public void Units_scale_and_assumed_units_do_not(string options, LengthUnit unit, double width)
    {
        string input = Save("in.dxf", Dxf(Spline(), units: 1));

        Assert.Equal(0, Run(["convert", input, PathOf("out.igs"), .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).Exit);
        CadModel model = CadFile.Read(PathOf("out.igs")).Model;
        Assert.Equal(unit, model.Unit);
        Near.Equal(width, model.Entities[0].Bounds().Max.X);
    }

    [Fact]
    public void An_existing_output_needs_force_and_survives_a_failure()
    {
        string input = Save("in.dxf", Dxf(Spline())), output = Save("out.igs", "precious");

        AssertRefused(Run("convert", input, output), "--force");
        AssertRefused(Run("convert", Save("empty.dxf", ""), output, "--force"), "empty");
        Assert.Equal("precious", File.ReadAllText(output));
        Assert.Equal(0, Run("convert", input, output, "--force").Exit);
        Assert.Single(CadFile.Read(output).Model.Entities);
    }

    [Theory]
    [InlineData("out.sat", "names no format")]
    [InlineData("absent/out.igs", "its folder does not exist")]
    [InlineData(".", "it is a folder")]
    public void An_impossible_output_is_refused(string output, string cause) =>
        AssertRefused(Run("convert", Save("in.dxf", Dxf(Spline())), PathOf(output)), cause);

    [Fact]
    public void Without_geometry_nothing_is_written()
    {
        Outcome outcome = Run("convert", Save("in.dxf", Dxf("")), PathOf("out.igs"), "--json");

        Assert.Equal(1, outcome.Exit);
        Assert.Equal(JsonValueKind.Null, outcome.Json().GetProperty("output").ValueKind);
        Assert.False(File.Exists(PathOf("out.igs")));
    }
}
