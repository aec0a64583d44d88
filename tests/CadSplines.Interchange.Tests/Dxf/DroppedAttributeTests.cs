using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

public class DroppedAttributeTests
{
    private const string Line = "0 LINE 10 0 20 0 11 9 21 0";
    private const string Corner = "0 LWPOLYLINE 10 0 20 0 10 1 20 0 10 1 20 1";
    private const string Polyface =
        "0 POLYLINE 62 1 70 64 0 VERTEX 70 192 10 0 20 0 0 VERTEX 70 192 10 1 20 0 0 VERTEX 70 192 10 0 20 1 0 VERTEX 70 128 71 1 72 2";

    private static readonly string Dashed = Section("TABLES", "0 LTYPE 2 DASHED 49 6 49 -3");

    [Theory]
    [InlineData(Line + " 1001 CAM 1000 tap 1001 OTHER 1070 1", "Extended data")]
    [InlineData(Line + " 102 {ACAD_XDICTIONARY 360 A1 102 }", "Extension dictionaries")]
    [InlineData(Line + " 39 2", "Thickness")]
    [InlineData(Line + " 440 33554534", "Transparency")]
    [InlineData(Line + " 347 A2", "Materials")]
    [InlineData(Line + " 390 A3", "Plot styles")]
    [InlineData(Line + " 430 RAL$1000", "book colours")]
    [InlineData(Line + " 284 2", "Shadow modes")]
    [InlineData(Corner + " 43 0.5", "Polyline widths")]
    [InlineData(Corner + " 6 DASHED", "start again at each vertex")]
    [InlineData("0 3DFACE 10 0 20 0 11 1 21 0 12 0 22 1 70 1", "mesh edges")]
    [InlineData(Polyface + " 73 -3 0 SEQEND", "mesh edges")]
    [InlineData(Polyface + " 73 3 62 5 0 SEQEND", "single mesh faces")]
    public void Each_kind_is_counted_once_over_all_placed_copies(string entity, string kind)
    {
        ReadResult read = Read($"{entity} {Line} 0 INSERT 2 part 70 3 44 10", Dashed + Section("BLOCKS", Block("part", entity)));
        string message = read.OnlyDiagnostic(Severity.Info, "attribute").Message;
        Assert.Contains(kind, message);
        Assert.EndsWith("(4 entities).", message);
    }

    [Theory]
    [InlineData(Line + " 1001 CADSPLINES 1000 name")]
    [InlineData(Line + " 102 {ACAD_REACTORS 330 A1 102 } 39 0 440 16777216 284 0 347 0")]
    [InlineData(Line + " 440 33554687")]
    [InlineData(Corner)]
    [InlineData(Corner + " 6 DASHED 70 128")]
    [InlineData(Polyface + " 73 3 62 1 0 SEQEND")]
    [InlineData(Line + " 0 TEXT 1 note 1001 CAM 1000 tap")]
    public void What_is_kept_or_is_a_default_is_not_counted(string entity) => Assert.Empty(Read(entity, Dashed).Diagnostics);

    [Fact]
    public void Layers_and_groups_are_counted_too()
    {
        string layers = "0 LAYER 2 a 70 5 290 0 390 F 347 B 0 LAYER 2 b 70 4 390 E 347 C 0 LAYER 2 Defpoints 290 0 390 F";
        string objects = "0 ACDBDICTIONARYWDFLT 3 Normal 350 F 3 Thin 350 E 340 F 0 MATERIAL 5 B 1 Global 0 MATERIAL 5 C 1 Oak 0 GROUP";
        Assert.Equal(
            [
                "Materials are not kept (1 layer).",
                "Plot styles are not kept (1 layer).",
                "Locks are not kept (2 layers).",
                "The flag against plotting is not kept (1 layer).",
                "Frozen layers become layers that are switched off (1 layer).",
                "The grouping of entities is not kept (1 group).",
            ],
            Written.LossesOf(Read(Line, Section("TABLES", layers) + Section("OBJECTS", objects)).Report));
    }
}
