using System.Runtime.CompilerServices;

namespace CadSplines.Interchange.Dxf;

/// <summary>Pairs as two lines each, a code and a value.</summary>
internal sealed class AsciiPairReader(ContentWindow content, AsciiLayout layout, ReadLimits limits) : PairReader(content)
{
    private const int LongestNumber = 128;
    private const int LongestCode = 4;
    private const int LongestLineEnd = 3;

    private int _position = layout.FirstByte;
    private int _linesRead = layout.LinesBefore;
    private int _lastValueStart = layout.FirstByte;
    private int _linesBeforeLastValue = layout.LinesBefore;

    public override bool IsBinary => false;

    public override string Here => Describe(_linesRead);

    public override int LinesPassedOver => layout.LinesBefore;

    public override PairStatus Next(out Pair pair) =>
        layout.BlankLines == 0 && TryReadUsual(out pair) ? PairStatus.Read : ReadAny(out pair);

    public override int PlaceOfValue(Pair pair) => pair.Place + layout.BlankLines + 1;

    public override void SkipToRecord(Pair malformed)
    {
        // If a value's line was lost, the next record's 0 has been taken for that value.
        (_position, _linesRead) = (_lastValueStart, _linesBeforeLastValue);
        int zeroStart = -1, linesBeforeZero = 0;
        while (_position < Length)
        {
            int start = _position;
            ReadOnlySpan<byte> text = NumberText.Trim(Content.Slice(start, ReadLine()));
            if (zeroStart >= 0 && IsRecordType(text))
            {
                (_position, _linesRead) = (zeroStart, linesBeforeZero);
                return;
            }

            (zeroStart, linesBeforeZero) = (text is [(byte)'0'] ? start : -1, _linesRead - 1);
            PassBlankLines();
        }
    }

    public override bool TryGetReal(Pair pair, out double value)
    {
        ReadOnlySpan<byte> text = ValueOf(pair);
        return NumberText.TryParse(text, out value) || TryParseWithComma(pair, NumberText.Trim(text), out value);
    }

    public override bool TryGetInteger(Pair pair, out int value)
    {
        if (NumberText.TryParse(ValueOf(pair), out value))
        {
            return true;
        }

        // True colours are also written unsigned, with a flag in their top byte.
        bool whole = TryGetReal(pair, out double real) && real == Math.Floor(real) && real >= int.MinValue && real <= uint.MaxValue;
        value = whole ? unchecked((int)(long)real) : 0;
        return whole;
    }

    protected override void ResumeAfter(Pair head)
    {
        (_position, _linesRead) = (head.Start, PlaceOfValue(head) - 1);
        ReadLine();
        (_lastValueStart, _linesBeforeLastValue) = (_position, _linesRead);
    }

    private static bool TryParseCode(ReadOnlySpan<byte> text, out int code)
    {
        code = 0;
        foreach (byte digit in text)
        {
            if ((uint)(digit - '0') > 9)
            {
                return false;
            }

            code = code * 10 + digit - '0';
        }

        return text.Length <= LongestCode;
    }

    private bool TryParseWithComma(Pair pair, ReadOnlySpan<byte> text, out double value)
    {
        value = 0;
        int comma = text.IndexOf((byte)',');
        if (comma < 0 || text.Length > LongestNumber)
        {
            return false;
        }

        Span<byte> respelled = stackalloc byte[text.Length];
        text.CopyTo(respelled);
        respelled[comma] = (byte)'.';
        if (!NumberText.TryParse(respelled, out value))
        {
            return false;
        }

        FirstDecimalComma ??= Describe(PlaceOfValue(pair));
        return true;
    }

    /// <summary>The fast path for nearly every pair: a right-aligned code other than 0, and both lines at hand.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryReadUsual(out Pair pair)
    {
        pair = default;
        ReadOnlySpan<byte> bytes = Content.From(_position, least: 0);
        if (bytes.Length <= LongestCode + LongestLineEnd)
        {
            return false;
        }

        int width = 0, code = 0;
        while (width < LongestCode && bytes[width] == ' ')
        {
            width++;
        }

        for (; width < LongestCode && (uint)(bytes[width] - '0') <= 9; width++)
        {
            code = (code * 10) + bytes[width] - '0';
        }

        int start = width + AsciiLayout.LineEndAt(bytes, width);
        int length = Bits.FirstLineEnd(bytes[start..]);
        int end = start + length;
        if (code == 0 || start == width || length < 0 || end > bytes.Length - LongestLineEnd || end > limits.MaxLineLength)
        {
            return false;
        }

        (_lastValueStart, _linesBeforeLastValue) = (_position + start, _linesRead + 1);
        pair = new Pair(code, _lastValueStart, length, _linesBeforeLastValue);
        _position += end + AsciiLayout.LineEndAt(bytes, end);
        _linesRead += 2;
        return true;
    }

    private PairStatus ReadAny(out Pair pair)
    {
        pair = default;
        ReadOnlySpan<byte> codeText;
        int codeStart, codeLength;
        do
        {
            if (_position >= Length)
            {
                return PairStatus.End;
            }

            codeStart = _position;
            codeLength = ReadLine();
            codeText = NumberText.Trim(Content.Slice(codeStart, codeLength));
        }
        while (codeText.IsEmpty);

        int line = _linesRead;
        if (!TryParseCode(codeText, out int code))
        {
            pair = new Pair(0, codeStart, codeLength, line);
            return PairStatus.Malformed;
        }

        PassBlankLines();
        if (_position >= Length)
        {
            return PairStatus.End;
        }

        int start = _position, length = ReadLine();
        if (code == 0 && !IsRecordType(NumberText.Trim(Content.Slice(start, length))))
        {
            pair = new Pair(0, start, length, _linesRead);
            return PairStatus.Malformed;
        }

        if (code == 0)
        {
            // A record's type cannot also be the 0 that starts the next, and going back to it would never end.
            (_lastValueStart, _linesBeforeLastValue) = (_position, _linesRead);
        }
        else
        {
            (_lastValueStart, _linesBeforeLastValue) = (start, _linesRead - 1);
        }

        pair = new Pair(code, start, length, line);
        return PairStatus.Read;
    }

    /// <summary>Moves past the empty lines that doubled line ends put before a value. One more is a value that is empty.</summary>
    private void PassBlankLines()
    {
        for (int i = 0; i < layout.BlankLines && _position < Length; i++)
        {
            if (Content.From(_position, LongestLineEnd) is [(byte)'\r' or (byte)'\n', ..])
            {
                ReadLine();
            }
        }
    }

    /// <summary>Moves past a line, and returns its length without its end.</summary>
    private int ReadLine()
    {
        int length = Content.LineLength(_position, (byte)'\r', (byte)'\n', limits);
        ReadOnlySpan<byte> rest = Content.From(_position + length, LongestLineEnd);
        _position += length + (rest.IsEmpty ? 0 : AsciiLayout.LineEndAt(rest, 0));
        _linesRead++;
        return length;
    }
}
