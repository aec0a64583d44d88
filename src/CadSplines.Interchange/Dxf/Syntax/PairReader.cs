using System.Text;

namespace CadSplines.Interchange.Dxf;

/// <summary>How an attempt to read a pair ended.</summary>
internal enum PairStatus
{
    Read,
    /// <summary>What stands there is no pair.</summary>
    Malformed,
    /// <summary>The bytes ran out, before the pair or within it.</summary>
    End,
}

/// <summary>Cuts a file's bytes into pairs, and reads their values. All that differs between ASCII and binary is behind it.</summary>
internal abstract class PairReader(ContentWindow content)
{
    private const int QuotedLength = 40;

    public abstract bool IsBinary { get; }

    /// <summary>Whether a byte-order mark or UTF-16 shows the text to be Unicode, whatever the header says.</summary>
    public bool IsUnicode { get; private init; }

    /// <summary>Where reading stands, as "line 12" or "byte 340".</summary>
    public abstract string Here { get; }

    /// <summary>The place of the first number that had a comma for its point; null if there was none.</summary>
    public string? FirstDecimalComma { get; protected set; }

    /// <summary>The lines of other text before the first record, such as a mail header.</summary>
    public virtual int LinesPassedOver => 0;

    public int Length => Content.Length;

    protected ContentWindow Content { get; } = content;

    public static PairReader Open(ContentWindow content, ReadContext context)
    {
        ReadOnlySpan<byte> opening = content.From(0, GroupCodes.BinarySentinel.Length);
        if (opening.StartsWith(GroupCodes.BinarySentinel))
        {
            return new BinaryPairReader(content, context.Limits);
        }

        Encoding? wide = opening switch
        {
            [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => null,
        };
        if (wide is not null)
        {
            content = new(Encoding.Convert(wide, Encoding.UTF8, content.Whole(context.Limits, context.Meter).ToArray()));
        }

        int mark = content.From(0, 3) is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;
        AsciiLayout layout = AsciiLayout.Of(content.From(0, AsciiLayout.OpeningLength), mark);
        return new AsciiPairReader(content, layout, context.Limits) { IsUnicode = wide is not null || mark > 0 };
    }

    /// <summary>Reads the next pair. If it is malformed, <paramref name="pair"/> holds the offending bytes and their place.</summary>
    public abstract PairStatus Next(out Pair pair);

    /// <summary>After a malformed pair, moves to what looks like the start of a record, or to the end.</summary>
    public abstract void SkipToRecord(Pair malformed);

    /// <summary>Goes back or on to just after a code 0 pair that was read before; false if the file has since been cut short.</summary>
    public bool Seek(Pair head)
    {
        Release(head);
        if (Content.From(head.Start, head.Length).Length < head.Length)
        {
            return false;
        }

        ResumeAfter(head);
        return true;
    }

    /// <summary>Lets go of the values before a pair's.</summary>
    public void Release(Pair first) => Content.MoveTo(first.Start);

    /// <summary>Whether another drawing opens soon after a pair, as where files were joined end to end.</summary>
    public bool OpensAgainAfter(Pair last)
    {
        const int Soon = 1024;
        ReadOnlySpan<byte> rest = Content.From(last.Start, Soon);
        return rest[..Math.Min(rest.Length, Soon)].IndexOf("SECTION"u8) >= 0;
    }

    public abstract bool TryGetReal(Pair pair, out double value);

    public abstract bool TryGetInteger(Pair pair, out int value);

    public ReadOnlySpan<byte> ValueOf(Pair pair) => Content.Slice(pair.Start, pair.Length);

    /// <summary>Where a message finds a pair's value. In a binary file, that is the pair's own place.</summary>
    public virtual int PlaceOfValue(Pair pair) => pair.Place;

    /// <summary>"line 12" or "byte 340".</summary>
    public string Describe(int place) => Invariant($"{(IsBinary ? "byte" : "line")} {place}");

    public string Quote(Pair pair) => $"'{Printable(ValueOf(pair))}'";

    /// <summary>The start of a value that should be ASCII, without outer blanks and safe to show on a terminal.</summary>
    public static string Printable(ReadOnlySpan<byte> value)
    {
        value = NumberText.Trim(value);
        Span<char> text = stackalloc char[Math.Min(value.Length, QuotedLength)];
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = value[i] is >= 0x20 and < 0x7F ? (char)value[i] : '?';
        }

        return value.Length > QuotedLength ? text.ToString() + "..." : text.ToString();
    }

    protected abstract void ResumeAfter(Pair head);

    /// <summary>Whether the text could be a record's type, and not a number that a lost line has moved into its place.</summary>
    protected static bool IsRecordType(ReadOnlySpan<byte> text)
    {
        // A type starts with a letter, or with a 2 or a 3 and a letter, as 3DFACE does.
        text = text is [(byte)'2' or (byte)'3', ..] ? text[1..] : text;
        return text.Length > 1 && (char)(text[0] | 0x20) is >= 'a' and <= 'z';
    }
}
