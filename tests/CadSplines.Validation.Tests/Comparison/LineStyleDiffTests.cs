using static CadSplines.Validation.Tests.Comparisons;

namespace CadSplines.Validation.Tests;

public class LineStyleDiffTests
{
    private static readonly CurveEntity Line = Path((0, 0), (100, 0));

    [Fact]
    public void A_lost_line_type_or_weight_is_a_difference() => Assert.Equal(
        ["linetype 'DASHED' became 'Continuous'", "lineweight '0.5 mm' became none"],
        Changes(Drawn("DASHED", [6, -3], weight: 0.5), Model(Line)));

    [Fact]
    public void Another_pattern_under_the_same_name_is_a_difference()
    {
        Assert.Equal(["linetype 'A (6, -3 mm)' became 'A (6, -4 mm)'"], Changes(Drawn("A", [6, -3]), Drawn("A", [6, -4])));
        Assert.Equal(["linetype 'A (6, -3 mm)' became 'A (no pattern)'"], Changes(Drawn("A", [6, -3]), Drawn("A", [])));
    }

    [Fact]
    public void What_is_drawn_alike_is_the_same()
    {
        CadModel own = Drawn("DASHED", [6, -3], weight: 0.5);
        string json = """
            {"format": "cadsplines", "version": 1, "unit": "mm", "lineTypeScale": 3,
             "lineTypes": [{"name": "Dashed", "pattern": [1, -0.5]}], "layers": [{"name": "0", "lineType": "dashed", "lineWeight": 0.5}],
             "entities": [{"type": "curve", "degree": 1, "points": [[0, 0], [100, 0]], "lineTypeScale": 2}]}
            """;
        CadModel byLayer = CadFile.Read(new MemoryStream(System.Text.Encoding.ASCII.GetBytes(json))).Model;
        Assert.Empty(Changes(own, byLayer.ConvertTo(LengthUnit.Inch)));
    }

    [Fact]
    public void Lines_that_lie_on_each_other_are_paired_by_line_type()
    {
        CurveEntity dashed = Line with { LineType = "DASHED" };
        Assert.Empty(Changes(Model(Line, dashed), Model(dashed, Line)));
    }

    [Theory]
    [InlineData(CadFormat.Dxf)]
    [InlineData(CadFormat.Json)]
    public void A_round_trip_keeps_them(CadFormat via)
    {
        RoundTripReport report = RoundTrip.Run(Drawn("DASHED", [6, -3], weight: 0.5), new() { Via = via });
        Assert.True(report.Passed);
        Assert.Empty(report.Entities[0].Changes);
    }

    [Fact]
    public void What_a_format_has_to_change_is_listed_as_by_design()
    {
        RoundTripReport report = RoundTrip.Run(Drawn("a/b", [6, -3], weight: 0.33), new() { Via = CadFormat.Dxf });
        Assert.True(report.Passed);
        Assert.Equal([("a_b", true), ("0.35 mm", true)], report.Entities[0].Changes.Select(change => (change.After, change.IsByDesign)));
    }

    private static CadModel Drawn(string name, double[] pattern, double? weight = null) =>
        new(LengthUnit.Millimetre, [Line with { LineType = name, LineWeight = weight }]) { LineTypes = [new(name, pattern)] };

    private static string[] Changes(CadModel first, CadModel second) =>
        [.. ModelDiff.Compare(first, second).Entities.SelectMany(entity => entity.Changes).Select(change => change.ToString())];
}
