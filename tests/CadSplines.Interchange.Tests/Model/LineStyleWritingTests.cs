using System.Xml.Linq;
using CadSplines.Interchange.Tests.Dxf;
using CadSplines.Interchange.Tests.Svg;

namespace CadSplines.Interchange.Tests;

/// <summary>Line types and line weights in each format that is written.</summary>
public class LineStyleWritingTests
{
    private static readonly LineType Dashed = new("Dashed", [6, -3]) { Description = "Dashed __ __" };

    private static readonly CadModel Sheet = new(
        LengthUnit.Millimetre,
        [
            FormSamples.Line with { Layer = "BENDS" },
            FormSamples.Slot with { LineType = "DASHED", LineWeight = 0.5, LineTypeScale = 0.25 },
            FormSamples.Circle with { Layer = "BENDS", LineType = LineType.ContinuousName, HasDefaultLineWeight = true },
        ],
        [new("BENDS") { LineType = "CENTER", LineWeight = 0.13 }])
    {
        LineTypes = [Dashed, new("CENTER", [8, -1, 0, -1])],
        LineTypeScale = 2,
        Resolution = 0.001,
        IsImperial = true,
    };

    [Theory]
    [InlineData(CadFormat.Dxf, DxfVersion.R2000, false)]
    [InlineData(CadFormat.Dxf, DxfVersion.R2000, true)]
    [InlineData(CadFormat.Dxf, DxfVersion.R2018, false)]
    [InlineData(CadFormat.Dxf, DxfVersion.R2018, true)]
    [InlineData(CadFormat.Json, null, false)]
    public void They_come_back_as_they_were(CadFormat format, DxfVersion? version, bool binary)
    {
        Written written = Written.Of(Sheet, new() { DxfVersion = version, Binary = binary }, format);
        ReadResult read = Drawing.Read(written.Bytes);

        Assert.Empty(written.Report.Diagnostics.Concat(read.Diagnostics));
        Assert.Equal([[16, -2, 0, -2], [3, -1.5], []], PatternsOf(read.Model));
        Assert.Equal([0.13, 0.5, null], read.Model.Entities.Select(read.Model.LineWeightOf));
        Assert.Null(read.Model.Entities[0].LineType);
        Assert.Equal(("Dashed", "Dashed __ __"), (read.Model.LineTypes[0].Name, read.Model.LineTypes[0].Description));
        Assert.True(read.Model.IsImperial);
    }

    [Fact]
    public void Json_keeps_the_resolution() => Assert.Equal(0.001, Written.Of(Sheet, format: CadFormat.Json).ReadBack().Resolution);

