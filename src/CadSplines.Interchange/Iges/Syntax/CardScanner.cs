using System.Runtime.CompilerServices;

namespace CadSplines.Interchange.Iges;

/// <summary>Cuts a file into its lines, whether they end in LF, CR LF, CR or nothing, and however long they are.</summary>
internal ref struct CardScanner(ReadOnlySpan<byte> text)
{
    /// <summary>Ctrl-Z, with which DOS programs end a text file.</summary>
    private const byte EndOfFileMark = 0x1A;

    /// <summary>A line of 80 characters is no longer than this in UTF-8.</summary>
    private const int LongestLine = 4 * Card.Width;

    private readonly ReadOnlySpan<byte> _text = text;
    private int _position;
    private int _line;

    /// <summary>Finds the next line that is not blank.</summary>
    [MethodImpl(Compile.Optimised)]
    public bool TryRead(out Card card)
    {
        while (_position < _text.Length)
        {
            int start = _position;
            ReadOnlySpan<byte> line = _text.Slice(start, LineLength(_text[start..]));
            _position += line.Length;
            _line++;
            _position += LineEndLength(_text[_position..]);
            line = TrimEnd(line);
            if (!line.IsEmpty)
            {
                card = Parse(line, start, _line);
                return true;
            }
        }

        card = default;
        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LineLength(ReadOnlySpan<byte> rest)
    {
        ReadOnlySpan<byte> near = rest[..Math.Min(rest.Length, LongestLine)];
        int end = near.IndexOfAny((byte)'\n', (byte)'\r');
        return end is >= 0 and <= Card.Width ? end : LengthOfLongLine(near, end);
    }

    /// <param name="near">The text from the line's start on.</param>
    /// <param name="end">Where it has its first line end; negative if it has none.</param>
    private static int LengthOfLongLine(ReadOnlySpan<byte> near, int end)
    {
        ReadOnlySpan<byte> line = end < 0 ? near : near[..end];
        if (end is >= 0 and < 2 * Card.Width)
        {
            // Too long for one line and too short for two: trailing blanks, or letters of several bytes.
            return line.Length;
        }

        // Lines run on with nothing between them: 80 bytes each, or 80 characters if the file was re-saved as UTF-8.
        if (line.Length >= Card.Width && Parse(line[..Card.Width], 0, 0).IsRegular)
        {
            return Card.Width;
        }

        int widthInUtf8 = IgesText.LengthOfCharacters(line, Card.Width);
        return widthInUtf8 > 0 ? widthInUtf8 : line.Length;
    }

    /// <summary>Reads from the right, since short lines and letters of several bytes move the section letter from its column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Card Parse(ReadOnlySpan<byte> line, int start, int number)
    {
        int i = line.Length - 1, sequence = 0;
        for (int scale = 1; i >= 0 && scale <= Card.MaxSequence && IgesText.IsDigit(line[i]); i--, scale *= 10)
        {
            sequence += (line[i] - '0') * scale;
        }

        while (i >= 0 && line[i] == ' ')
        {
            i--;
        }

        if (i >= 0 && IsSection(line[i]) && (sequence > 0 || i == Card.DataWidth))
        {
            return new Card(start, i, Upper(line[i]), sequence, number);
        }

        return line.Length > Card.DataWidth && IsSection(line[Card.DataWidth])
            ? new Card(start, Card.DataWidth, Upper(line[Card.DataWidth]), 0, number)
            : new Card(start, line.Length, Card.NoSection, 0, number);
    }

    /// <summary>ASCII letters differ from their capitals in one bit.</summary>
    private static char Upper(byte letter) => (char)(letter & ~0x20);

    /// <summary>The five sections, and the flag lines of the compressed and the binary variant.</summary>
    private static bool IsSection(byte letter) => Upper(letter) is 'S' or 'G' or 'D' or 'P' or 'T' or 'C' or 'B';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<byte> TrimEnd(ReadOnlySpan<byte> line)
    {
        int end = line.Length;
        while (end > 0 && line[end - 1] is (byte)' ' or (byte)'\t' or 0 or EndOfFileMark)
        {
            end--;
        }

        return line[..end];
    }

    /// <summary>CR CR LF is what a text-mode transfer makes of CR LF.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int LineEndLength(ReadOnlySpan<byte> rest) => rest switch
    {
        [(byte)'\r', (byte)'\n', ..] => 2,
        [(byte)'\r', (byte)'\r', (byte)'\n', ..] => 3,
        [(byte)'\n' or (byte)'\r', ..] => 1,
        _ => 0,
    };
}
