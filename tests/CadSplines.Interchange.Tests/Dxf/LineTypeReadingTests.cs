using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

public class LineTypeReadingTests
{
    private const string Line = "0 LINE 10 0 20 0 11 9 21 0";

    private static readonly string Tables = Section(
        "TABLES",
        "0 LAYER 2 Bends 6 hidden 370 35 0 LAYER 2 Cut 6 CONTINUOUS 370 -3 "
        + "0 LTYPE 2 ByBlock 0 LTYPE 2 CONTINUOUS 0 LTYPE 2 DASHED 3 Dashed~__~__ 49 6 74 0 49 -3 74 0 0 LTYPE 2 HIDDEN 49 2 49 -1");

    [Fact]
    public void The_table_holds_all_but_the_line_types_of_every_drawing()
    {
        CadModel model = Read(Line, Tables).Model;
        Assert.Equal([("DASHED", "Dashed __ __"), ("HIDDEN", "")], model.LineTypes.Select(type => (type.Name, type.Description)));
        Assert.Equal([6, -3], model.LineTypes[0].Pattern);
        Assert.Equal([("HIDDEN", 0.35), (null, null), (null, null)], model.Layers.Select(layer => (layer.LineType, layer.LineWeight)));
    }

    [Theory]
    [InlineData("8 Bends", "HIDDEN", 0.35)]
    [InlineData("8 Bends 6 BYLAYER 370 -1", "HIDDEN", 0.35)]
    [InlineData("8 Bends 6 dashed 370 0", "DASHED", 0.0)]
    [InlineData("8 Bends 6 CONTINUOUS 370 -3", "Continuous", null)]
    [InlineData("8 Bends 6 ByBlock 370 -2", "Continuous", null)]
    [InlineData("8 Cut", "Continuous", null)]
    public void An_entity_takes_its_own_or_its_layers(string groups, string lineType, double? weight) =>
        Assert.Equal((lineType, weight), StyleOf(Read($"{Line} {groups}", Tables)));

    [Theory]
    [InlineData("6 DASHED 370 50", "6 BYBLOCK 370 -2", "8 Cut 6 BYBLOCK 370 -2", "DASHED", 0.5)]
    [InlineData("8 Bends", "6 BYBLOCK 370 -2", "8 Cut 6 BYBLOCK 370 -2", "HIDDEN", 0.35)]
    [InlineData("8 Bends 6 DASHED 370 50", "8 0", "8 Cut 6 BYBLOCK 370 -2", "HIDDEN", 0.35)]
    [InlineData("8 Bends 6 DASHED 370 50", "8 0", "8 0", "HIDDEN", 0.35)]
    [InlineData("8 Bends 6 DASHED 370 50", "8 Cut", "8 0", "Continuous", null)]
    [InlineData("8 Cut", "6 BYBLOCK 370 -2", "8 Bends 6 BYBLOCK 370 -2", "Continuous", null)]
    [InlineData("8 Bends 370 -3", "6 BYBLOCK 370 -2", "6 BYBLOCK 370 -2", "HIDDEN", null)]
    public void Nested_blocks_hand_them_down(string outer, string inner, string own, string lineType, double? weight)
    {
        string blocks = Section("BLOCKS", Block("inner", $"{Line} {own}") + Block("outer", $"0 INSERT 2 inner {inner}"));
        Assert.Equal((lineType, weight), StyleOf(Read($"0 INSERT 2 outer {outer}", Tables + blocks)));
    }

    [Theory]
    [InlineData("2", "48 0.25", 3)]
    [InlineData("0", "48 0", 6)]
    [InlineData("-1", "48 -2", 6)]
    public void The_scales_of_the_drawing_and_of_the_entity_multiply(string global, string own, double dash)
    {
        CadModel model = Read($"{Line} 6 DASHED {own}", Section("HEADER", $"9 $LTSCALE 40 {global}") + Tables).Model;
        Assert.Equal([dash, -dash / 2], model.LineTypeOf(model.Entities[0]).Pattern);
    }

    [Fact]
    public void One_that_the_table_lacks_keeps_its_name()
    {
        ReadResult read = Read($"{Line} 6 Fold {Line} 6 FOLD");
        Assert.Equal(["Fold", "Fold"], read.Model.Entities.Select(entity => entity.LineType));
        Assert.Contains("'Fold' is not defined", read.OnlyDiagnostic(Severity.Info, "reference").Message);
    }

    [Fact]
    public void One_with_a_text_keeps_its_dashes_and_is_counted()
    {
        ReadResult read = Read($"{Line} 6 GAS", Section("TABLES", "0 LTYPE 2 GAS 49 5 74 0 49 -2 74 2 75 0 46 1 9 GAS 49 -3 74 0"));
        Assert.Equal([5, -2, -3], read.Model.LineTypes[0].Pattern);
        Assert.EndsWith("(1 line type).", read.OnlyDiagnostic(Severity.Info, "attribute").Message);
    }

    [Theory]
    [InlineData("370 thick")]
    [InlineData("48 twice")]
    public void An_unreadable_value_costs_a_warning_and_nothing_else(string groups)
    {
        ReadResult read = Read($"{Line} 6 DASHED {groups}", Tables);
        Assert.Equal(("DASHED", null), StyleOf(read));
        read.OnlyDiagnostic(Severity.Warning, "syntax");
    }

    private static (string, double?) StyleOf(ReadResult read)
    {
        CadEntity entity = Assert.Single(read.Model.Entities);
        return (read.Model.LineTypeOf(entity).Name, read.Model.LineWeightOf(entity));
    }
}
