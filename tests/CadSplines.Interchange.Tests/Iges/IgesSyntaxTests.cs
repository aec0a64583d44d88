using System.Text;
using static CadSplines.Interchange.Tests.Iges.IgesSample;

namespace CadSplines.Interchange.Tests.Iges;

public class IgesSyntaxTests
{
    private const string Name = "Größe, außen; a name that is long enough to run on to the next line of the file";

    private static readonly IgesSample _named = new IgesSample().Add($"406,1,{Name.Length}H{Name};", form: 15).Add(SegmentWith(1));

    public static TheoryData<string, string> Savings()
    {
        TheoryData<string, string> savings = [];
        foreach (string encoding in new[] { "iso-8859-1", "utf-8", "utf-16", "utf-16BE" })
        {
            foreach (string lineEnd in new[] { "\n", "\r\n", "\r", "\r\r\n", "", "  \n\n" })
            {
                savings.Add(encoding, lineEnd);
            }
        }

        return savings;
    }

    [Theory]
    [MemberData(nameof(Savings))]
    public void Any_encoding_and_line_end_gives_the_same_model(string encodingName, string lineEnd)
    {
        Encoding encoding = Encoding.GetEncoding(encodingName);
        byte[] bytes = encoding.GetBytes(string.Join(lineEnd, _named.Lines));
        foreach (ReadResult read in new[] { Read(bytes), Read([.. encoding.GetPreamble(), .. bytes]) })
        {
            AssertSegment(read);
            Assert.Equal(Name, read.Model.Entities[0].Name);
        }
    }

    [Fact]
    public void A_string_may_be_counted_in_bytes_of_utf8()
    {
        string bytes = Encoding.Latin1.GetString(Encoding.UTF8.GetBytes("曲線,1"));
        Assert.Equal("曲線,1", new IgesSample().Add($"406,1,8H{bytes};", form: 15).Add(SegmentWith(1)).Read().Model.Entities[0].Name);
    }

    [Theory]
    [InlineData(",,", ',', ';')]
    [InlineData("1H,,1H;,", ',', ';')]
    [InlineData("1H//1H#/", '/', '#')]
    [InlineData("1H///", '/', ';')]
    [InlineData(",1H#,", ',', '#')]
    [InlineData("1H;;1H,;", ';', ',')]
    [InlineData(" 1H/ / 1H# /", '/', '#')]
    public void The_global_section_declares_the_delimiters(string opening, char field, char record)
    {
        string Respell(string text) => string.Concat(text.Select(c => c == ',' ? field : c == ';' ? record : c));
        AssertSegment(new IgesSample(opening + Respell(Millimetres[8..])).Add(Respell(Segment)).Read());
    }

    [Theory]
    [InlineData("126,1,1,1,0,1,0,0.D0,0d0,1.D0,.1D1,1.,1.,0,0,0,10.E-1,0,0,0,+1e-000,0,0,1;")]
    [InlineData("126, 1. , 1.0,,,,,,,1,1,1,1,,,,1,,,,1;")]
    [InlineData("126,1,1,1,0,1,0,0,0,1,1,,,0,0,0,1,0,0,0,1;")]
    [InlineData("126,1,1,1,0,1,0,0,0,1,1,1,1,0,0,0,1,0,0,0,1")]
    [InlineData(Segment + " a comment, with commas; and 9Hstrings, which is long enough to fill a further line, or even two of them")]
    public void The_free_format_has_many_spellings(string record) => AssertSegment(new IgesSample().Add(record).Read());

    [Theory]
    [InlineData(" 0 0 0 0")]
    [InlineData("        ")]
    [InlineData("       1")]
    public void Blanks_in_the_status_are_zeros(string status) =>
        Assert.True(Assert.Single(new IgesSample().Add(Segment, status: status).Read().Model.Entities).IsVisible);

    [Fact]
    public void Lines_may_be_short_or_in_lower_case()
    {
        List<string> lines = new IgesSample().Add("126,1,1,1,0,1,0,0,0,1,1,1,1,0,0,0,1,0,0,0,1;").Lines;
        AssertSegment(Read(lines.Select(line => line.ToLowerInvariant())));
        AssertSegment(Read(lines.Select(line => line[..73])));
        AssertSegment(Read(lines.Select(line => line.TrimStart())));
        AssertSegment(Read(lines.Select(line => line[..73] + line[73..].Trim())));
        AssertSegment(Read(lines.Select(line =>
            line[72] == 'P' ? $"{line[..64].TrimEnd()} {line[64..].TrimStart()}" : line[..72].TrimEnd() + line[72..])));
    }

    [Theory]
    [InlineData("\n\n")]
    [InlineData("\u001a")]
    [InlineData("Sent from my workstation\n")]
    public void Whatever_follows_the_terminate_line_is_ignored(string tail) => AssertSegment(Read(_named.Text + tail));

    [Fact]
    public void A_wrong_parameter_pointer_or_owner_is_made_good_by_the_other()
    {
        AssertSegment(Read(_named.Text.Replace("     126       3", "     126      77")));
        AssertSegment(Read(_named.Text.Replace("       3P", "        P")));
    }

    [Theory]
    [InlineData('C', "compressed")]
    [InlineData('B', "binary")]
    public void Other_variants_are_refused_by_name(char letter, string variant) =>
        Assert.Contains(variant, Assert.Throws<CadFileException>(() => Read($"{"",72}{letter}      1\n{_named.Text}")).Message);

    [Theory]
    [InlineData("PART S 1\nis not a model\n")]
    [InlineData("solid part\nendsolid\n")]
    public void Other_text_is_not_taken_for_iges(string text) =>
        Assert.Contains("neither", Assert.Throws<CadFileException>(() => Read(text)).Message);

    private static void AssertSegment(ReadResult read)
    {
        Assert.All(read.Diagnostics, remark => Assert.Contains("read as Latin-1", remark.Message));
        Assert.Equal(LengthUnit.Millimetre, read.Model.Unit);
        Assert.Equal([Point3.Origin, new Point3(1, 0, 0)], OnlyCurve(read).ControlPoints.ToArray());
    }
}
