using System.Text;

namespace CadSplines.Interchange.Tests.Step.Syntax;

public class StringTests : Part21Test
{
    [Theory]
    [InlineData("", "")]
    [InlineData("it''s", "it's")]
    [InlineData("''''", "''")]
    [InlineData("a'',''b", "a','b")]
    [InlineData(@"a\\b", @"a\b")]
    [InlineData(@"caf\X\E9", "café")]
    [InlineData(@"\S\Dh", "Äh")]
    [InlineData(@"\S\' 4", "§ 4")]
    [InlineData(@"see \S\'", "see §")]
    [InlineData(@"\S\',\S\')", "§,§)")]
    [InlineData(@"\PA\\S\'", "§")]
    [InlineData(@"\PE\\S\0\PA\\S\0", "А°")]
    [InlineData(@"a\\S\\", @"a\S\")]
    [InlineData(@"\X2\03B103B2\X0\-\X2\D83DDE00\X0\", "αβ-😀")]
    [InlineData(@"\X4\0001F600000000E9\X0\", "😀é")]
    [InlineData(@"\X2\D83D\X0\", "\uFFFD")]
    [InlineData(@"C:\Parts\X1\new", @"C:\Parts\X1\new")]
    [InlineData(@"\X2\03B", @"\X2\03B")]
    [InlineData("/* no comment */;#9=(", "/* no comment */;#9=(")]
    [InlineData("wrap\r\nped \\X2\\03\nB1\\X0\\ it'\n's", "wrapped α it's")]
    [InlineData("caf\u00c3\u00a9", "café")]
    [InlineData("caf\u00e9", "café")]
    public void A_string_is_decoded_and_what_follows_it_is_read(string written, string meant)
    {
        var attributes = Data($"#1=THING('{written}',7);\n#2=THING('next');")[1].Read();

        Assert.Equal(meant, attributes.Text());
        Assert.Equal(7, attributes.Integer());
        Assert.Equal("next", attributes.Owner.File[2].Read().Text());
        Assert.Empty(Notes);
    }

    [Fact]
    public void A_raw_code_page_is_decoded_before_the_escapes()
    {
        // The second byte of each of these letters is a backslash.
        var file = Data("#1=THING('\u0095\\\u0083\\');", new() { CodePage = "shift_jis" });

        Assert.Equal("表ソ", file[1].Read().Text());
    }

    [Fact]
    public void A_file_in_utf16_is_read()
    {
        byte[] content = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(Opening + "#1=THING('Ω');" + Ending)];

        Assert.Equal("Ω", Whole(content)[1].Read().Text());
    }

    [Fact]
    public void A_string_beyond_the_limit_is_refused_with_its_line()
    {
        ReadOptions options = new() { Limits = new() { MaxLineLength = 50 } };

        var refusal = Assert.Throws<CadFileException>(() => Data($"#1=THING('{new string('x', 60)}');", options));

        Assert.StartsWith("The string in line 6 is longer than the limit of 50 bytes", refusal.Message);
    }
}
