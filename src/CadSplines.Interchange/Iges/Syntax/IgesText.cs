using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Iges;

/// <summary>The encodings of whole files and of the strings in them.</summary>
internal static class IgesText
{
    private const string EscapeMark = "\\U+";
    private const int EscapeDigits = 4;

    private static int EscapeLength => EscapeMark.Length + EscapeDigits;

    public static bool IsDigit(byte character) => (uint)(character - '0') <= 9;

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

    /// <summary>How many bytes the first characters of UTF-8 text take; -1 if it has fewer characters.</summary>
    public static int LengthOfCharacters(ReadOnlySpan<byte> text, int count)
    {
        int characters = 0;
        for (int i = 0; i < text.Length; i++)
        {
            if (IsContinuation(text[i]))
            {
                continue;
            }

            if (characters == count)
            {
                return i;
            }

            characters++;
        }

        return characters == count ? text.Length : -1;
    }

    /// <summary>Reads UTF-8 where the bytes are that and Latin-1 otherwise, and undoes <see cref="Escape"/>.</summary>
    public static string Decode(ReadOnlySpan<byte> text)
    {
        byte[] bytes = text.ToArray();
        return Unescape(IsUtf8(text) ? Encoding.UTF8.GetString(bytes) : Latin1(bytes));
    }

    /// <summary>IGES allows only printable ASCII, so every other character becomes \U+XXXX, as CAD programs spell it elsewhere.</summary>
    public static string Escape(string text)
    {
        StringBuilder escaped = new(text.Length);
        for (int i = 0; i < text.Length; i++)
        {
            bool plain = text[i] is >= ' ' and <= '~' && !IsEscape(text, i, out _);
            escaped.Append(plain ? text[i].ToString() : Invariant($"{EscapeMark}{(int)text[i]:X4}"));
        }

        return escaped.ToString();
    }

    /// <summary>Undoes <see cref="Escape"/>.</summary>
    public static string Unescape(string text)
    {
        if (!text.Contains('\\'))
        {
            return text;
        }

        StringBuilder plain = new(text.Length);
        for (int i = 0; i < text.Length;)
        {
            bool escaped = IsEscape(text, i, out ushort code);
            plain.Append(escaped ? (char)code : text[i]);
            i += escaped ? EscapeLength : 1;
        }

        return plain.ToString();
    }

    /// <summary>Without a mark, UTF-16 shows by the zero byte that each ASCII character has.</summary>
    private static Encoding? WideEncodingOf(ReadOnlySpan<byte> content) => content switch
    {
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>Whether a byte of UTF-8 continues a character: 10xxxxxx.</summary>
    private static bool IsContinuation(byte code) => (code & 0xC0) == 0x80;

    private static string Latin1(byte[] bytes) => new(Array.ConvertAll(bytes, code => (char)code));

    private static bool IsEscape(string text, int at, out ushort code)
    {
        code = 0;
        if (at + EscapeLength > text.Length
            || string.Compare(text, at, EscapeMark, 0, EscapeMark.Length, StringComparison.OrdinalIgnoreCase) != 0)
        {
            return false;
        }

        string digits = text.Substring(at + EscapeMark.Length, EscapeDigits);
        return ushort.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out code);
    }
}
