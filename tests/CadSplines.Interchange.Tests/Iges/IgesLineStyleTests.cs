using System.Globalization;
using System.Text;
using static CadSplines.Interchange.Tests.Iges.IgesSample;

namespace CadSplines.Interchange.Tests.Iges;

public class IgesLineStyleTests
{
    private static readonly CurveEntity _line = new(NurbsCurve.Line(Point3.Origin, new Point3(100, 0, 0)), CurveForm.Line);

    [Theory]
    [InlineData(2, "DASHED", 1)]
    [InlineData(3, "PHANTOM", 3)]
    [InlineData(4, "CENTER", 2)]
    [InlineData(5, "DOT", 1)]
    public void A_numbered_font_is_a_line_type_and_is_written_as_its_number(int number, string name, int gaps)
    {
        CadModel model = new IgesSample().Add("110,0,0,0,1,0,0;", font: number).Read().Model;
        LineType type = model.LineTypeOf(model.Entities[0]);
        Assert.Equal((name, gaps), (type.Name, type.Pattern.Count(length => length < 0)));
        Assert.Equal(number, Assert.Single(Entries(model, 110)).Font);
        Assert.Equal(number, Assert.Single(Entries(model.ConvertTo(LengthUnit.Inch), 110)).Font);
    }

    [Theory]
    [InlineData("304,2,0.1,0.2,1H2;", new[] { 0.1, -0.2 })]
    [InlineData("304,5,1.,2.,3.,4.,5.,2H16;", new[] { 1.0, -2, 3, 4, -5 })]
    [InlineData("304,4,1.,2.,3.,4.,1Ha;", new[] { 1.0, -2, 3, -4 })]
    public void The_last_bit_of_a_definition_is_for_its_last_segment(string definition, double[] pattern)
    {
        CadModel model = new IgesSample().Add(definition, form: 2).Add(Segment, font: -1).Read().Model;
        Assert.Equal(pattern, model.LineTypeOf(model.Entities[0]).Pattern);
    }

    [Theory]
    [InlineData("304,0,99,0.2,1.;", 1, -1)]
    [InlineData("304,2,0.1,0.2,1HX;", 2, -1)]
    [InlineData("304,2,0.1,-0.2,1H2;", 2, -1)]
    [InlineData("304,2000000000,0.1;", 2, -1)]
    [InlineData("304,2,0.1,0.2,1H2;", 2, -77)]
    [InlineData("304,2,0.1,0.2,1H2;", 2, 9)]
    public void A_font_that_cannot_be_kept_is_reported_and_stays_dashed(string definition, int form, int font)
    {
        ReadResult read = new IgesSample().Add(definition, form).Add(Segment, font: font).Read();
        Assert.True(read.Model.LineTypeOf(read.Model.Entities[0]).HasGaps);
        Assert.Single(read.Diagnostics);
    }

    [Fact]
    public void A_font_code_names_a_line_type_and_is_written_again()
    {
        CadModel model = new IgesSample().Add("406,1,12;", form: 19).Add(SegmentWith(1), font: 1).Read().Model;
        Assert.Contains("406,1,12;", Text(model, out _));
        Assert.All([model, Through(CadFormat.Iges, model)], each =>
            Assert.True(each.LineTypeOf(each.Entities[0]) is { Name: "IGES_FONT_12", HasGaps: true }));
    }

    [Theory]
    [InlineData(1, new[] { 3.81, 3.81 })]
    [InlineData(2, new[] { 5.0, -2.5 })]
    [InlineData(3, new[] { 12.7, -6.35, 0, -6.35, 0, -6.35 })]
    [InlineData(4, new[] { 31.75, -6.35, 6.35, -6.35 })]
    [InlineData(5, new[] { 0, -1.0 })]
    public void A_line_type_comes_back_whole_and_offers_the_nearest_number(int nearest, double[] pattern)
    {
        CadModel model = new(LengthUnit.Millimetre, [_line with { LineType = "Biegelinie außen" }])
        {
            LineTypes = [new("Biegelinie außen", pattern)],
        };
        (int number, int font, _) = Assert.Single(Entries(model, 304));
        Assert.Equal((nearest, -number), (font, Assert.Single(Entries(model, 110)).Font));
        LineType back = Assert.Single(Through(CadFormat.Iges, model).LineTypes);
        Assert.Equal("Biegelinie außen", back.Name);
        Assert.Equal(pattern, back.Pattern);
    }

