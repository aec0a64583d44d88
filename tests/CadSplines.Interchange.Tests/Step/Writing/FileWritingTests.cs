using static CadSplines.Interchange.Tests.Step.Writing.WrittenFile;

namespace CadSplines.Interchange.Tests.Step.Writing;

public class FileWritingTests
{
    private static readonly PointEntity Point = new(new Point3(1, 2, 3));

    [Fact]
    public void A_product_leads_to_the_solid()
    {
        WrittenFile file = new(ModelOf(SampleSolids.Cube(1)));

        WrittenInstance link = file.Only("SHAPE_DEFINITION_REPRESENTATION");
        Assert.Equal(
            ["PRODUCT_DEFINITION_SHAPE", "PRODUCT_DEFINITION", "PRODUCT_DEFINITION_FORMATION", "PRODUCT"],
            [link[0].Type, link[0][2].Type, link[0][2][2].Type, link[0][2][2][2].Type]);
        Assert.Equal("ADVANCED_BREP_SHAPE_REPRESENTATION", link[1].Type);
        Assert.Contains(file.Only("MANIFOLD_SOLID_BREP"), link[1].Items(1));
    }

    [Fact]
    public void Solids_sheets_and_curves_each_get_the_representation_that_may_hold_them()
    {
        TrimmedSurface[] faces = [.. SampleSolids.Cube(1), SampleSolids.Disc(new(5, 5, 5), 1, 0)];
        WrittenFile file = new(ModelOf([Point, .. faces.Select(face => new FaceEntity(face))]));

        WrittenInstance[] links = file.All("SHAPE_REPRESENTATION_RELATIONSHIP");
        Assert.All(links, link => Assert.Same(file.Only("SHAPE_DEFINITION_REPRESENTATION")[1], link[2]));
        Assert.Equal(
            [
                ("ADVANCED_BREP_SHAPE_REPRESENTATION", "MANIFOLD_SOLID_BREP"),
                ("MANIFOLD_SURFACE_SHAPE_REPRESENTATION", "SHELL_BASED_SURFACE_MODEL"),
                ("GEOMETRICALLY_BOUNDED_WIREFRAME_SHAPE_REPRESENTATION", "GEOMETRIC_CURVE_SET"),
            ],
            links.Select(link => (link[3].Type, link[3].Items(1).Skip(1).Single().Type)));
    }

    [Theory]
    [InlineData(StepSchema.Ap214, "AUTOMOTIVE_DESIGN { 1 0 10303 214 ")]
    [InlineData(StepSchema.Ap242, "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 ")]
    public void The_header_names_the_schema_and_the_time(StepSchema schema, string name)
    {
        WrittenFile file = new(ModelOf(Point), new() { StepSchema = schema });

        Assert.StartsWith("ISO-10303-21;\nHEADER;\n", file.Text);
        Assert.Contains($"FILE_SCHEMA(('{name}", file.Text);
        Assert.Contains("'1970-01-01T00:00:00Z'", file.Text);
        Assert.StartsWith((string)file.Only("APPLICATION_PROTOCOL_DEFINITION").Values[1], name, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void One_model_always_gives_the_same_bytes()
    {
        Assert.Equal(Written(), Written());

        static byte[] Written() => new WrittenFile(ModelOf(SampleSolids.DrilledPlate(10, 2, 3))).Bytes;
    }

    [Theory]
    [InlineData(LengthUnit.Unitless, ".MILLI.", null)]
    [InlineData(LengthUnit.Micrometre, ".MICRO.", null)]
    [InlineData(LengthUnit.Metre, "$", null)]
    [InlineData(LengthUnit.Inch, ".MILLI.", 25.4)]
    [InlineData(LengthUnit.Foot, ".MILLI.", 304.8)]
    public void The_numbers_stay_in_the_unit_of_the_model(LengthUnit unit, string prefix, double? factor)
    {
        WrittenFile file = new(new CadModel(unit, [Point]));

        WrittenInstance length = file.Only("GLOBAL_UNIT_ASSIGNED_CONTEXT").Items(2)[0];
        Assert.Same(length, file.Only("UNCERTAINTY_MEASURE_WITH_UNIT")[1]);
        Assert.Equal(factor, length.Parts.ContainsKey("CONVERSION_BASED_UNIT") ? length[1].Real(0) : null);
        Assert.Equal<object>([prefix, ".METRE."], (factor is null ? length : length[1][1]).Parts["SI_UNIT"]);
        Assert.Equal(Point.Point, file.Only("GEOMETRIC_CURVE_SET").Items(1)[0].Point);
    }

    [Theory]
    [InlineData("it's a \\ and \\X2\\0041\\X0\\")]
    [InlineData("');\nENDSEC;\r\n#1=X('/*")]
    [InlineData("Größe 部品\U0001F529é\0\u007F")]
    public void No_name_breaks_the_file(string name)
    {
        string longName = string.Concat(Enumerable.Repeat(name, 20));

        WrittenFile file = new(ModelOf(Point with { Name = longName, Layer = name }));

        Assert.Equal(longName, file.Only("GEOMETRIC_CURVE_SET").Items(1)[0].Name);
        Assert.Equal(name, file.Only("PRESENTATION_LAYER_ASSIGNMENT").Name);
    }

    [Fact]
    public void An_apostrophe_before_a_delimiter_and_half_a_surrogate_pair_are_escaped() =>
        Assert.Contains(@"'5\X2\0027\X0\, \X2\FFFD\X0\'", new WrittenFile(ModelOf(Point with { Name = "5', \uD83D" })).Text);

    [Fact]
    public void A_name_beyond_the_limit_of_the_standard_is_cut_and_the_report_says_so()
    {
        WrittenFile file = new(ModelOf(Point with { Name = new string('é', 100_000) }));

        Assert.InRange(file.Text.Split('\n').Max(line => line.Length), 32_000, 32_769 + 100);
        file.AssertSays("Names are cut");
    }
}
