using static CadSplines.Interchange.Tests.Step.Writing.WrittenFile;

namespace CadSplines.Interchange.Tests.Step.Writing;

public class StyleWritingTests
{
    private static readonly Colour Red = new(255, 0, 0), Teal = new(0, 51, 102);
    private static readonly CurveEntity Line = new(NurbsCurve.Line(Point3.Origin, new(1, 0, 0)), CurveForm.Line);

    [Fact]
    public void A_solid_has_the_colour_of_most_faces_and_the_others_override_it()
    {
        WrittenFile file = new(
            Cube((face, i) => face with { Colour = i == 0 ? Teal : Red, Name = i == 0 ? "lid" : null, Layer = "steel" }));

        (WrittenInstance body, WrittenInstance lid) = (file.Only("STYLED_ITEM"), file.Only("OVER_RIDING_STYLED_ITEM"));
        Assert.Equal(("MANIFOLD_SOLID_BREP", "lid", body), (body[2].Type, lid[2].Name, lid[3]));
        Assert.Equal<object>([1.0, 0.0, 0.0], FillOf(body));
        Assert.Equal<object>([0.0, 0.2, 0.4], FillOf(lid));
        Assert.Equal([body, lid], file.Only("MECHANICAL_DESIGN_GEOMETRIC_PRESENTATION_REPRESENTATION").Items(1));
        Assert.Equal([body[2]], file.Only("PRESENTATION_LAYER_ASSIGNMENT").Items(2));

        static object[] FillOf(WrittenInstance styled) => styled.Items(1)[0].Items(0)[0][1].Items(1)[0][0].Items(1)[0][1].Values[1..];
    }

    [Fact]
    public void A_face_without_a_colour_does_not_get_that_of_its_neighbours()
    {
        WrittenFile file = new(Cube((face, i) => i == 0 ? face : face with { Colour = Red, Layer = "paint" }));

        Assert.Equal(file.All("ADVANCED_FACE")[1..], file.All("STYLED_ITEM").Select(styled => styled[2]));
        Assert.Equal(file.All("ADVANCED_FACE")[1..], file.Only("PRESENTATION_LAYER_ASSIGNMENT").Items(2));
    }

    [Fact]
    public void Hidden_entities_and_layers_are_invisible()
    {
        CadEntity[] entities = [Line with { Name = "hidden", IsVisible = false }, Line with { Layer = "off" }, Line];

        WrittenInstance[] hidden =
            new WrittenFile(new(LengthUnit.Millimetre, entities, [new("off") { IsVisible = false }])).Only("INVISIBILITY").Items(0);

        Assert.Equal(["hidden", "off"], hidden.Select(item => item.Type == "STYLED_ITEM" ? item[2].Name : item.Name));
    }

    [Fact]
    public void A_curve_takes_the_colour_of_its_layer_and_what_is_lost_is_said()
    {
        CadEntity bend = Line with { Layer = "bend", LineType = "DASHED", LineWeight = 0.5 };
        CadModel model = new(LengthUnit.Millimetre, [bend], [new("bend") { Colour = Teal }, new("spare")])
        {
            LineTypes = [new("DASHED", [1, -1])],
        };

        WrittenFile file = new(model);

        Assert.Equal<object>([0.0, 0.2, 0.4], file.Only("CURVE_STYLE")[3].Values[1..]);
        Assert.All(["dashed lines", "Line weights", "Layers that hold nothing", "A layer has no colour"], file.AssertSays);
    }

    private static CadModel Cube(Func<FaceEntity, int, CadEntity> dress) =>
        ModelOf([.. SampleSolids.Cube(1).Select((face, i) => dress(new FaceEntity(face), i))]);
}
