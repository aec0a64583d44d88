using System.Runtime.CompilerServices;

namespace CadSplines.Interchange.Iges;

/// <summary>The characters that end a field and a record, and the rules by which they cut free-format text.</summary>
internal readonly record struct Delimiters(byte Field, byte Record)
{
    /// <summary>Beyond this a string is not a name with a few accents, and counting its characters is not worth the time.</summary>
    private const int LongestRecountedString = 4096;

    /// <summary>The bytes that are searched at once, one for each bit of a mask.</summary>
    private const int BlockLength = 64;

    /// <summary>Reads the first two fields of the Global section, each of which is empty or 1H and a character.</summary>
    public static Delimiters Declared(ReadOnlySpan<byte> global)
    {
        int position = SkipBlanks(global, 0);
        byte field = Declared(global, ref position, (byte)',');
        position = SkipBlanks(global, position);
        if (position < global.Length && global[position] == field)
        {
            position = SkipBlanks(global, position + 1);
        }

        return new Delimiters(field, Declared(global, ref position, (byte)';'));
    }

    /// <summary>Whether the text at a position is the nH that opens a Hollerith string.</summary>
    /// <param name="text">The text.</param>
    /// <param name="position">Where the field starts.</param>
    /// <param name="count">The stated number of characters, n.</param>
    /// <param name="body">Where those characters start.</param>
    public static bool OpensString(ReadOnlySpan<byte> text, int position, out int count, out int body)
    {
        int digits = SkipBlanks(text, position);
        int mark = digits;
        long stated = 0;
        while (mark < text.Length && IgesText.IsDigit(text[mark]))
        {
            stated = Math.Min((stated * 10) + (text[mark] - '0'), int.MaxValue);
            mark++;
        }

        count = (int)stated;
        body = mark + 1;
        return mark > digits && mark < text.Length && IsStringMark(text[mark]);
    }

    /// <summary>The fast path for a terminated record without strings, as nearly all are: finds the ends of all its fields.</summary>
    /// <returns>Whether the record is of that kind.</returns>
    [MethodImpl(Compile.Optimised)]
    public bool TryCutNumbers(ReadOnlySpan<byte> text, int start, Span<int> ends, out int fields)
    {
        int length = text[start..].IndexOfAny(Record, (byte)'H', (byte)'h');
        if (length < 0 || IsStringMark(text[start + length]))
        {
            fields = 0;
            return false;
        }

        int end = start + length;
        int count = 0;
        for (int block = start; block < end; block += BlockLength)
        {
            // One bit for each delimiter in the block. Each round takes the lowest and clears it.
            ulong inRecord = ulong.MaxValue >> Math.Max(0, block + BlockLength - end);
            for (ulong found = Bits.Where(text[block..], Field) & inRecord; found != 0; found &= found - 1)
            {
                ends[count++] = block + Bits.TrailingZeros(found);
            }
        }

        ends[count] = end;
        fields = count + 1;
        return true;
    }

    /// <summary>Where the field that starts at a position has its delimiter; the text's length if it has none.</summary>
    public int EndOfField(ReadOnlySpan<byte> text, int position, out bool miscounted)
    {
        miscounted = false;
        if (!OpensString(text, position, out int count, out int body))
        {
            return NextDelimiter(text, position);
        }

        if (EndsAfter(text, body, count, out int end))
        {
            return end;
        }

        // The count may be of characters, in a file that is in UTF-8.
        int lengthInUtf8 = count <= LongestRecountedString ? IgesText.LengthOfCharacters(text[body..], count) : -1;
        if (EndsAfter(text, body, lengthInUtf8, out end) && UnicodeText.IsUtf8(text[body..end]))
        {
            return end;
        }

        // The count is wrong, so the string ends at the first delimiter after which the record makes sense again.
        miscounted = true;
        end = NextDelimiter(text, body);
        while (end < text.Length && !MayEndString(text, end))
        {
            end = NextDelimiter(text, end + 1);
        }

        return end;
    }

    private static bool IsStringMark(byte character) => character is (byte)'H' or (byte)'h';

    private static byte Declared(ReadOnlySpan<byte> global, ref int position, byte byDefault)
    {
        if (!OpensString(global, position, out int count, out int body) || count != 1 || body == global.Length)
        {
            return byDefault;
        }

        position = body + 1;
        return global[body] > ' ' ? global[body] : byDefault;
    }

    private static int SkipBlanks(ReadOnlySpan<byte> text, int position)
    {
        while (position < text.Length && text[position] <= ' ')
        {
            position++;
        }

        return position;
    }

    private bool MayEndString(ReadOnlySpan<byte> text, int delimiter) =>
        text[delimiter] == Field ? LooksLikeField(text, delimiter + 1) : IsLastRecordDelimiter(text, delimiter);

    private bool IsLastRecordDelimiter(ReadOnlySpan<byte> text, int position) => text[(position + 1)..].IndexOf(Record) < 0;

    private int NextDelimiter(ReadOnlySpan<byte> text, int position)
    {
        int distance = text[position..].IndexOfAny(Field, Record);
        return distance < 0 ? text.Length : position + distance;
    }

    /// <summary>Whether a delimiter follows a string of a given length, perhaps after blanks.</summary>
    private bool EndsAfter(ReadOnlySpan<byte> text, int body, int length, out int end)
    {
        end = length >= 0 && length <= text.Length - body ? SkipBlanks(text, body + length) : text.Length;
        return end < text.Length && (text[end] == Field || text[end] == Record);
    }

    private bool LooksLikeField(ReadOnlySpan<byte> text, int position)
    {
        ReadOnlySpan<byte> field = NumberText.Trim(text[position..NextDelimiter(text, position)]);
        return field.IsEmpty || OpensString(field, 0, out _, out _) || NumberText.TryParse(field, out double _);
    }
}
