using static CadSplines.Testing.StepProducts;

namespace CadSplines.Interchange.Tests.Step;

/// <summary>Whatever a file holds is read or named.</summary>
public class AccountingTests : ProductTest
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_body_that_no_product_reaches_is_read_with_a_note(bool isListed)
    {
        string solid = Text.Brick().Solid;
        if (isListed)
        {
            Text.Shape([solid]);
            Text.Shape([solid]);
        }

        ReadResult read = ReadSound();

        Assert.Single(read.Model.Solids);
        Assert.Contains("belongs to no product", Assert.Single(read.Diagnostics).Message);
    }

    [Fact]
    public void A_mesh_within_the_box_of_a_brep_that_has_its_tessellation_is_a_body_of_its_own()
    {
        Text.Part("brick", [Text.Brick().Solid, Tetrahedron("copy", 3), Tetrahedron("insert", 1)]);

        Assert.Equal("insert", Assert.Single(ReadSound().Model.Entities.OfType<MeshEntity>()).Name);

        string Tetrahedron(string name, int height)
        {
            string corners = Text.Add($"COORDINATES_LIST('',4,((0.,0.,0.),(1.,0.,0.),(0.,2.,0.),(0.,0.,{height}.)))");
            string face = Text.Add($"TRIANGULATED_FACE('',{corners},4,(),$,(),((1,3,2),(1,2,4),(2,3,4),(1,4,3)))");
            return Text.Add($"TESSELLATED_SOLID('{name}',({face}),$)");
        }
    }

    [Fact]
    public void A_warning_about_a_part_is_given_once_for_all_its_copies()
    {
        string overlong = Text.Add($"TRIMMED_CURVE('',{Text.Wire()},(PARAMETER_VALUE(0.)),(PARAMETER_VALUE(5.)),.T.,.PARAMETER.)");
        (Product top, Product pin) = (Text.Part("top", []), Text.Part("pin", [Text.Set(overlong)]));
        Text.Place(top, pin, Text.Frame(2, 0, 0));
        Text.Place(top, pin, Text.Frame(4, 0, 0));

        ReadResult read = Read();

        Assert.Equal(["2 0 0 > 3 0 0", "4 0 0 > 5 0 0"], Wires(read));
        Assert.Contains("cut back", Assert.Single(read.Diagnostics).Message);
    }

    [Fact]
    public void Representations_place_each_other_without_products()
    {
        string pin = Text.Shape([Text.Set(Text.Wire())]), top = Text.Shape([Text.Map(pin, Text.Frame(5, 0, 0))]);
        Text.Relate(pin, top, Text.Origin, Text.Frame(8, 0, 0));

        Assert.Equal(["5 0 0 > 6 0 0", "8 0 0 > 9 0 0"], Wires(ReadSound()).Order());
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_says_so_and_gives_the_faces_that_it_has()
    {
        (string solid, string[] faces) = Text.Brick();
        Text.Place(Text.Part("top", []), Text.Part("brick", [solid]), Text.Frame(1, 0, 0));
        string whole = Text.ToString();
        int end = whole.LastIndexOf("ENDSEC", StringComparison.Ordinal);
        for (int length = whole.IndexOf("#1=", StringComparison.Ordinal); length < end; length += 23)
        {
            ReadResult read = ReadText(whole[..length]);

            int complete = faces.Count(face => whole.IndexOf(';', whole.IndexOf(face + "=", StringComparison.Ordinal)) < length);
            Assert.Equal(complete, read.Model.Entities.Count);
            Assert.Contains(read.Diagnostics, note => note.Code == "truncated");
        }
    }

    [Fact]
    public void Construction_geometry_annotation_and_properties_are_named_but_lose_no_geometry()
    {
        Product part = WirePart();
        string datums = Text.Shape([Text.Brick().Solid], type: "CONSTRUCTIVE_GEOMETRY_REPRESENTATION");
        Text.Add($"CONSTRUCTIVE_GEOMETRY_REPRESENTATION_RELATIONSHIP('','',{part.Shape},{datums})");
        string note = Text.Add($"DRAUGHTING_CALLOUT('',({Text.Add($"ANNOTATION_CURVE_OCCURRENCE('',(),{Text.Set(Text.Wire())})")}))");
        string shownInView = Text.Map(Text.Shape([Text.Set(Text.Wire(4))]), Text.Origin);
        Text.Shape([note, shownInView, Text.Map(part.Shape, Text.Origin)], type: "DRAUGHTING_MODEL");
        string datum = Text.Add($"DATUM('','',{part.Owner},.F.,'A')");
        Text.Add($"SHAPE_DEFINITION_REPRESENTATION({Text.Add($"PROPERTY_DEFINITION('','',{datum})")},{Text.Shape([Text.Wire()])})");
        Text.Add($"DIMENSIONAL_SIZE({datum},'diameter')");
        Text.Add($"(GEOMETRIC_TOLERANCE('','',$,{datum})GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE(())POSITION_TOLERANCE())");
        Text.Property("material property", part.Definition, Text.Add("DESCRIPTIVE_REPRESENTATION_ITEM('steel','')"));

        ReadResult read = ReadSound();

        Assert.Single(read.Model.Entities);
        Assert.Equal(
            ["DATUM", "DIMENSIONAL_SIZE", "DRAUGHTING_CALLOUT", "FACETED_BREP", "POSITION_TOLERANCE"],
            read.Report.Outcomes.Where(outcome => outcome.Fidelity == Fidelity.Skipped).Select(outcome => outcome.Origin.Kind).Order());
        Assert.Contains("material property", Assert.Single(read.Diagnostics).Message);
    }

    [Fact]
    public void An_item_of_an_unknown_kind_is_skipped_by_name_in_each_copy()
    {
        Product top = Text.Part("top", []), block = Text.Part("block", [Text.Add($"BLOCK('',{Text.Origin},1.,2.,3.)")]);
        Text.Place(top, block, Text.Origin);
        Text.Place(top, block, Text.Frame(5, 0, 0));

        ConversionReport report = Read().Report;

        Assert.True(report.LostGeometry);
        Assert.Equal(["BLOCK", "BLOCK"], report.Outcomes.Select(outcome => outcome.Origin.Kind));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(50, 1)]
    public void A_tessellation_gives_way_to_its_brep_but_not_to_another_body(double x, int meshes)
    {
        string points = Text.Add($"COORDINATES_LIST('',4,(({x},0,0),({x + 1},0,0),({x},2,0),({x},0,3)))");
        string face = Text.Add($"TRIANGULATED_FACE('',{points},4,(),$,(),((1,3,2),(1,2,4),(2,3,4),(3,1,4)))");
        string tessellation = Text.Shape([Text.Add($"TESSELLATED_SOLID('',({face}),$)")], type: "TESSELLATED_SHAPE_REPRESENTATION");
        Text.Add($"SHAPE_REPRESENTATION_RELATIONSHIP('','',{Text.Part("brick", [Text.Brick().Solid]).Shape},{tessellation})");

        ReadResult read = ReadSound();

        Assert.Single(read.Model.Solids);
        Assert.Equal((meshes, 2), (read.Model.Entities.OfType<MeshEntity>().Count(), read.Report.Outcomes.Count));
    }

    [Theory]
    [InlineData("wheel.stp", true)]
    [InlineData("drawing.pdf", false)]
    public void Another_file_is_named_and_is_a_loss_if_it_holds_a_part(string name, bool holdsPart)
    {
        Product top = WirePart(), wheel = holdsPart ? Text.Part("wheel", []) : WirePart();
        Text.Place(top, wheel, Text.Origin);
        Text.Add($"APPLIED_DOCUMENT_REFERENCE({Text.Add($"DOCUMENT_FILE('{name}','','',$,'',$)")},'',({wheel.Definition}))");

        ReadResult read = Read();

        Assert.Equal(holdsPart, read.Report.LostGeometry);
        Assert.Contains(name, holdsPart ? Assert.Single(read.Diagnostics).Message : read.Report.Outcomes[^1].Reason);
    }

    [Fact]
    public void A_file_with_nothing_to_read_says_why()
    {
        Text.Part("empty", []);

        Assert.Contains("holds no geometry", Assert.Single(Read().Diagnostics, note => note.Code == "empty-model").Message);
    }
}
