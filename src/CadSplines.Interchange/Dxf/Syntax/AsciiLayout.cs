using System.Runtime.CompilerServices;

namespace CadSplines.Interchange.Dxf;

/// <summary>Where the pairs of an ASCII file start and how they are spaced. Mail and transfers in text mode change both.</summary>
/// <param name="FirstByte">Where the first pair starts.</param>
/// <param name="LinesBefore">The lines before it, such as a mail header.</param>
/// <param name="BlankLines">The empty lines between a code and its value: 1 where line ends were doubled.</param>
internal readonly record struct AsciiLayout(int FirstByte, int LinesBefore = 0, int BlankLines = 0)
{
    /// <summary>Room for the comments or the mail that may come before the first record.</summary>
    public const int OpeningLength = 1 << 16;

    /// <summary>Finds the first section. A file without one is taken as it stands, so that its fault is reported in its place.</summary>
    public static AsciiLayout Of(ReadOnlySpan<byte> opening, int firstByte)
    {
        opening = opening[..Math.Min(opening.Length, OpeningLength)];
        Line previous = default;
        bool isComment = false, hasOtherText = false;
        for (int position = firstByte, number = 1; position < opening.Length; number++)
        {
            int length = opening[position..].IndexOfAny((byte)'\r', (byte)'\n');
            if (length < 0)
            {
                break;
            }

            ReadOnlySpan<byte> text = NumberText.Trim(opening.Slice(position, length));
            if (previous.IsZero && text.SequenceEqual("SECTION"u8))
            {
                int blankLines = number - previous.Number - 1;
                bool namesSection = NumberText.Trim(opening[(position + length)..]) is [(byte)'2', ..];
                return hasOtherText && namesSection ? new(previous.Start, previous.Number - 1, blankLines) : new(firstByte, 0, blankLines);
            }

            // Any other record belongs to a drawing that has lost its start, and must not be passed over.
            if (previous.IsZero && !text.IsEmpty)
            {
                break;
            }

            if (!text.IsEmpty)
            {
                bool opensComment = text.SequenceEqual("999"u8);
                previous = new Line(position, number, IsZero: text is [(byte)'0']);
                hasOtherText |= !isComment && !opensComment && !previous.IsZero;
                isComment = opensComment;
            }

            position += length + LineEndAt(opening, position + length);
        }

        return new(firstByte);
    }

    /// <summary>The length of the line end at an index: LF, CR, CR LF, or the CR CR LF that converting twice leaves. Otherwise 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int LineEndAt(ReadOnlySpan<byte> bytes, int at) => bytes[at] switch
    {
        (byte)'\n' => 1,
        (byte)'\r' when at + 1 < bytes.Length && bytes[at + 1] == '\n' => 2,
        (byte)'\r' => bytes[(at + 1)..] is [(byte)'\r', (byte)'\n', ..] ? 3 : 1,
        _ => 0,
    };

    private readonly record struct Line(int Start, int Number, bool IsZero);
}
