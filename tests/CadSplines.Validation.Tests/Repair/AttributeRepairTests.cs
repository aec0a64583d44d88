namespace CadSplines.Validation.Tests.Repair;

public class AttributeRepairTests : RepairTest
{
    private static readonly CurveEntity Line = Comparisons.Path((0, 0), (100, 0));

    [Fact]
    public void A_line_of_another_type_or_weight_is_no_copy()
    {
        CadEntity[] distinct = [Line, Line with { LineType = "DASHED" }, Line with { LineWeight = 0.5 }];
        RepairResult result = Repair([.. distinct, Line with { LineType = "DASHED" }, Line with { LineType = "CONTINUOUS" }]);
        Assert.Equal(distinct, result.Model.Entities);
    }

    [Fact]
    public void A_bend_line_is_repaired_with_its_pattern_and_no_finding()
    {
        ReadResult read = CadFile.Read(TestData.PathOf("reported/dxf/01-bend-line.dxf"));
        CadModel repaired = Repairer.Repair(read).Model;

        Assert.Equal([6, -3], repaired.LineTypeOf(repaired.Entities[1]).Pattern);
        Assert.Equal("attribute", Assert.Single(read.Diagnostics).Code);
        Assert.Empty(Validator.Validate(read).Findings);
    }

    [Fact]
    public void A_drawings_loop_that_is_flagged_open_stays_so()
    {
        RepairResult result = Repairer.Repair(CadFile.Read(TestData.PathOf("reported/dxf/04-loop-flagged-open.dxf")));
        using MemoryStream file = new();
        CadFile.Write(result.Model, file, CadFormat.Dxf);

        Assert.DoesNotContain(result.Changes, change => change.Kind == "flag");
        Assert.Contains(" 70\r\n8\r\n 71\r\n3\r\n", System.Text.Encoding.ASCII.GetString(file.ToArray()));
    }
}