    [Theory]
    [InlineData(""" "lineTypes": [{"name": "a"}, {"name": "A"}] """, "no other line type")]
    [InlineData(""" "lineTypes": [{"name": ""}] """, "not empty")]
    [InlineData(""" "lineTypes": [{"name": "a", "pattern": [1e200]}] """, "at most 1e100")]
    [InlineData(""" "lineTypeScale": 0 """, "above 0")]
    [InlineData(""" "layers": [{"name": "a", "lineWeight": -1}] """, "line weight")]
    [InlineData(""" "resolution": -1 """, "a length")]
    [InlineData(""" "measurement": "english" """, "imperial")]
    public void Json_refuses_unusable_values(string member, string expectation)
    {
        string json = $$"""{"format": "cadsplines", "version": 1, {{member}}, "entities": []}""";
        Assert.Contains(expectation, Assert.Throws<CadFileException>(() => Drawing.ReadText(json)).Message);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void R12_keeps_the_line_types_and_counts_the_rest(bool binary)
    {
        Written written = Written.Of(Sheet, new() { DxfVersion = DxfVersion.R12, Binary = binary });

        Assert.Equal([[16, -2, 0, -2], [12, -6], []], PatternsOf(written.ReadBack()));
        Assert.Equal(
            [
                "Line weights are not kept in DXF R12 (2 entities).",
                "Line weights are not kept in DXF R12 (1 layer).",
                "DXF R12 has no line type scale for single entities, so their dashes change in length (1 entity).",
            ],
            written.Losses);
    }

    [Fact]
    public void A_bend_line_stays_dashed_when_curves_become_arcs()
    {
        Written written = Written.Of(Written.Reported("01-bend-line"), new() { Curves = CurveOutput.Arcs });

        Assert.Equal(["DASHED"], Assert.Single(written.Records("LINE"))[6]);
        Assert.Equal([50], written.Numbers("CIRCLE", 370));
        ILookup<int, string> entry = written.Records("LTYPE")[^1];
        Assert.Equal(["DASHED", "2", "9.0", "6.0", "-3.0"], ((int[])[2, 73, 40, 49]).SelectMany(code => entry[code]));
    }

    [Fact]
    public void The_pattern_runs_on_along_a_chain_of_short_segments()
    {
        Written written = Written.Of(With(Dashed, FormSamples.Circle), new() { Curves = CurveOutput.Polylines });
        Assert.Equal([1 + 128], written.Numbers("LWPOLYLINE", 70));
    }

    [Fact]
    public void The_borders_of_a_face_take_its_line_type_in_the_new_unit()
    {
        FaceEntity face = new(NurbsSurface.Plane(Point3.Origin, Vec3.UnitX, Vec3.UnitY, new(0, 10), new(0, 10)));
        double[][] patterns = PatternsOf(Written.Of(With(Dashed, face), new() { Unit = LengthUnit.Micrometre }).ReadBack());
        Assert.NotEmpty(patterns);
        Assert.All(patterns, pattern => Assert.Equal([6000, -3000], pattern));
    }

    [Fact]
    public void Every_line_type_that_is_named_is_defined_under_a_legal_name()
    {
        string[] names = ["a/b", "a_b", "ByLayer", "undefined"];
        Written written = Written.Of(new CadModel(LengthUnit.Millimetre, names.Select(name => FormSamples.Line with { LineType = name })));

        string[] expected = ["a_b_2", "a_b", "ByLayer_2", "undefined"];
        Assert.Equal(expected, written.Records("LINE").Select(line => line[6].Single()));
        Assert.Equal(expected, written.Records("LTYPE").Skip(3).Select(entry => entry[2].Single()));
        Assert.Equal(2, written.Report.Diagnostics.Count(note => note is { Code: "renamed", Severity: Severity.Warning }));
    }

    [Theory]
    [InlineData(0.32, 30)]
    [InlineData(0.33, 35)]
    [InlineData(5, 211)]
    public void A_weight_that_DXF_lacks_becomes_the_nearest(double millimetres, int hundredths)
    {
        Written written = Written.Of(new CadModel(LengthUnit.Inch, [FormSamples.Line with { LineWeight = millimetres }]));
        Assert.Equal([hundredths], written.Numbers("LINE", 370));
        Assert.Contains("nearest", Assert.Single(written.Losses));
    }

    [Fact]
    public void The_measurement_is_the_sources_and_is_never_made_up()
    {
        CadModel hinted = Written.Reported("03-imperial-hint");
        Assert.Contains("$MEASUREMENT\r\n 70\r\n0\r\n", Written.Of(hinted).Text);
        Assert.Contains("$MEASUREMENT\r\n 70\r\n1\r\n", Written.Of(hinted, new() { Unit = LengthUnit.Millimetre }).Text);
        Assert.Contains("imperial", Assert.Single(Written.Of(hinted, new() { DxfVersion = DxfVersion.R12 }).Report.Diagnostics).Message);
        Assert.DoesNotContain("$MEASUREMENT", Written.Of(new CadModel(LengthUnit.Unitless, hinted.Entities)).Text);
    }

    // The line is 5 long, so the stroke is 0.005 wide.
    [Theory]
    [InlineData("6 3", 6.0, -3.0)]
    [InlineData("0 1 2 0", -1.0, 2.0)]
    [InlineData("3 5", 1.0, 2.0, -2.0, -3.0)]
    [InlineData("8 1 0.005 0.995", 8.0, -1.0, 0.0, -1.0)]
    [InlineData("0.001 0.003", 0.0, -0.004)]
    [InlineData("1 0.995 0.005 0", 1.0, -1.0, 0.0)]
    public void Svg_dashes_its_strokes_and_keeps_the_period(string dashArray, params double[] pattern)
    {
        XElement path = Assert.Single(Picture.All(Picture.Of(With(new("Fold", pattern), FormSamples.Line)).Root, "path"));
        string[] names = ["stroke-dasharray", "stroke-linecap", "data-line-type"];
        Assert.Equal([dashArray, "butt", "Fold"], names.Select(name => path.Attribute(name).Value));
    }

    [Fact]
    public void Svg_applies_layers_and_scales() => Assert.Equal(
        [4, 0, 2],
        Picture.All(Picture.Of(Sheet).Root, "path").Select(path => path.Attribute("stroke-dasharray")?.Value.Split(' ').Length ?? 0));

    [Fact]
    public void A_marked_line_that_becomes_continuous_is_a_warning()
    {
        Written[] both =
        [
            Written.Of(With(Dashed, FormSamples.Line), format: CadFormat.Obj),
            Written.Of(With(new("Fold", []), FormSamples.Line), format: CadFormat.Svg),
        ];
        Assert.All(both, written =>
        {
            Assert.Equal(Severity.Warning, Assert.Single(written.Report.Diagnostics).Severity);
            Assert.Matches(@"become continuous.*\(1 entity\)", Assert.Single(written.Losses));
        });
    }

    [Theory]
    [InlineData(CadFormat.Stl, "Layers", "Names", "Colours", "Line weights")]
    [InlineData(CadFormat.Obj, "Line weights", "Colours", "An OBJ group")]
    public void Mesh_formats_count_what_they_leave_out(CadFormat format, params string[] openings)
    {
        MeshEntity plain = new(new TriangleMesh([Point3.Origin, new(1, 0, 0), new(0, 1, 0)], [new Triangle(0, 1, 2)]));
        MeshEntity marked = plain with { Layer = "Hull", Name = "keel", Colour = new(1, 2, 3), LineWeight = 0.5 };

        string[] losses = Written.Of(new CadModel(LengthUnit.Millimetre, [marked, plain, marked]), format: format).Losses;

        Assert.Equal(openings.Length, losses.Length);
        Assert.All(losses, (loss, i) => Assert.Matches($@"^{openings[i]} .*\(2 entities\)", loss));
    }

    private static CadModel With(LineType type, CadEntity entity) =>
        new(LengthUnit.Millimetre, [entity with { LineType = type.Name }]) { LineTypes = [type] };

    private static double[][] PatternsOf(CadModel model) =>
        [.. model.Entities.Select(entity => model.LineTypeOf(entity).Pattern.ToArray())];
}
