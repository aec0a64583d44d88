using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Dxf;

/// <summary>Turns a value's bytes into text: the file's encoding first, then the format's escapes.</summary>
internal sealed class TextDecoder
{
    private const int Latin1 = 28591;
    private const byte FirstLeadOfThree = 0xE0;

    /// <summary>Whether the file is known to be in UTF-8, by its release or its byte-order mark.</summary>
    public bool IsUnicode { get; set; }

    /// <summary>The code page that the header names; null for the Western one.</summary>
    public Encoding? Page { get; set; }

    public string Decode(ReadOnlySpan<byte> value)
    {
        string text = DecodeBytes(value);
        return text.AsSpan().IndexOfAny('\\', '^') < 0 ? text : Unescape(text);
    }

    // Many writers put UTF-8 into old releases, and some put a code page into new ones. Text in a one-byte page is hardly
    // ever valid UTF-8. Text in a two-byte page can be, but not with the three-byte sequences that its script would need.
    private string DecodeBytes(ReadOnlySpan<byte> value)
    {
#if NET
        ReadOnlySpan<byte> bytes = value;
#else
        byte[] bytes = value.ToArray();
#endif
        string unicode = Encoding.UTF8.GetString(bytes);

        // The replacement character marks bytes that are no UTF-8, unless the text itself holds it.
        bool valid = unicode.IndexOf('\uFFFD') < 0 || value.SequenceEqual(Encoding.UTF8.GetBytes(unicode));
        if (valid && (IsUnicode || unicode.Length == bytes.Length || Page is null or { IsSingleByte: true } || HasLongSequence(value)))
        {
            return unicode;
        }

        return (Page ?? CodePages.Find(CodePages.Western) ?? Encoding.GetEncoding(Latin1)).GetString(bytes);
    }

    private static bool HasLongSequence(ReadOnlySpan<byte> value) => Array.Exists(value.ToArray(), lead => lead >= FirstLeadOfThree);

    private static string Unescape(string text)
    {
        StringBuilder plain = new(text.Length);
        for (int i = 0; i < text.Length;)
        {
            (string meaning, int length) = text.AsSpan(i) switch
            {
                ['\\', 'U' or 'u', '+', _, _, _, _, ..] when TryHex(text, i + 3, out int unit) => (((char)unit).ToString(), 7),
                ['\\', 'M' or 'm', '+', var page, _, _, _, _, ..] when Multibyte(page, text, i + 4) is { } letter => (letter, 8),
                ['^', ' ', ..] => ("^", 2),
                // Only the controls that text really holds: other writers leave a caret as it is, as in "A^B".
                ['^', ('I' or 'J' or 'M') and var letter, ..] => (((char)(letter - '@')).ToString(), 2),
                _ => (text[i].ToString(), 1),
            };
            plain.Append(meaning);
            i += length;
        }

        return plain.ToString();
    }

    private static string? Multibyte(char digit, string text, int start) =>
        CodePages.OfEscape(digit) is int page && TryHex(text, start, out int both)
            ? CodePages.Find(page)?.GetString(both > byte.MaxValue ? new[] { (byte)(both >> 8), (byte)both } : [(byte)both])
            : null;

    private static bool TryHex(string text, int start, out int value) =>
        int.TryParse(text.Substring(start, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out value);
}
