using System.Globalization;
using System.Text;
using CadSplines.Interchange.Dxf;
using static CadSplines.Interchange.Tests.Dxf.Drawing;

namespace CadSplines.Interchange.Tests.Dxf;

public class SyntaxTests
{
    private const string Sample = $"0 SPLINE 5 2f 8 Größe {Arch}";

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    [InlineData("\r\r\n")]
    [InlineData("  \n  ")]
    public void Any_line_end_and_padding_will_do(string end)
    {
        ReadResult read = ReadText(Text(Sample).Replace("\n", end));
        AssertSample(read);
        Assert.Equal("SPLINE 2F at line 5", read.Model.Entities[0].Origin.ToString());
    }

    [Theory]
    [InlineData("\n\n", 9)]
    [InlineData("\r\n\r\n", 9)]
    [InlineData("\n\r", 9)]
    [InlineData("\r\r", 9)]
    [InlineData("\n\n\n", 13)]
    public void Line_ends_may_be_repeated(string end, int line)
    {
        ReadResult read = ReadText(Text(Sample).Replace("\n", end));
        AssertSample(read);
        Assert.Equal(line, read.Model.Entities[0].Origin.Line);
    }

    [Fact]
    public void Doubled_line_ends_keep_empty_values_blocks_and_the_places_of_faults()
    {
        const string Plain = "0\nSECTION\n2\nBLOCKS\n0\nBLOCK\n2\nb\n1\n\n0\nPOINT\n10\n1\n20\n2\n0\nENDBLK\n0\nENDSEC\n"
            + "0\nSECTION\n2\nENTITIES\n0\nPOINT\n10\nx\n20\n0\n0\nPOINT\nlost\n0\nINSERT\n2\nb\n10\n3\n20\n0\n0\nENDSEC\n0\nEOF\n";

        ReadResult read = ReadText(Plain.Replace("\n", "\n\n"));

        // Line n of the plain text is line 2 n - 1.
        PointEntity point = Assert.IsType<PointEntity>(Assert.Single(read.Model.Entities));
        Assert.Equal(new Point3(4, 2, 0), point.Point);
        Assert.Equal((21, 67), (point.Origin.Line, point.Origin.Parent.Line));
        Assert.Contains(read.Report.Diagnostics, fault => fault.Message.Contains("line 55"));
        Assert.Contains(read.Report.Diagnostics, fault => fault.Message.Contains("'lost' at line 65"));
    }

    [Theory]
    [InlineData("\n", 4, 8)]
    [InlineData("\r\n\r\n", 7, 15)]
    public void A_mail_header_is_passed_over_with_a_word(string end, int start, int line)
    {
        ReadResult read = ReadText(("From: a@example.com\nSubject: part 0\n\n" + Text(Sample) + "-- \nRegards\n").Replace("\n", end));

        Assert.Equal(line, Assert.Single(read.Model.Entities).Origin.Line);
        Assert.Contains(read.Report.Diagnostics, remark => remark.Message.Contains($"The drawing starts at line {start};"));
    }

