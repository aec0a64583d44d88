using System.Text;
using static CadSplines.Interchange.Tests.Iges.IgesSample;

namespace CadSplines.Interchange.Tests.Iges;

/// <summary>The bytes are those that Python's codecs give.</summary>
public class IgesCodePageTests
{
    [Theory]
    [InlineData("936", "C1E3BCFE", "零件")]
    [InlineData("GBK", "C1E3BCFE", "零件")]
    [InlineData("cp936", "D2BB", "一")]
    [InlineData("shift_jis", "955C8EA6", "表示")]
    [InlineData("big5", "B35CA55C", "許功")]
    [InlineData("windows-1251", "C2E0EB", "Вал")]
    [InlineData("utf-8", "D092D0B0D0BB", "Вал")]
    [InlineData("UTF8", "D092D0B0D0BB", "Вал")]
    public void Names_labels_layers_and_subfigures_are_read_in_the_code_page(string page, string hex, string name)
    {
        string text = Bytes(hex);
        IgesSample file = new IgesSample()
            .Add($"406,1,{text.Length}H{text};", form: 15).Add($"406,2,4,{text.Length}H{text};", form: 3, level: 4)
            .Add(SegmentWith(1), level: 4).Add(Segment, label: text)
            .Add(Segment).Add($"308,0,{text.Length}H{text},1,9;").Add("408,11;");
        ReadResult read = ReadIn(page, file);
        Assert.Empty(read.Diagnostics);
        Assert.All([read.Model, Through(CadFormat.Iges, read.Model), Through(CadFormat.Json, read.Model)], model =>
        {
            Assert.Equal([name, name, name], model.Entities.Select(entity => entity.Name));
            Assert.Equal(name, model.Entities[0].Layer);
        });
    }

    [Theory]
    [InlineData("")]
    [InlineData("a")]
    public void A_character_may_be_split_between_two_lines(string shift)
    {
        string text = shift + string.Concat(Enumerable.Repeat(Bytes("C1E3BCFE"), 40));
        IgesSample file = new IgesSample().Add($"406,1,{text.Length}H{text};", form: 15).Add(SegmentWith(1));
        Assert.Equal(shift + string.Concat(Enumerable.Repeat("零件", 40)), ReadIn("gbk", file).Model.Entities[0].Name);
    }

    [Fact]
    public void A_count_of_characters_instead_of_bytes_costs_no_field()
    {
        // Counted as UTF-8, the first two "characters" would end at the delimiter after the number of members.
        IgesSample file = new IgesSample().Add(Segment).Add($"308,0,2H{Bytes("82A082A2")},1,1;").Add("408,3;");
        Assert.Equal("あい", Assert.Single(ReadIn("932", file).Model.Entities).Name);
    }

    [Fact]
    public void Without_a_code_page_one_remark_names_the_option()
    {
        ReadResult read = ReadReported("iges/name-in-gbk.igs");
        Assert.Contains("--code-page", Assert.Single(read.Diagnostics).Message);
        Assert.Equal("Áã¼þ", read.Model.Entities[0].Name);
        Assert.Equal("零件", ReadReported("iges/name-in-gbk.igs", new() { CodePage = "gbk" }).Model.Entities[0].Name);
    }

    [Fact]
    public void Bytes_that_the_code_page_lacks_get_a_warning()
    {
        ReadResult read = ReadIn("gbk", new IgesSample().Add(Segment, label: Bytes("C1E3BC")));
        Assert.Equal(Severity.Warning, Assert.Single(read.Diagnostics).Severity);
        Assert.Equal("零\uFFFD", read.Model.Entities[0].Name);
    }

    [Fact]
    public void A_byte_order_mark_overrules_the_code_page()
    {
        string text = Bytes("EFBBBF") + new IgesSample().Add(Segment, label: Bytes("C3A9EFBFBD")).Text;
        ReadResult read = CadFile.Read(new MemoryStream(Encoding.Latin1.GetBytes(text)), new() { CodePage = "1251" });
        Assert.Equal("é\uFFFD", read.Model.Entities[0].Name);
    }

    [Theory]
    [InlineData("klingon")]
    [InlineData("99999")]
    [InlineData("0")]
    [InlineData("")]
    [InlineData("utf-16")]
    [InlineData("37")]
    public void A_code_page_that_is_unknown_or_does_not_extend_ascii_is_refused(string page) =>
        Assert.Contains($"'{page}'", Assert.Throws<ArgumentException>(() => new ReadOptions { CodePage = page }).Message);

    private static string Bytes(string hex) => Encoding.Latin1.GetString(Convert.FromHexString(hex));

    private static ReadResult ReadIn(string page, IgesSample file) =>
        CadFile.Read(new MemoryStream(Encoding.Latin1.GetBytes(file.Text)), new() { CodePage = page });
}
