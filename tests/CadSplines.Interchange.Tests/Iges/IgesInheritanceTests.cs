using static CadSplines.Interchange.Tests.Iges.IgesSample;

namespace CadSplines.Interchange.Tests.Iges;

/// <summary>What parts take from their owners: names, and the attributes that the hierarchy status governs.</summary>
public class IgesInheritanceTests
{
    private const string TopDown = "00000000", Defer = "00000001", ByProperty = "00000002", Blanked = "01010000";

    private static readonly Colour _red = new(255, 0, 0), _green = new(0, 255, 0);

    [Theory]
    [InlineData(CadFormat.Json)]
    [InlineData(CadFormat.Iges)]
    public void Unnamed_members_keep_the_name_of_their_subfigure(CadFormat format)
    {
        CadModel model = ReadReported("iges/subfigure-names.igs").Model;
        Assert.Equal(["BRACKET", "WASHER"], Through(format, model).Entities.Select(entity => entity.Name));
    }

    [Fact]
    public void The_innermost_name_counts_and_one_that_nothing_takes_is_reported()
    {
        ReadResult read = new IgesSample()
            .Add(Segment).Add(Segment, label: "own").Add(Segment, label: "Flange b").Add("308,0,11HFlange bolt,3,1,3,5;").Add("408,7;")
            .Add(Segment).Add("308,0,,1,11;").Add("408,13;")
            .Add("308,1,4HPump,2,9,15;").Add("408,17;")
            .Add("308,2,5HPlant,1,19;").Add("408,21;").Add("308,0,5HSpare,0;").Add("408,25;")
            .Read();
        Assert.Equal(["Flange bolt", "own", "Flange bolt", "Pump"], read.Model.Entities.Select(entity => entity.Name));
        Assert.Equal("Plant", Assert.Single(read.Model.Assembly).Part.Name);
        Assert.Contains("'Spare'", Assert.Single(read.Diagnostics).Message);
    }

    [Fact]
    public void The_blanked_faces_of_a_visible_solid_are_visible() =>
        Assert.Equal([true, true, true], ReadReported("iges/solid-blanked-faces.igs").Model.Entities.Select(entity => entity.IsVisible));

    [Theory]
    [InlineData(TopDown, true)]
    [InlineData(Defer, false)]
    public void A_top_down_shell_rules_the_visibility_of_its_faces_but_not_their_colours(string status, bool isVisible)
    {
        CadEntity face = new IgesSample()
            .Add(Rectangle + ",0.,1.,0.,1.;").Add("510,1,0,0;", form: 1, status: Blanked, level: 7, colour: 3)
            .Add("514,1,3,1;", form: 2, status: status, level: 5, colour: 2)
            .Read().Model.Entities.Single();
        Assert.Equal((isVisible, "7", _green), (face.IsVisible, face.Layer, face.Colour));
    }

    [Theory]
    [InlineData("408,3;", TopDown, TopDown, true)]
    [InlineData("408,3;", Defer, TopDown, false)]
    [InlineData("408,3;", TopDown, Defer, false)]
    [InlineData("408,3;", ByProperty, TopDown, false)]
    [InlineData("412,1,1.,0.,0.,0.,1,1,1.,1.,0.,0,0;", TopDown, TopDown, true)]
    [InlineData("414,1,1,0.,0.,0.,1.,0.,1.,0,0;", Defer, TopDown, false)]
    [InlineData("430,1;", TopDown, TopDown, true)]
    [InlineData("184,1,1,0;", TopDown, TopDown, true)]
    [InlineData("184,1,1,0;", Defer, TopDown, false)]
    public void A_top_down_instance_rules_visibility_font_and_weight(string instance, string status, string ofDefinition, bool rules)
    {
        CadEntity member = new IgesSample()
            .Add(Segment, status: Blanked, level: 7, colour: 3, font: 5, weight: 1).Add("308,0,,1,1;", status: ofDefinition)
            .Add(instance, status: status, level: 5, colour: 2, font: 2, weight: 2)
            .Read().Model.Entities.Single();
        Assert.Equal(rules ? (true, "7", _green, "DASHED", 2) : (false, "7", _green, "DOT", 1), Look(member));
    }