    [Fact]
    public void Records_before_the_first_section_are_no_mail_header() =>
        Assert.Throws<CadFileException>(() => ReadText("ER\n0\nPOINT\n10\n1\n20\n1\n0\nENDSEC\n" + Text(Sample)));

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-8", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("latin1", false)]
    public void Any_encoding_will_do(string name, bool marked)
    {
        Encoding encoding = Encoding.GetEncoding(name);
        AssertSample(Read([.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Text(Sample, "999 comment"))]));
    }

    [Theory]
    [InlineData("ANSI_1251", "D1EBEEE9", "Слой")]
    [InlineData("ansi_932", "955C", "表")]
    [InlineData("ANSI_936", "CDBC", "图")]
    [InlineData("ANSI_936", "E59BBE", "图")]
    [InlineData("DOS850", "8E", "Ä")]
    [InlineData("ANSI_1252", "80", "€")]
    public void Text_is_in_the_headers_code_page(string page, string hex, string expected)
    {
        string name = Encoding.Latin1.GetString(Convert.FromHexString(hex));
        string text = Text($"0 SPLINE 8 {name} {Arch}", Section("HEADER", $"9 $ACADVER 1 AC1015 9 $DWGCODEPAGE 3 {page}"));
        Assert.Equal(expected, Read(Encoding.Latin1.GetBytes(text)).Model.Entities[0].Layer);
    }

    [Theory]
    [InlineData(@"a\U+00e9\U+4E2D", "aé中")]
    [InlineData(@"\U+D83D\U+DE00", "😀")]
    [InlineData(@"\M+1955C\M+5CDBC", "表图")]
    [InlineData(@"\U+12G4\U+1", @"\U+12G4\U+1")]
    [InlineData("A^B^~C^JD", "A^B^C\nD")]
    public void Escapes_are_undone(string stored, string expected) =>
        Assert.Equal(expected, Read($"0 SPLINE 8 {stored} {Arch}").Model.Entities[0].Layer);

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    public void Neither_culture_nor_letter_case_matters(string culture)
    {
        CultureInfo before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            AssertSample(ReadText(Text(Sample).ToLowerInvariant().Replace("größe", "Größe")));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void Decimal_commas_are_read_and_named()
    {
        ReadResult read = ReadText(Text(Sample).Replace('.', ','));
        Assert.Equal(new Point3(1.5, 2, 0), read.OnlyCurve().ControlPoints[1]);
        Assert.Contains("decimal commas, first at line 26", read.OnlyDiagnostic(Severity.Warning, "syntax").Message);
    }

    [Fact]
    public void Groups_of_applications_are_not_the_entitys()
    {
        ReadResult read = Read($"0 SPLINE 102 {{APP 40 7 8 other 102 }} 100 AcDbEntity 8 Größe 999 note {Arch} 1001 APP 1040 9 40 9");
        Assert.Equal(Spline(Arch).Knots, read.OnlyCurve().Knots.ToArray());
        Assert.Equal(Spline(Arch).ControlPoints.ToArray(), read.OnlyCurve().ControlPoints.ToArray());
        Assert.Equal("Größe", read.Model.Entities[0].Layer);
        read.OnlyDiagnostic(Severity.Info, "attribute");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Binary_codes_may_have_one_byte_or_two(bool narrow)
    {
        ReadResult read = Read(Binary(Text(Sample + " 290 1 90 7 160 7 310 00FF00 1001 CADSPLINES 1000 arch 1071 5"), narrow));
        AssertSample(read);
        Assert.Equal("arch", read.Model.Entities[0].Name);
        Assert.Equal(narrow ? 41 : 43, read.Model.Entities[0].Origin.Offset);
    }

    [Fact]
    public void A_bad_binary_code_costs_one_entity()
    {
        ReadResult read = Read(Binary(Text($"0 SPLINE 5 A 20000 junk {Arch} {Sample}"), narrow: false));
        Assert.Equal("2F", Assert.Single(read.Model.Entities).Origin.Handle);
        Assert.Contains("byte 56", read.OnlyDiagnostic(Severity.Error, "syntax").Message);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_file_cut_anywhere_says_so_and_never_gives_a_wrong_curve(bool binary)
    {
        string text = Text($"{Sample} {Sample}", Section("HEADER", "9 $INSUNITS 70 4"));
        byte[] whole = binary ? Binary(text, narrow: false) : Encoding.UTF8.GetBytes(text);
        for (int length = 22; length < whole.Length - 1; length++)
        {
            try
            {
                ReadResult read = Read(whole[..length]);
                Assert.Contains(read.Diagnostics, diagnostic => diagnostic.Message.Contains("cut short"));
                Assert.True(read.Report.LostGeometry || read.Model.Entities.Count == 2);
                Assert.All(read.Model.Entities, entity => Assert.Equal(new Point3(3, 0, 0), ((CurveEntity)entity).Curve.EndPoint));
            }
            catch (CadFileException refusal)
            {
                Assert.Contains("cut short", refusal.Message);
            }
        }
    }

    [Fact]
    public void A_lost_line_costs_only_the_entity_that_had_it()
    {
        string[] lines = Text($"0 SPLINE 5 A {Arch} 0 SPLINE 5 B {Arch} 0 SPLINE 5 C {Arch}").Split('\n');
        for (int lost = Array.IndexOf(lines, "B") + 1; lost < Array.IndexOf(lines, "C") - 3; lost++)
        {
            ReadResult read = ReadText(string.Join('\n', lines.Where((_, i) => i != lost)));
            Assert.Equal(["A", "C"], read.Model.Entities.Select(entity => entity.Origin.Handle));
            Assert.Equal("SPLINE B at line 35", read.OnlyDiagnostic(Severity.Error, "syntax").Origin.ToString());
        }
    }

    [Fact]
    public void A_raw_line_break_in_a_text_loses_no_geometry()
    {
        ReadResult read = Read($"0 MTEXT 1 first second 7 Standard {Sample}");
        read.OnlyCurve();
        read.OnlyDiagnostic(Severity.Warning, "syntax");
        Assert.False(read.Report.LostGeometry);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Damaged_bytes_end_in_a_result_or_a_plain_refusal(bool binary)
    {
        string text = Text($"{Sample} 0 SPLINE 70 11 {Points(11, (0, 0), (4, 0), (4, 3))}", Section("TABLES", "0 LAYER 2 a 62 -3"));
        byte[] whole = binary ? Binary(text, narrow: false) : Encoding.UTF8.GetBytes(text);
        Random random = new(1);
        for (int round = 0; round < 3000; round++)
        {
            byte[] damaged = [.. whole];
            for (int i = 0; i < 3; i++)
            {
                damaged[random.Next(whole.Length)] = round % 2 == 0 ? (byte)random.Next(256) : whole[random.Next(whole.Length)];
            }

            Exception error = Xunit.Record.Exception(() => Read(damaged));
            Assert.True(error is null or CadFileException, $"Round {round}: {error}");
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_record_can_be_read_again(bool binary)
    {
        string text = Text(Sample);
        ContentWindow content = new(binary ? Binary(text, narrow: true) : Encoding.UTF8.GetBytes(text));
        RecordReader records = new(PairReader.Open(content, new(new ReadOptions())), new ReadLimits());
        Assert.True(records.MoveNext() && records.MoveNext());
        Pair head = records.Current.Head;
        Pair[] pairs = records.Current.Pairs.ToArray();
        Assert.True(records.MoveNext() && records.MoveNext());

        records.Seek(head);

        Assert.True(records.MoveNext());
        Assert.Equal(head, records.Current.Head);
        Assert.Equal(pairs, records.Current.Pairs.ToArray());
    }

    [Theory]
    [InlineData("0\n1\n2\n3\n")]
    [InlineData("See\n0\nSECTION\n")]
    [InlineData("%PDF-1.4")]
    public void Other_files_are_not_taken_for_DXF(string text) => Assert.False(DxfReader.Recognises(Encoding.UTF8.GetBytes(text)));

    private static void AssertSample(ReadResult read)
    {
        Assert.Empty(read.Diagnostics);
        Assert.Equal([new(0, 0, 0), new(1.5, 2, 0), new Point3(3, 0, 0)], read.OnlyCurve().ControlPoints.ToArray());
        Assert.Equal("Größe", read.Model.Entities[0].Layer);
    }

    internal static byte[] Binary(string text, bool narrow) =>
    [
        .. "AutoCAD Binary DXF\r\n\u001a\0"u8,
        .. text.TrimEnd().Split('\n').Chunk(2)
            .SelectMany(pair => BinaryPair(short.Parse(pair[0], CultureInfo.InvariantCulture), pair[1], narrow)),
    ];

    private static byte[] BinaryPair(short code, string value, bool narrow)
    {
        byte[] head = !narrow ? BitConverter.GetBytes(code) : code < 255 ? [(byte)code] : [255, .. BitConverter.GetBytes(code)];
        int size = code switch { 290 => 1, 70 or 71 or 62 => 2, 90 or 1071 => 4, 160 => 8, _ => 0 };
        byte[] body = code is >= 10 and < 60 ? BitConverter.GetBytes(double.Parse(value, CultureInfo.InvariantCulture))
            : size > 0 ? BitConverter.GetBytes(long.Parse(value, CultureInfo.InvariantCulture))[..size]
            : code == 310 ? [(byte)(value.Length / 2), .. Convert.FromHexString(value)]
            : Encoding.UTF8.GetBytes(value + "\0");
        return [.. head, .. body];
    }
}
