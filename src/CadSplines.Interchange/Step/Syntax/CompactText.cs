namespace CadSplines.Interchange.Step;

/// <summary>Steps through the text that <see cref="Part21Scanner"/> leaves.</summary>
/// <remarks>
/// It has no comments or line ends, and no blanks between tokens. Outside strings it is in capitals, and within them every apostrophe is
/// doubled. Every string is closed and every instance ends with a semicolon, so no step needs to look for the end of the array.
/// </remarks>
internal static class CompactText
{
    /// <summary>So many digits always fit a long.</summary>
    private const int MostNameDigits = 18;

    public static bool IsDigit(byte character) => (uint)(character - '0') <= 9;

    /// <summary>The offset of the comma, bracket or semicolon that ends a number, a keyword or the like.</summary>
    public static int EndOfToken(byte[] text, int at)
    {
        while (text[at] is not ((byte)',' or (byte)')' or (byte)'(' or (byte)';' or (byte)'\''))
        {
            at++;
        }

        return at;
    }

    /// <summary>The offset after the closing apostrophe.</summary>
    public static int EndOfString(byte[] text, int at)
    {
        do
        {
            at = Array.IndexOf(text, (byte)'\'', at + 1) + 1;
        }
        while (text[at] == '\'');
        return at;
    }

    /// <summary>The offset of the comma or bracket that follows a value of any kind, or of the semicolon if there is none.</summary>
    public static int EndOfValue(byte[] text, int at)
    {
        int depth = 0;
        for (at = EndOfToken(text, at); ; at = EndOfToken(text, at))
        {
            byte mark = text[at];
            if (mark == ';' || (depth == 0 && mark is (byte)',' or (byte)')'))
            {
                return at;
            }

            depth += mark == '(' ? 1 : mark == ')' ? -1 : 0;
            at = mark == '\'' ? EndOfString(text, at) : at + 1;
        }
    }

    /// <summary>The offset of the next # of the instance; -1 if there is none.</summary>
    public static int NextReference(byte[] text, int at)
    {
        while (text[at] is not ((byte)'#' or (byte)';'))
        {
            at = text[at] == '\'' ? EndOfString(text, at) : at + 1;
        }

        return text[at] == '#' ? at : -1;
    }

    /// <summary>Reads the digits after the # at an offset, and moves past them.</summary>
    public static bool TryReadName(byte[] text, ref int at, out long number)
    {
        int first = ++at;
        for (number = 0; IsDigit(text[at]) && at - first < MostNameDigits; at++)
        {
            number = (10 * number) + (text[at] - '0');
        }

        return at > first && !IsDigit(text[at]);
    }

    /// <summary>Whether the bytes spell an ASCII word.</summary>
    public static bool Spells(ReadOnlySpan<byte> bytes, string word)
    {
        bool isSame = bytes.Length == word.Length;
        for (int i = 0; isSame && i < bytes.Length; i++)
        {
            isSame = bytes[i] == word[i];
        }

        return isSame;
    }

    /// <summary>Bytes as a message may quote them, or as a keyword: anything but printable ASCII is a question mark.</summary>
    public static string Printable(ReadOnlySpan<byte> bytes)
    {
        const int Longest = 100;
        Span<char> letters = stackalloc char[Math.Min(bytes.Length, Longest)];
        for (int i = 0; i < letters.Length; i++)
        {
            letters[i] = bytes[i] is >= (byte)' ' and <= (byte)'~' ? (char)bytes[i] : '?';
        }

        return letters.ToString();
    }
}