    [Fact]
    public void The_defaults_of_a_top_down_instance_wipe_out_nothing()
    {
        CadEntity member = new IgesSample()
            .Add(Segment, level: 7, colour: 3, font: 5, weight: 1).Add("308,0,,1,1;", status: Blanked).Add("408,3;", font: 1)
            .Read().Model.Entities.Single();
        Assert.Equal((true, "7", _green, "DOT", 1), Look(member));
    }

    [Theory]
    [InlineData("0,1,1,1,1,1", false, "7", 3, "DASHED", 1)]
    [InlineData("1,0,1,1,1,1", false, "7", 3, "DOT", 1)]
    [InlineData("1,1,0,1,1,1", false, "5", 3, "DOT", 1)]
    [InlineData("1,1,1,0,1,1", true, "7", 3, "DOT", 1)]
    [InlineData("1,1,1,1,0,1", false, "7", 3, "DOT", 2)]
    [InlineData("1,1,1,1,1,0", false, "7", 2, "DOT", 1)]
    public void A_hierarchy_property_decides_each_attribute(string values, bool shows, string layer, int colour, string font, int weight)
    {
        CadEntity member = new IgesSample()
            .Add(Segment, status: Blanked, level: 7, colour: 3, font: 5, weight: 1).Add("308,0,,1,1;").Add($"406,6,{values};", form: 10)
            .Add("408,3,0.,0.,0.,1.,0,1,5;", status: ByProperty, level: 5, colour: 2, font: 2, weight: 2)
            .Read().Model.Entities.Single();
        Assert.Equal((shows, layer, colour == 2 ? _red : _green, font, weight), Look(member));
    }

    [Theory]
    [InlineData(TopDown, new[] { 4.0 }, new[] { "Continuous" })]
    [InlineData(Defer, new[] { 2.0, 2.0 }, new[] { "Continuous", "DASHED" })]
    public void A_composite_that_defers_is_cut_where_its_members_differ(string status, double[] lengths, string[] lineTypes)
    {
        CadModel model = new IgesSample()
            .Add("110,0,0,0,1,0,0;", label: "A").Add("110,1,0,0,2,0,0;", label: "B", font: 1).Add("110,2,0,0,3,0,0;", font: 2)
            .Add("110,3,0,0,4,0,0;").Add("102,1,7;", font: 2).Add("102,4,1,3,5,9;", status: status, colour: 2)
            .Read().Model;
        Assert.Equal(lengths, model.Entities.Select(entity => Math.Round(((CurveEntity)entity).Curve.Length(), 12)));
        Assert.Equal(lineTypes, model.Entities.Select(entity => model.LineTypeOf(entity).Name));
        Assert.All(model.Entities, entity => Assert.Equal(_red, entity.Colour));
    }

    [Theory]
    [InlineData("144,1,0,0,0;", TopDown, false)]
    [InlineData("144,1,0,0,0;", Defer, true)]
    [InlineData("143,0,1,0;", Defer, true)]
    public void A_face_that_defers_has_the_colour_of_its_surface_but_is_not_hidden_with_it(string record, string status, bool isGreen)
    {
        CadEntity face = new IgesSample()
            .Add(Rectangle + ",0.,1.,0.,1.;", status: Blanked, colour: 3).Add(record, status: status)
            .Read().Model.Entities.Single();
        Assert.Equal((true, isGreen), (face.IsVisible, face.Colour == _green));
    }

    private static (bool, string, Colour?, string?, double?) Look(CadEntity entity) =>
        (entity.IsVisible, entity.Layer, entity.Colour, entity.LineType, entity.LineWeight);
}
