using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Step;

/// <summary>Undoes the escapes of a Part 21 string. One that is unknown or malformed stays as it is, as in a Windows path.</summary>
internal static class StringEscapes
{
    private const string EndOfRun = @"\X0\";

    /// <summary>ISO 8859-1, which \PA\ picks. The following letters pick the following pages.</summary>
    private const int FirstIsoPage = 28591;

    /// <summary>\S\ adds this to the code of the character after it.</summary>
    private const int UpperHalf = 128;

    public static string Undo(string escaped)
    {
        string text = escaped.Replace("''", "'");
        if (!text.Contains('\\'))
        {
            return text;
        }

        StringBuilder plain = new(text.Length);
        Encoding? page = null;
        for (int at = 0; at < text.Length;)
        {
            (string letters, int length) = text.AsSpan(at) switch
            {
                ['\\', '\\', ..] => (@"\", 2),
                ['\\', 'S', '\\', >= ' ' and <= '~' and char lower, ..] => (InPage(lower + UpperHalf, page), 4),
                ['\\', 'P', >= 'A' and <= 'I' and char letter, '\\', ..] => PickPage(letter),
                ['\\', 'X', '\\', ..] when CodeAt(text, at + 3, digits: 2) is int code => (InPage(code, page: null), 5),
                ['\\', 'X', '2', '\\', ..] when RunAt(text, at, digits: 4) is { } run => run,
                ['\\', 'X', '4', '\\', ..] when RunAt(text, at, digits: 8) is { } run => run,
                _ => (text[at].ToString(), 1),
            };
            plain.Append(letters);
            at += length;
        }

        return WithoutLoneSurrogates(plain.ToString());

        (string, int) PickPage(char letter)
        {
            page = Encodings.Find(FirstIsoPage + (letter - 'A'));
            return ("", 4);
        }
    }

    private static string InPage(int code, Encoding? page) => page?.GetString([(byte)code]) ?? ((char)code).ToString();

    /// <summary>The characters from an \X2\ or \X4\ to its \X0\, and the length of it all. The first may hold surrogate pairs.</summary>
    private static (string Letters, int Length)? RunAt(string text, int start, int digits)
    {
        const int LargestCode = 0x10FFFF;
        StringBuilder letters = new();
        int at = start + EndOfRun.Length;
        for (; CodeAt(text, at, digits) is int code and >= 0 and <= LargestCode; at += digits)
        {
            letters.Append(code <= char.MaxValue ? ((char)code).ToString() : char.ConvertFromUtf32(code));
        }

        return text.AsSpan(at).StartsWith(EndOfRun.AsSpan()) ? (letters.ToString(), at + EndOfRun.Length - start) : null;
    }

    private static int? CodeAt(string text, int at, int digits) =>
        at + digits <= text.Length
        && int.TryParse(text.Substring(at, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out int code)
            ? code
            : null;

    /// <summary>No other format could hold one.</summary>
    private static string WithoutLoneSurrogates(string text) =>
        text.Any(char.IsSurrogate) ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) : text;
}