    [Fact]
    public void Values_by_layer_are_resolved_and_come_back_by_layer()
    {
        CurveEntity onLayer = _line with { Layer = "Bend" };
        CadEntity[] lines =
        [
            onLayer,
            onLayer with { LineType = "Continuous", LineWeight = 0 },
            onLayer with { LineTypeScale = 3, HasDefaultLineWeight = true },
        ];
        CadModel model = new(LengthUnit.Inch, lines, [new Layer("Bend") { LineType = "FOLD", LineWeight = 0.35 }])
        {
            LineTypes = [new("FOLD", [0.5, -0.25])],
            LineTypeScale = 2,
        };
        Assert.Equal([(-1, 350), (1, 1), (-1, 0)], Entries(model, 110).Select(entry => (Math.Sign(entry.Font), entry.Weight)));

        CadModel back = Through(CadFormat.Iges, model);
        Assert.Equal(("FOLD", 0.35), (back.Layers[0].LineType, back.Layers[0].LineWeight));
        Assert.Equal((null, null), (back.Entities[0].LineType, back.Entities[0].LineWeight));
        Assert.Equal([[1, -0.5], [], [3, -1.5]], back.Entities.Select(entity => back.LineTypeOf(entity).Pattern.ToArray()));
        Assert.Equal([0.35, 0, null], back.Entities.Select(back.LineWeightOf));
    }

    [Theory]
    [InlineData("HIDDEN2", true)]
    [InlineData("SCORE", false)]
    public void A_line_type_that_is_only_a_name_keeps_it(string name, bool isDashed)
    {
        CadModel back = Through(CadFormat.Iges, new(LengthUnit.Millimetre, [_line with { LineType = name }]));
        LineType type = back.LineTypeOf(back.Entities[0]);
        Assert.Equal((name, isDashed), (type.Name, type.HasGaps));
    }

    [Theory]
    [InlineData("1,2HIN,8,0.016", 2, 0.1016)]
    [InlineData("2,2HMM,,0.5", 1, 0.5)]
    [InlineData("2,2HMM,8,", 1, null)]
    [InlineData("6,1HM,1,1.", 1, null)]
    public void A_weight_is_so_many_steps_of_the_widest_line(string fields, int steps, double? millimetres)
    {
        ReadResult read = new IgesSample(Millimetres.Replace("2,2HMM,1,1.", fields)).Add(Segment, weight: steps).Read();
        Assert.Equal(millimetres, read.Model.Entities[0].LineWeight);
        Assert.Equal(millimetres is null ? 1 : 0, read.Diagnostics.Count);
    }

    [Fact]
    public void Weights_are_written_in_the_fewest_steps_that_give_them()
    {
        double?[] weights = [0.25, 0.5, 0.35, null];
        CadModel model = new(LengthUnit.Millimetre, weights.Select(weight => _line with { LineWeight = weight }));
        Assert.Contains("2HMM,10,0.5,", Text(model, out _));
        Assert.Equal([5, 10, 7, 0], Entries(model, 110).Select(entry => entry.Weight));
        Assert.Equal(weights, Through(CadFormat.Iges, model.ConvertTo(LengthUnit.Foot)).Entities.Select(entity => entity.LineWeight));
    }

    [Fact]
    public void What_iges_cannot_carry_is_counted()
    {
        CadEntity[] lines = [_line with { LineType = "FOLD", LineWeight = 1 }, _line with { LineWeight = Math.Sqrt(0.5) - 1e-5 }];
        CadModel model = new(LengthUnit.Millimetre, lines)
        {
            LineTypes = [new("FOLD", [1, -1]) { Description = "- -" }, new("IDLE", [2, -1])],
        };
        Text(model, out ConversionReport report);
        Assert.Collection(
            report.Diagnostics,
            note => Assert.Equal("Descriptions of line types are not kept in IGES (1 line type).", note.Message),
            note => Assert.Equal("Line types that nothing uses are not kept in IGES (1 line type).", note.Message),
            note => Assert.Equal("Line weights are rounded to the steps that IGES allows (1 entity).", note.Message));
    }

    private static string Text(CadModel model, out ConversionReport report)
    {
        MemoryStream file = new();
        report = CadFile.Write(model, file, CadFormat.Iges);
        return Encoding.ASCII.GetString(file.ToArray()).Replace("\r", "");
    }

    /// <summary>The written directory entries of a type, cut from their columns.</summary>
    private static IEnumerable<(int Number, int Font, int Weight)> Entries(CadModel model, int type)
    {
        return Text(model, out _).Split('\n').Where(line => line.Length > 72 && line[72] == 'D').Chunk(2)
            .Where(lines => Number(lines[0][..8]) == type)
            .Select(lines => (Number(lines[0][73..]), Number(lines[0][24..32]), Number(lines[1][8..16])));

        static int Number(string field) => int.Parse(field, CultureInfo.InvariantCulture);
    }
}
