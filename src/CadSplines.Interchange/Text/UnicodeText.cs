using System.Text;

namespace CadSplines.Interchange;

/// <summary>Text in a format that does not say how it is encoded, as editors and CAD programs leave it.</summary>
internal static class UnicodeText
{
    /// <summary>Whether the content opens with a byte-order mark or is in UTF-16, and so says how its text is encoded.</summary>
    public static bool IsUnicodeFile(ReadOnlySpan<byte> content) =>
        content is [0xEF, 0xBB, 0xBF, ..] || WideEncodingOf(content) is not null;

    /// <summary>Bytes that are not UTF-8 decode to replacement characters, which encode to other bytes.</summary>
    public static bool IsUtf8(ReadOnlySpan<byte> text) =>
        text.SequenceEqual(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(text.ToArray())));

    /// <summary>The file without a byte-order mark and, if it is in UTF-16, as UTF-8.</summary>
    public static ReadOnlyMemory<byte> ToSingleBytes(ReadOnlyMemory<byte> content)
    {
        if (WideEncodingOf(content.Span) is { } wide)
        {
            content = Encoding.Convert(wide, Encoding.UTF8, content.ToArray());
        }

        return content.Span is [0xEF, 0xBB, 0xBF, ..] ? content[3..] : content;
    }

    /// <summary>Reads UTF-8 where the bytes are that, and Latin-1 otherwise.</summary>
    public static string Decode(ReadOnlySpan<byte> text)
    {
        byte[] bytes = text.ToArray();
        return IsUtf8(text) ? Encoding.UTF8.GetString(bytes) : new string(Array.ConvertAll(bytes, code => (char)code));
    }

    /// <summary>Without a mark, UTF-16 shows by the zero byte that each ASCII character has.</summary>
    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> content) => content switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
