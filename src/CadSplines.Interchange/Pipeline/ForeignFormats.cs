using System.Text;

namespace CadSplines.Interchange;

/// <summary>Names the files that are mistaken for DXF, IGES or STEP, so that the refusal can say what to do.</summary>
internal static class ForeignFormats
{
    private const int QuotedLength = 60, QuotedBytes = 8;

    private static ReadOnlySpan<byte> ByteOrderMark => [0xEF, 0xBB, 0xBF];

    /// <summary>The sentence for a file that opens with a known signature; null for any other.</summary>
    public static string? Refusal(ReadOnlySpan<byte> content) => content switch
    {
        [0x1F, 0x8B, ..] => Packed("gzip"),
        [(byte)'P', (byte)'K', 3, 4, ..] or [(byte)'P', (byte)'K', 5, 6, ..] => Packed("zip"),
        [(byte)'B', (byte)'Z', (byte)'h', _, 0x31, 0x41, ..] => Packed("bzip2"),
        [0xFD, (byte)'7', (byte)'z', (byte)'X', (byte)'Z', ..] => Packed("xz"),
        [(byte)'7', (byte)'z', 0xBC, 0xAF, ..] => Packed("7-Zip"),
        _ => CadFormatOf(content) switch
        {
            "DWG" => Unread("a DWG drawing", "DXF"),
            "3DM" => Unread("a Rhino 3DM model", "STEP or IGES"),
            _ => null,
        },
    };

    /// <summary>The name of a CAD format that is known by its signature and not read; null for any other.</summary>
    public static string? CadFormatOf(ReadOnlySpan<byte> content) => content switch
    {
        [(byte)'A', (byte)'C', (byte)'1' or (byte)'2', (byte)'0' or (byte)'.', _, _, 0, ..] => "DWG",
        _ when content.StartsWith("3D Geometry File Format "u8) => "3DM",
        _ => null,
    };

    /// <summary>The sentence for a file of no known format. It quotes the first line, or the first bytes of what is no text.</summary>
    public static string RefusalOfUnknown(ReadOnlySpan<byte> content)
    {
        ReadOnlySpan<byte> text = TextOf(content);
        int lineEnd = text.IndexOfAny((byte)'\r', (byte)'\n');
        int length = lineEnd < 0 ? text.Length : lineEnd;
        string line = Encoding.UTF8.GetString(text[..Math.Min(length, QuotedLength)].ToArray());

        // The last letter may have been cut in two.
        string whole = line.TrimEnd('\uFFFD');
        bool isPrintable = whole.All(letter => letter == '\t' || (letter != '\uFFFD' && !char.IsControl(letter)));
        bool isText = whole.Length > 0 && isPrintable && content[..Math.Min(content.Length, QuotedLength)].IndexOf((byte)0) < 0;
        string seen = isText
            ? $"'{whole}{(length > QuotedLength ? "..." : "")}'"
            : "the bytes " + BitConverter.ToString(content[..Math.Min(content.Length, QuotedBytes)].ToArray()).Replace('-', ' ');
        return $"The file is neither DXF nor IGES nor STEP nor a JSON model; it starts with {seen}.";
    }

    private static ReadOnlySpan<byte> TextOf(ReadOnlySpan<byte> content) =>
        NumberText.Trim(content.StartsWith(ByteOrderMark) ? content[ByteOrderMark.Length..] : content);

    private static string Packed(string program) => $"The file is compressed with {program}; unpack it first.";

    private static string Unread(string kind, string instead) => $"The file is {kind}, which is not read; export it as {instead}.";
}
