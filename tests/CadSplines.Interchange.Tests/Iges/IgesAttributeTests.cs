using static CadSplines.Interchange.Tests.Iges.IgesSample;

namespace CadSplines.Interchange.Tests.Iges;

public class IgesAttributeTests
{
    [Fact]
    public void Levels_are_layers_named_as_rhino_names_them()
    {
        CadModel model = new IgesSample()
            .Add("314,100.,50.,0.;", structure: 1)
            .Add("406,2,4,4HHull;", form: 3, level: 4, colour: -1)
            .Add("406,2,5,4HHull;", form: 3, level: 5)
            .Add("406,2,12,13;", form: 1)
            .Add(Segment, level: 4, colour: -1).Add(Segment, level: 5, colour: 4).Add(Segment, level: -7, colour: -1).Add(Segment)
            .Read().Model;
        Colour orange = new(255, 128, 0);
        Assert.Equal(["Hull", "Hull (5)", "12", "0"], model.Entities.Select(entity => entity.Layer));
        Assert.Equal([null, new Colour(0, 0, 255), orange, null], model.Entities.Select(entity => entity.Colour));
        Assert.Equal(orange, model.ColourOf(model.Entities[0]));
    }

    [Fact]
    public void A_layer_name_that_points_to_a_list_names_those_levels() =>
        Assert.Equal(["SKETCHES", "0"], ReadReported("iges/layer-for-several-levels.igs").Model.Entities.Select(entity => entity.Layer));

    [Fact]
    public void A_level_takes_the_name_that_fewest_others_share()
    {
        ReadResult read = new IgesSample()
            .Add($"406,256,{string.Join(',', Enumerable.Range(1, 256))};", form: 1).Add("406,2,0,3HALL;", form: 3, level: -1)
            .Add("406,3,21,22,23;", form: 1).Add("406,2,0,8HSKETCHES;", form: 3, level: -5)
            .Add("406,2,22,4HMAIN;", form: 3)
            .Add(Segment, level: 21).Add(Segment, level: 22).Add(Segment, level: 23).Add(Segment, level: 24).Add(Segment, level: -5)
            .Read();
        Assert.Equal(["SKETCHES", "MAIN", "SKETCHES", "24", "SKETCHES"], read.Model.Entities.Select(entity => entity.Layer));
        Assert.Collection(
            read.Diagnostics,
            all => Assert.Contains("Further names of levels are not kept (1 name)", all.Message),
            several => Assert.Contains("first of several levels is kept (1 entity)", several.Message),
            merged => Assert.Contains("become one layer (2 levels)", merged.Message));
    }

    [Fact]
    public void Each_kind_of_attribute_that_is_dropped_is_counted_once()
    {
        ReadResult read = new IgesSample()
            .Add("406,1,2HR1;", form: 7).Add("406,1,2HR2;", form: 7).Add("314,10.,20.,30.,5HSlate;").Add("422,1;")
            .Add(SegmentWith(1), colour: -5, view: 99).Add(SegmentWith(3), colour: -5, view: 99).Add("308,0,,1,11;")
            .Add("408,13;").Add("408,13;")
            .Read();
        string[] expected =
        [
            "Attribute tables are not kept (1 table).", "Names of colours are not kept (1 colour).",
            "Properties of type 406, form 7, are not kept (2 entities).", "What only some views show is shown always (2 entities).",
        ];
        Assert.Equal(expected, read.Diagnostics.Select(note => note.Message));
    }

    [Fact]
    public void A_name_property_beats_the_label()
    {
        CadModel model = new IgesSample()
            .Add("406,1,4Hkeel;", form: 15)
            .Add(Segment[..^1] + ",,1,1;", label: "CURVE").Add(Segment, label: "CURVE", status: "01000000").Add(Segment)
            .Read().Model;
        Assert.Equal([("keel", true), ("CURVE", false), (null, true)], model.Entities.Select(entity => (entity.Name, entity.IsVisible)));
    }

    [Fact]
    public void A_broken_attribute_costs_one_warning()
    {
        ReadResult read = new IgesSample().Add(Segment, colour: -99).Add(Segment, colour: -99).Read();
        Assert.Equal(2, read.Model.Entities.Count);
        Assert.Equal(Severity.Warning, Assert.Single(read.Diagnostics).Severity);
    }
}
