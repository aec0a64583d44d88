using System.IO.Compression;
using System.Text;

namespace CadSplines.Interchange.Tests.Step;

public class PackedStepTests
{
    private static readonly string Line = StepOf(new CurveEntity(NurbsCurve.Line(Point3.Origin, new Point3(3, 4, 0))));

    [Fact]
    public void Gzip_and_zip_are_both_read() => Assert.All(
        [Gzip(Line), Zip(("part.stp", Line))], packed => Assert.Equal(5, ModelSummary.Of(Read(packed).Model).CurveLength, 1e-12));

    [Fact]
    public void The_other_files_of_an_archive_are_named()
    {
        ReadResult read = Read(Zip(("notes.txt", "Delivered today"), ("folder/part.stp", Line)));

        Assert.Contains(read.Diagnostics, note => note.Message == "Other files in the zip archive are not read: notes.txt.");
    }

    [Fact]
    public void Of_several_step_files_only_the_root_that_the_standard_names_is_read()
    {
        Assert.Contains("several STEP files (a.stp, b.stp)", RefusalOf(Zip(("a.stp", Line), ("b.stp", Line))));
        Assert.Single(Read(Zip(("a.stp", "ISO-10303-21;"), ("ISO-10303.p21", Line))).Model.Entities);
    }

    [Fact]
    public void What_is_unpacked_is_held_to_the_limit_on_size()
    {
        string padded = Line + new string(' ', 1 << 20);
        ReadOptions options = new() { Limits = new() { MaxFileSize = 100_000 } };

        Assert.All([Gzip(padded), Zip(("a.stp", padded))], packed => Assert.Contains("limit of 100000 bytes", RefusalOf(packed, options)));
    }

    [Fact]
    public void A_changed_digit_shows_by_the_checksum() => Assert.All([Gzip(Line, false), Zip(false, ("a.stp", Line))], packed =>
    {
        packed[packed.AsSpan().IndexOf("3.0,4.0"u8)] = (byte)'7';

        Assert.Contains("is damaged", RefusalOf(packed));
    });

    [Fact]
    public void A_stream_that_is_cut_short_says_so()
    {
        Assert.Contains(Read(Gzip(Line, false)[..^100]).Diagnostics, note => note is { Code: "truncated", Severity: Severity.Error });
        Assert.Contains("cut short", RefusalOf(Zip(("a.stp", Line))[..^100]));
    }

    [Fact]
    public void Other_packed_files_are_still_to_be_unpacked_first() =>
        Assert.All([Gzip("0\nSECTION\n"), Zip(("a.dxf", "0\nSECTION\n"))], packed => Assert.Contains("unpack it first", RefusalOf(packed)));

    private static string StepOf(CadEntity entity)
    {
        using MemoryStream file = new();
        CadFile.Write(new CadModel(LengthUnit.Millimetre, [entity]), file, CadFormat.Step);
        return Encoding.ASCII.GetString(file.ToArray());
    }

    private static ReadResult Read(byte[] content, ReadOptions options = null) => CadFile.Read(new MemoryStream(content), options);

    private static string RefusalOf(byte[] content, ReadOptions options = null) =>
        Assert.Throws<CadFileException>(() => Read(content, options)).Message;

    private static CompressionLevel Level(bool compresses) => compresses ? CompressionLevel.Optimal : CompressionLevel.NoCompression;

    private static byte[] Gzip(string text, bool compresses = true)
    {
        using MemoryStream packed = new();
        using (GZipStream stream = new(packed, Level(compresses)))
        {
            stream.Write(Encoding.ASCII.GetBytes(text));
        }

        return packed.ToArray();
    }

    private static byte[] Zip(params (string Name, string Text)[] files) => Zip(true, files);

    private static byte[] Zip(bool compresses, params (string Name, string Text)[] files)
    {
        using MemoryStream packed = new();
        using (ZipArchive archive = new(packed, ZipArchiveMode.Create))
        {
            foreach ((string name, string text) in files)
            {
                using Stream stream = archive.CreateEntry(name, Level(compresses)).Open();
                stream.Write(Encoding.ASCII.GetBytes(text));
            }
        }

        return packed.ToArray();
    }
}
