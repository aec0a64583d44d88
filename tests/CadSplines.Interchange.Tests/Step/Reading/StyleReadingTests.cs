using static CadSplines.Testing.StepProducts;

namespace CadSplines.Interchange.Tests.Step;

public class StyleReadingTests : ProductTest
{
    [Fact]
    public void The_innermost_colour_wins_and_an_over_riding_one_beats_its_equal()
    {
        (string solid, string[] faces) = Text.Brick();
        Product part = Text.Part("brick", [solid, Text.Brick(x: 5).Solid]);
        string green = Fill("green"), yellow = Fill("yellow");
        Text.Add($"OVER_RIDING_STYLED_ITEM('',({yellow}),{faces[1]},{Text.Ahead(2)})");
        Array.ForEach([faces[1], faces[0]], face => Style(face, green));
        Style(solid, Fill("red"));
        Style(part.Shape, Fill("blue"));

        Assert.Equal(["#00ff00", "#ffff00", .. Enumerable.Repeat("#ff0000", 4), .. Enumerable.Repeat("#0000ff", 6)], Colours());
    }

    [Fact]
    public void A_context_dependent_style_colours_only_the_copy_at_the_end_of_its_path()
    {
        (string solid, string[] faces) = Text.Brick();
        Product top = Text.Part("top", []), group = Text.Part("group", []), brick = Text.Part("brick", [solid]);
        Text.Place(group, brick, Text.Origin);
        Placing inner = Text.Place(group, brick, Text.Frame(5, 0, 0)), outer = Text.Place(top, group, Text.Origin);
        Text.Place(top, group, Text.Frame(0, 5, 0));
        Style(faces[0], Fill("white"));
        string plain = Style(solid, Fill("red")), path = $"{outer.Relationship},{inner.Relationship}";
        Text.Add($"CONTEXT_DEPENDENT_OVER_RIDING_STYLED_ITEM('',({Fill("blue")}),{solid},{plain},({path}))");

        string[][] copies = [.. Colours().Chunk(6)];

        Assert.Equal(["#ff0000", "#0000ff", "#ff0000", "#ff0000"], copies.Select(copy => copy[1]));
        Assert.All(copies, copy => Assert.Equal("#ffffff", copy[0]));
    }

    [Fact]
    public void A_style_by_context_colours_one_occurrence()
    {
        string solid = Text.Brick().Solid, context = Text.Shape([Text.Origin]);
        Product top = Text.Part("top", []), brick = Text.Part("brick", [solid]);
        Text.Place(top, brick, Text.Origin);
        Text.Add($"SHAPE_DEFINITION_REPRESENTATION({Text.Place(top, brick, Text.Frame(5, 0, 0)).Owner},{context})");
        Style(solid, Text.Add($"PRESENTATION_STYLE_BY_CONTEXT(({Side("cyan")}),{context})"));
        Style(solid, Fill("red"));

        Assert.Equal(["#ff0000", "#00ffff"], Colours().Chunk(6).Select(copy => copy.Distinct().Single()));
    }

    [Fact]
    public void Curves_and_points_take_their_own_styles()
    {
        string set = Text.Set(Text.Wire(), Text.Point(1, 2, 3));
        Text.Part("sketch", [set]);
        string font = Text.Add("DRAUGHTING_PRE_DEFINED_CURVE_FONT('dashed')"), orange = Text.Add("COLOUR_RGB('',1.,0.4,0.)");
        string width = Text.Add($"LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.05),{Text.SiLength(".CENTI.")})");
        string curves = Text.Add($"CURVE_STYLE('',{font},{width},{orange})");
        string points = Text.Add($"POINT_STYLE('',MARKER_TYPE(.DOT.),POSITIVE_LENGTH_MEASURE(1.),{Named("blue")})");
        Style(set, Text.Add($"PRESENTATION_STYLE_ASSIGNMENT((NULL_STYLE(.NULL.),{curves},{points}))"));

        CadModel model = ReadSound().Model;

        Assert.Equal(["#ff6600", "#0000ff"], Colours());
        Assert.Equal(0.5, model.Entities[0].LineWeight);
        Assert.True(model.LineTypeOf(model.Entities[0]).HasGaps);
    }

    [Fact]
    public void Layers_and_invisibility_reach_through_styled_items()
    {
        string[] wires = [Text.Wire(1), Text.Wire(2), Text.Wire(3)];
        Text.Part("sketch", [Text.Set(wires)]);
        string axes = Text.Add($"PRESENTATION_LAYER_ASSIGNMENT('axes','',({wires[0]}))");
        Text.Add($"PRESENTATION_LAYER_ASSIGNMENT('cuts','',({wires[0]},{Style(wires[1], Fill("red"))}))");
        Text.Add($"INVISIBILITY(({axes},{Style(wires[2], Fill("red"))}))");

        ReadResult read = ReadSound();

        Assert.Equal([("axes", true), ("cuts", true), ("0", false)], read.Model.Entities.Select(each => (each.Layer, each.IsVisible)));
        Assert.Equal([false, true, true], read.Model.Layers.Select(layer => layer.IsVisible));
        Assert.Contains("several layers", Assert.Single(read.Diagnostics).Message);
    }

    [Fact]
    public void Transparency_is_a_reported_loss_and_a_broken_style_costs_no_geometry()
    {
        (string solid, string[] faces) = Text.Brick();
        Text.Part("glass", [solid]);
        string clear = Text.Add("SURFACE_STYLE_TRANSPARENT(0.5)");
        string rendering = Text.Add($"SURFACE_STYLE_RENDERING_WITH_PROPERTIES(.NORMAL_SHADING.,{Named("cyan")},({clear}))");
        string usage = Text.Add($"SURFACE_STYLE_USAGE(.BOTH.,{Text.Add($"SURFACE_SIDE_STYLE('',({rendering}))")})");
        Style(solid, Text.Add($"PRESENTATION_STYLE_ASSIGNMENT(({usage}))"));
        Style(faces[0], "#9999");

        ReadResult read = Read();

        Assert.Equal(Enumerable.Repeat("#00ffff", 6), Colours());
        Assert.Equal(["reference", "attribute"], read.Diagnostics.Select(note => note.Code));
        Assert.False(read.Report.LostGeometry);
    }

    private string[] Colours() => [.. Read().Model.Entities.Select(entity => entity.Colour?.ToString())];

    private string Named(string colour) => Text.Add($"DRAUGHTING_PRE_DEFINED_COLOUR('{colour}')");

    private string Side(string colour)
    {
        string fill = Text.Add($"FILL_AREA_STYLE('',({Text.Add($"FILL_AREA_STYLE_COLOUR('',{Named(colour)})")}))");
        string side = Text.Add($"SURFACE_SIDE_STYLE('',({Text.Add($"SURFACE_STYLE_FILL_AREA({fill})")}))");
        return Text.Add($"SURFACE_STYLE_USAGE(.BOTH.,{side})");
    }

    private string Fill(string colour) => Text.Add($"PRESENTATION_STYLE_ASSIGNMENT(({Side(colour)}))");

    private string Style(string item, string assignment) => Text.Add($"STYLED_ITEM('',({assignment}),{item})");
}
