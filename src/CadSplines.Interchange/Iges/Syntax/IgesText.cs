using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Iges;

/// <summary>The encoding of strings.</summary>
internal static class IgesText
{
    private const string EscapeMark = "\\U+";
    private const int EscapeDigits = 4;

    private static int EscapeLength => EscapeMark.Length + EscapeDigits;

    public static bool IsDigit(byte character) => (uint)(character - '0') <= 9;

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
    public static string Decode(ReadOnlySpan<byte> text) => Unescape(UnicodeText.Decode(text));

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

    /// <summary>Whether a byte of UTF-8 continues a character: 10xxxxxx.</summary>
    private static bool IsContinuation(byte code) => (code & 0xC0) == 0x80;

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
