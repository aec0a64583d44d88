using System.Text.Json;

namespace CadSplines.Cli.Tests;

public class InfoCommandTests : ToolTest
{
    [Fact]
    public void The_document_has_the_measures_in_the_files_unit()
    {
        JsonElement info = Run("info", Save("in.dxf", Dxf(Spline(), units: 1)), "--json").Json();

        Assert.Equal(25.4, info.GetProperty("millimetresPerUnit").GetDouble());
        Assert.Equal((1, 0), (info.GetProperty("curves").GetInt32(), info.GetProperty("faces").GetInt32()));
        Near.Equal(Math.Sqrt(5) + Math.Asinh(2) / 2, info.GetProperty("curveLength").GetDouble(), 1e-8);
        Assert.Equal(0, info.GetProperty("area").GetDouble());
        Near.Equal(new Point3(0, 0, 0), Corner("min"), 1e-8);
        Near.Equal(new Point3(2, 1, 0), Corner("max"), 1e-8);

        Point3 Corner(string name)
        {
            JsonElement corner = info.GetProperty("bounds").GetProperty(name);
            return new(corner[0].GetDouble(), corner[1].GetDouble(), corner[2].GetDouble());
        }
    }

    [Fact]
    public void An_assembly_is_a_row_for_the_copies_of_each_part()
    {
        string path = Save("in.json", """
            {"format": "cadsplines", "version": 1,
             "entities": [{"type": "point", "point": [0, 0]}, {"type": "point", "point": [1, 0]}],
             "assembly": {"parts": [{"name": "axle"}, {"name": "wheel"}], "occurrences": [
               {"part": 0}, {"part": 1, "parent": 0, "entities": [0]}, {"part": 1, "parent": 0, "entities": [1]}]}}
            """);

        Assert.Contains("Assembly\n  1 x axle\n    2 x wheel (1 entity)\n", Run("info", path).Output.ReplaceLineEndings("\n"));
        Assert.Equal(
            ["0 axle 1 0", "1 wheel 2 1"],
            Run("info", path, "--json").Json().GetProperty("assembly").EnumerateArray()
                .Select(row => string.Join(' ', row.EnumerateObject().Select(member => member.Value))));
    }

    [Fact]
    public void The_text_gives_area_and_bounds()
    {
        Outcome outcome = Run("info", Save("in.igs", Iges(Rectangle())));

        Assert.Equal(0, outcome.Exit);
        Assert.Contains("1, of area 12 mm^2", outcome.Output);
        Assert.Contains("(0, 0, 0) to (3, 4, 0)", outcome.Output);
    }

    [Fact]
    public void An_empty_drawing_has_no_bounds_and_a_lost_entity_is_a_fault()
    {
        Outcome empty = Run("info", Save("empty.dxf", Dxf("")), "--json");

        Assert.Equal((0, JsonValueKind.Null), (empty.Exit, empty.Json().GetProperty("bounds").ValueKind));
        Assert.Equal(1, Run("info", Save("broken.dxf", Dxf(Spline(weights: "1 0 1")))).Exit);
    }

    [Fact]
    public void Names_from_the_file_stay_text()
    {
        const string name = "Maß\u001b[2J\u009b\u202e";
        string path = Save("in.dxf", Dxf(Spline(layer: name)));

        Assert.Contains(@"Maß\u001B[2J\u009B\u202E", Run("info", path).Output);
        Outcome json = Run("info", path, "--json");
        Assert.DoesNotContain(json.Output, letter => char.IsControl(letter) && letter is not ('\n' or '\r'));
        Assert.Contains(name, json.Json().GetProperty("layers").EnumerateArray().Select(layer => layer.GetProperty("name").GetString()));
    }
}
