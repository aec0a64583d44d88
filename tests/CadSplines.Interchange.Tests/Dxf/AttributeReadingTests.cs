using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

public class AttributeReadingTests
{
    [Theory]
    [InlineData("9 $INSUNITS 70 1", LengthUnit.Inch, 0)]
    [InlineData("9 $INSUNITS 70 6", LengthUnit.Metre, 0)]
    [InlineData("9 $INSUNITS 70 21", LengthUnit.SurveyFoot, 0)]
    [InlineData("9 $MEASUREMENT 70 1", LengthUnit.Unitless, 0)]
    [InlineData("9 $MEASUREMENT 70 0", LengthUnit.Unitless, 1)]
    [InlineData("9 $MEASUREMENT 70 0 9 $INSUNITS 70 4", LengthUnit.Millimetre, 0)]
    [InlineData("9 $INSUNITS 70 99", LengthUnit.Unitless, 1)]
    [InlineData("9 $INSUNITS 70 mm", LengthUnit.Unitless, 1)]
    public void The_unit_comes_from_the_header(string header, LengthUnit unit, int warnings)
    {
        ReadResult read = Read($"0 SPLINE {Arch}", Section("HEADER", header));
        Assert.Equal((unit, warnings), (read.Model.Unit, read.Diagnostics.Count));
    }

    [Theory]
    [InlineData("LINE 62 BYLAYER")]
    [InlineData("3DLINE 60 ~")]
    public void An_unreadable_attribute_costs_a_warning_and_not_the_line(string head)
    {
        ReadResult read = Read($"0 {head} 10 0 20 0 11 3 21 4");
        Assert.Equal(5, read.OnlyCurve().Length(), 1e-12);
        read.OnlyDiagnostic(Severity.Warning, "syntax");
    }

    [Theory]
    [InlineData("", null)]
    [InlineData("62 256", null)]
    [InlineData("62 0", "#000000")]
    [InlineData("62 1", "#ff0000")]
    [InlineData("62 4", "#00ffff")]
    [InlineData("62 9", "#c0c0c0")]
    [InlineData("62 30", "#ff7f00")]
    [InlineData("62 151", "#7fbfff")]
    [InlineData("62 1 420 1193046", "#123456")]
    [InlineData("420 -1038994346", "#123456")]
    [InlineData("420 3255972950", "#123456")]
    public void Colours_are_numbered_or_true(string pairs, string? expected) =>
        Assert.Equal(expected, Read($"0 SPLINE {pairs} {Arch}").Model.Entities[0].Colour?.ToString());

    [Fact]
    public void Layers_are_found_whatever_their_case_and_hidden_things_are_kept()
    {
        CadModel model = Read(
            $"0 SPLINE 8 CUT {Arch} 0 SPLINE 8 new 60 1 {Arch} 0 SPLINE 8 NEW {Arch}",
            Section("TABLES", "0 TABLE 2 LAYER 0 LAYER 2 Cut 62 -1 0 LAYER 2 Ice 70 1 62 7 0 ENDTAB")).Model;

        Assert.Equal([("Cut", true), ("new", false), ("new", true)], model.Entities.Select(entity => (entity.Layer, entity.IsVisible)));
        Assert.Equal(
            [new("Cut") { Colour = new(255, 0, 0), IsVisible = false }, new("Ice") { IsVisible = false }, new Layer("new")],
            model.Layers);
    }

    [Fact]
    public void Every_entity_is_booked_once_by_its_kind()
    {
        ReadResult read = Read(
            $"0 TEXT 1 hello 0 3DSOLID 0 POLYLINE 0 VERTEX 10 x 0 VERTEX 0 SEQEND 0 SPLINE 67 1 {Arch} 0 NOVELTY 0 SPLINE {Arch}",
            Section("BLOCKS", $"0 BLOCK 2 unused 0 SPLINE {Arch} 0 ENDBLK"));

        read.OnlyCurve();
        Assert.Equal(
            [("TEXT", false), ("3DSOLID", true), ("POLYLINE", true), ("SPLINE", false), ("NOVELTY", true), ("SPLINE", true)],
            read.Report.Outcomes.Select(outcome => (outcome.Origin.Kind, outcome.IsGeometry)));
    }

    [Fact]
    public void The_sample_holds_each_kind_of_spline()
    {
        ReadResult read = CadFile.Read(TestData.PathOf("splines.dxf"));
        Dictionary<string, NurbsCurve> curves =
            read.Model.Entities.ToDictionary(entity => entity.Name, entity => ((CurveEntity)entity).Curve);

        Assert.Empty(read.Diagnostics);
        Near.Equal(Math.Tau * 8, curves["heart"].Length(), 1e-6);
        Assert.True(curves["petals"].IsPeriodic);
        Assert.Equal(new Point3(4, -100, 0), curves["stem"].EndPoint);
    }
}
