using System.IO.Compression;
using System.Text;

namespace CadSplines.Interchange.Tests.Hardening;

public class RefusalTests
{
    [Theory]
    [InlineData("AC1032\0\0\0\0\0\0", "a DWG drawing")]
    [InlineData("AC1.50\0\0\0\0\0\0", "a DWG drawing")]
    [InlineData("3D Geometry File Format       70", "3DM")]
    public void Another_format_is_named(string opening, string name) => Assert.Contains(name, Refusal(Encoding.Latin1.GetBytes(opening)));

    [Theory]
    [InlineData("gzip")]
    [InlineData("zip")]
    public void A_packed_file_is_named(string program)
    {
        using MemoryStream packed = new();
        using (ZipArchive archive = program == "zip" ? new(packed, ZipArchiveMode.Create) : null)
        using (Stream content = archive?.CreateEntry("patch.igs", CompressionLevel.NoCompression).Open()
            ?? new GZipStream(packed, CompressionMode.Compress))
        {
            content.Write(File.ReadAllBytes(TestData.PathOf("patch.igs")));
        }

        Assert.Equal($"The file is compressed with {program}; unpack it first.", Refusal(packed.ToArray()));
    }

    [Theory]
    [InlineData(CadFormat.Dxf, false)]
    [InlineData(CadFormat.Dxf, true)]
    [InlineData(CadFormat.Iges, false)]
    [InlineData(CadFormat.Json, false)]
    public void A_file_cut_short_says_so_wherever_it_is_cut(CadFormat format, bool binary)
    {
        using MemoryStream stream = new();
        CadFile.Write(CadFile.Read(TestData.PathOf("model-v1.json")).Model, stream, format, new() { Binary = binary });
        byte[] whole = stream.ToArray();
        // The first line of an IGES is needed to know it, and the last holds only counts.
        for (int length = 82; length < whole.Length - 10; length += 7)
        {
            try
            {
                ReadResult read = CadFile.Read(new MemoryStream(whole, 0, length));
                Assert.True(
                    read.Diagnostics.Any(note => note.Code == "truncated"), $"Nothing tells of the cut at {length} of {whole.Length}.");
            }
            catch (CadFileException refusal)
            {
                Assert.Contains("cut short", refusal.Message);
            }
        }
    }

    [Theory]
    [InlineData("splines.dxf")]
    [InlineData("patch.igs")]
    public void A_second_file_joined_to_the_first_is_not_lost_silently(string name)
    {
        byte[] file = File.ReadAllBytes(TestData.PathOf(name));
        ReadResult read = CadFile.Read(new MemoryStream([.. file, .. file]));
        Assert.Contains("More sections follow", Assert.Single(read.Diagnostics).Message);
        Assert.True(read.Report.LostGeometry);
    }

    [Fact]
    public void A_refusal_is_one_line_though_what_it_quotes_is_not() =>
        Assert.DoesNotContain('\n', Refusal("{\"format\":\"cadsplines\",\"version\":[\n1\n]}"u8.ToArray()));

    [Theory]
    [InlineData("999\n{0}\n0\nSECTION\n2\nENTITIES\n0\nPOINT\n10\n1\n20\n2\n0\nENDSEC\n0\nEOF\n", 0, CadFormat.Dxf)]
    [InlineData("{{\"format\":\"cadsplines\",\"version\":1,\"entities\":[],\"layers\":[{{\"name\":\n\"{0}\"}}]}}", 1, CadFormat.Json)]
    public void A_long_text_with_section_letters_in_their_column_does_not_make_an_iges(string frame, int indent, CadFormat format)
    {
        string text = $"{"S",73}0000001{"G",73}0000001{"G",73}0000002"[indent..];
        Assert.Equal(format, CadFile.Read(new MemoryStream(Encoding.ASCII.GetBytes(string.Format(null, frame, text)))).Format);
    }

    private static string Refusal(byte[] content) => Assert.Throws<CadFileException>(() => CadFile.Read(new MemoryStream(content))).Message;
}
