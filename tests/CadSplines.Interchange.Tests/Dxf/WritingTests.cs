using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Tests.Dxf;

public class WritingTests
{
    private static readonly CurveEntity Arch = new(Drawing.Spline(Drawing.Arch));

    [Theory]
    [InlineData(1015, false)]
    [InlineData(1015, true)]
    [InlineData(1032, false)]
    [InlineData(1032, true)]
    public void Numbers_and_names_come_back_bit_for_bit(int version, bool binary)
    {
        Random random = new(version);
        double Any() => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-20, 20));
        CurveEntity[] curves = [.. Enumerable.Range(1, 9).Select(degree => new CurveEntity(new NurbsCurve(
            degree,
            Enumerable.Range(0, 2 * degree + 400).Select(_ => random.NextDouble()).Order().ToArray(),
            Enumerable.Range(0, degree + 399).Select(_ => new Point3(Any(), Any(), Any())).ToArray(),
            degree % 2 == 0 ? null : Enumerable.Range(0, degree + 399).Select(_ => 0.1 + random.NextDouble()).ToArray()))
        {
            Layer = "Größe^图",
            Name = string.Concat(Enumerable.Repeat(" a^J\n\\U+0041 😀\u0001", degree)),
        })];
        MemoryStream file = new();

        CadFile.Write(Model(curves), file, CadFormat.Dxf, new() { DxfVersion = (DxfVersion)version, Binary = binary });

        ReadResult read = Drawing.Read(file.ToArray());
        Assert.Empty(read.Diagnostics);
        Assert.All(curves, (expected, i) =>
        {
            CurveEntity actual = (CurveEntity)read.Model.Entities[i];
            Assert.Equal((expected.Layer, expected.Name), (actual.Layer, actual.Name));
            Assert.Equal(expected.Curve.Knots.ToArray(), actual.Curve.Knots.ToArray());
            Assert.Equal(expected.Curve.Weights.ToArray(), actual.Curve.Weights.ToArray());
            Assert.Equal(expected.Curve.ControlPoints.ToArray(), actual.Curve.ControlPoints.ToArray());
        });
    }

    [Theory]
    [InlineData(DxfVersion.R2000, 0xFFFD)]
    [InlineData(DxfVersion.R2007, 0xFFFD)]
    [InlineData(DxfVersion.R2007, 0xD800)]
    [InlineData(DxfVersion.R2007, 0xDC00)]
    public void A_replacement_character_or_half_a_pair_comes_back(DxfVersion version, int letter)
    {
        string name = $"ä{(char)letter}b";
        CadModel model = Model(Arch with { Name = name, Layer = name, LineType = name });
        CadEntity read = Written.Of(model, new() { DxfVersion = version }).ReadBack().Entities[0];
        Assert.Equal((name, name, name), (read.Name, read.Layer, read.LineType));
    }

    [Fact]
    public void A_non_rational_spline_has_neither_the_flag_nor_weights()
    {
        ILookup<int, string> spline = Records(Model(Arch)).Single(record => record[0].First() == "SPLINE");
        Assert.Equal(["8"], spline[70]);
        Assert.Empty(spline[41]);
    }

    [Fact]
    public void A_rational_spline_has_both()
    {
        CurveEntity quarter = new(new NurbsCurve(2, [0, 0, 0, 1, 1, 1], [new(1, 0, 0), new(1, 1, 0), new(0, 1, 0)], [1, 1, 2]));
        ILookup<int, string> spline = Records(Model(quarter)).Single(record => record[0].First() == "SPLINE");
        Assert.Equal(["12", "1.0", "1.0", "2.0"], spline[70].Concat(spline[41]));
    }

    [Fact]
    public void Handles_are_distinct_and_below_the_seed_and_pointers_lead_somewhere()
    {
        List<ILookup<int, string>> records = Records(Model([.. Enumerable.Range(0, 70).Select(i => Arch with { Layer = $"L{i}" })]));
        static int Number(string handle) => int.Parse(handle, NumberStyles.HexNumber, CultureInfo.InvariantCulture);
        int[] handles = [.. records.Skip(1).SelectMany(record => record[5].Concat(record[105])).Select(Number)];

        Assert.Distinct(handles);
        Assert.True(handles.Max() < Number(records[0][5].Single()));
        Assert.All(records.SelectMany(r => r[330].Concat(r[340]).Concat(r[350]).Concat(r[390])).Where(pointer => pointer != "0"),
            pointer => Assert.Contains(Number(pointer), handles));
        Assert.Equal(
            ["VPORT", "LTYPE", "LAYER", "STYLE", "VIEW", "UCS", "APPID", "DIMSTYLE", "BLOCK_RECORD"],
            records.Where(record => record[0].First() == "TABLE").Select(record => record[2].Single()));
    }

    [Fact]
    public void Layer_names_are_made_legal_without_merging()
    {
        string tooLong = new('x', 300);
        string[] names = ["a/b", "a:b", "a_b", "A_B", " 0", "", tooLong, tooLong + "y"];
        ReadResult read = Drawing.Read(Write(Model([.. names.Select(name => Arch with { Layer = name })]), out ConversionReport report));

        Assert.Equal(
            ["a_b_2", "a_b_3", "a_b", "A_B_4", "0_2", "_", tooLong[..255], tooLong[..253] + "_2"],
            read.Model.Entities.Select(entity => entity.Layer));
        Assert.Equal(7, report.Diagnostics.Count(diagnostic => diagnostic.Code == "renamed"));
    }

    [Fact]
    public void Colours_and_visibility_come_back()
    {
        Layer[] layers = [new("0"), new("off") { Colour = new(1, 2, 3), IsVisible = false }];
        CurveEntity[] curves =
        [
            Arch with { Colour = new(255, 0, 0) { PaletteIndex = 10 } },
            Arch with { Colour = new(250, 5, 5), IsVisible = false },
            Arch with { Layer = "off" },
        ];

        CadModel read = Drawing.Read(Write(new CadModel(LengthUnit.Inch, curves, layers), out _)).Model;

        Assert.Equal(layers, read.Layers);
        Assert.Equal(curves.Select(c => (c.Colour, c.IsVisible)), read.Entities.Select(c => (c.Colour, c.IsVisible)));
        Assert.Equal([10, 1, null], read.Entities.Select(curve => (int?)curve.Colour?.PaletteIndex));
    }

    [Fact]
    public void Every_unit_comes_back() =>
        Assert.All(Enum.GetValues<LengthUnit>(), unit => Assert.Equal(unit, Drawing.Read(Write(new CadModel(unit, []), out _)).Model.Unit));

    [Fact]
    public void The_release_is_the_oldest_that_holds_the_model()
    {
        static string Release(CurveEntity curve) => Records(Model(curve))[0][1].Single();
        Assert.Equal("AC1015", Release(Arch with { Colour = new(0, 0, 255) }));
        Assert.Equal("AC1018", Release(Arch with { Colour = new(1, 2, 3) }));
        Assert.Equal("AC1021", Release(Arch with { Layer = "Слой" }));
    }

    [Fact]
    public void A_face_goes_as_its_borders_without_its_pole()
    {
        Point3[,] net = { { new(0, 0, 0), new(0, 0, 0) }, { new(4, 0, 0), new(4, 3, 0) } };
        FaceEntity triangle = new(new NurbsSurface(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], net, null)) { Layer = "skin" };

        CadModel read = Drawing.Read(Write(Model(triangle), out ConversionReport report)).Model;

        Assert.Equal([3, 4, 5], read.Entities.Select(entity => Math.Round(((CurveEntity)entity).Curve.Length(), 9)).Order());
        Assert.All(read.Entities, entity => Assert.Equal("skin", entity.Layer));
        Assert.True(Assert.Single(report.Outcomes) is { Fidelity: Fidelity.Approximated, Deviation: null, Reason: not null });
    }

    [Fact]
    public void A_degree_beyond_AutoCADs_is_written_with_a_warning()
    {
        Write(Model(new CurveEntity(Arch.Curve.ElevateDegree(9))), out ConversionReport report);
        Assert.Equal("compatibility", Assert.Single(report.Diagnostics).Code);
    }

    private static CadModel Model(params CadEntity[] entities) => new(LengthUnit.Millimetre, entities);

    private static byte[] Write(CadModel model, out ConversionReport report)
    {
        MemoryStream file = new();
        report = CadFile.Write(model, file, CadFormat.Dxf);
        return file.ToArray();
    }

    /// <summary>The written records, taken apart without the reader.</summary>
    private static List<ILookup<int, string>> Records(CadModel model)
    {
        int record = 0;
        return [.. Encoding.UTF8.GetString(Write(model, out _)).TrimEnd().Split("\r\n").Chunk(2)
            .Select(pair => (Code: int.Parse(pair[0], CultureInfo.InvariantCulture), Value: pair[1]))
            .GroupBy(pair => pair.Code == 0 ? ++record : record)
            .Select(pairs => pairs.ToLookup(pair => pair.Code, pair => pair.Value))];
    }
}
