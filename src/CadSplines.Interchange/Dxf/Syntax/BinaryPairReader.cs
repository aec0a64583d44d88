using System.Buffers.Binary;

namespace CadSplines.Interchange.Dxf;

/// <summary>Pairs as little-endian bytes, with codes of one byte (to R12) or two.</summary>
internal sealed class BinaryPairReader : PairReader
{
    private const int ShortestRecordType = 3;

    // A code, a chunk's length and the longest chunk. Only a text can be longer.
    private const int LongestPair = 3 + 1 + byte.MaxValue;

    private readonly ReadLimits _limits;
    private readonly int _codeSize;
    private int _position = GroupCodes.BinarySentinel.Length;

    // A file opens with code 0 and a word, so the second byte tells the codes' width without the header's help.
    public BinaryPairReader(ContentWindow content, ReadLimits limits)
        : base(content)
    {
        _limits = limits;
        _codeSize = content.From(_position, 2) is [0, not 0, ..] or [GroupCodes.WideCodeFollows, ..] ? 1 : 2;
    }

    public override bool IsBinary => true;

    public override string Here => Describe(_position);

    public override PairStatus Next(out Pair pair)
    {
        ReadOnlySpan<byte> bytes = Content.From(_position, LongestPair);
        int place = _position, start = place + ReadCode(bytes, out int code);
        pair = new Pair(code, place, Math.Min(_codeSize, bytes.Length), place);
        if (start >= Length)
        {
            return End();
        }

        if (code > GroupCodes.Highest)
        {
            return PairStatus.Malformed;
        }

        ValueKind kind = GroupCodes.KindOf(code);
        int length = kind switch
        {
            ValueKind.Text => Content.LineLength(start, 0, 0, _limits),
            ValueKind.Chunk => bytes[start - place],
            _ => GroupCodes.SizeOf(kind),
        };
        if (kind == ValueKind.Chunk)
        {
            // Its first byte was its length.
            start++;
        }

        int size = length + (kind == ValueKind.Text ? 1 : 0);
        if (size > Length - start)
        {
            return End();
        }

        if (code == 0 && !IsRecordType(Content.Slice(start, length)))
        {
            return PairStatus.Malformed;
        }

        pair = new Pair(code, start, length, place);
        _position = start + size;
        return PairStatus.Read;
    }

    public override void SkipToRecord(Pair malformed)
    {
        _position = malformed.Place + 1;
        while (_position < Length && !StartsRecord(Content.From(_position, LongestPair)))
        {
            _position++;
        }
    }

    public override bool TryGetReal(Pair pair, out double value)
    {
        bool isReal = GroupCodes.KindOf(pair.Code) == ValueKind.Real;
        value = isReal ? BitConverter.Int64BitsToDouble(BinaryPrimitives.ReadInt64LittleEndian(ValueOf(pair))) : 0;
        return isReal;
    }

    public override bool TryGetInteger(Pair pair, out int value)
    {
        ReadOnlySpan<byte> bytes = ValueOf(pair);
        long whole = GroupCodes.KindOf(pair.Code) switch
        {
            ValueKind.Byte => bytes[0],
            ValueKind.Int16 => BinaryPrimitives.ReadInt16LittleEndian(bytes),
            ValueKind.Int32 => BinaryPrimitives.ReadInt32LittleEndian(bytes),
            ValueKind.Int64 => BinaryPrimitives.ReadInt64LittleEndian(bytes),
            _ => long.MaxValue,
        };
        value = unchecked((int)whole);
        return value == whole;
    }

    protected override void ResumeAfter(Pair head) =>
        _position = head.Start + Math.Min(head.Length + 1, Content.From(head.Start, head.Length + 1).Length);

    private PairStatus End()
    {
        _position = Length;
        return PairStatus.End;
    }

    /// <summary>Returns the code's size, which exceeds the bytes at hand if they end within it.</summary>
    private int ReadCode(ReadOnlySpan<byte> bytes, out int code)
    {
        int size = _codeSize == 1 && bytes is [GroupCodes.WideCodeFollows, ..] ? 3 : _codeSize;
        if (size > bytes.Length)
        {
            code = 0;
            return size;
        }

        code = size == 1 ? bytes[0] : BinaryPrimitives.ReadUInt16LittleEndian(bytes[(size - 2)..]);
        return size;
    }

    // Code 0, a word in capitals, and a code that can come first in a record: too much for numbers to spell by chance.
    private bool StartsRecord(ReadOnlySpan<byte> bytes)
    {
        bytes = bytes[..Math.Min(bytes.Length, LongestPair)];
        int start = ReadCode(bytes, out int code), end = start;
        while (code == 0 && end < bytes.Length && (char)bytes[end] is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_')
        {
            end++;
        }

        if (end - start < ShortestRecordType || end >= bytes.Length || bytes[end] != 0)
        {
            return false;
        }

        ReadCode(bytes[(end + 1)..], out int next);
        return next is 0 or 2 or 5 or 8 or 10 or 100 or 105 or 330;
    }
}
