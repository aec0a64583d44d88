using System.Buffers;
using System.Buffers.Binary;
using System.Buffers.Text;
using System.Text;

namespace CadSplines.Interchange.Dxf;

/// <summary>Writes pairs in ASCII or in binary. Call <see cref="Flush"/> at the end.</summary>
internal sealed class PairWriter
{
    private const int CodeWidth = 3;

    // A code and a number, with their line ends.
    private const int RoomForPair = 16 + NumberText.MaxLength;

    // The letters from U+00C0 to U+00FF are the same here as in ANSI_1252, and no two of them can be mistaken for UTF-8.
    private static readonly Encoding Western = Encoding.GetEncoding("ISO-8859-1");

    private readonly Stream _stream;
    private readonly bool _binary;
    private readonly byte[]?[] _codeLines = new byte[GroupCodes.Highest + 1][];
    private byte[] _buffer = new byte[1 << 16];
    private int _count;

    public PairWriter(Stream stream, DxfVersion version, bool binary)
    {
        (_stream, Version, _binary) = (stream, version, binary);
        Append(binary ? GroupCodes.BinarySentinel : []);
    }

    public DxfVersion Version { get; }

    private Span<byte> Free => _buffer.AsSpan(_count);

    public PairWriter Text(int code, string value)
    {
        value = Escape(value);
        Code(code, Encoding.UTF8.GetMaxByteCount(value.Length));
        _count += (Version < DxfVersion.R2007 ? Western : Encoding.UTF8).GetBytes(value, 0, value.Length, _buffer, _count);
        return EndText();
    }

    /// <summary>R12 has no subclass markers.</summary>
    public PairWriter Subclass(string name) => Version == DxfVersion.R12 ? this : Text(100, name);

    /// <summary>R12 needs no handles, and gets none.</summary>
    public PairWriter Handle(int code, int handle)
    {
        if (Version == DxfVersion.R12)
        {
            return this;
        }

        Code(code);
        AppendDigits(handle, 'X');
        return EndText();
    }

    /// <summary>In a binary file, only as many low bytes are kept as the code's type has.</summary>
    public PairWriter Integer(int code, int value)
    {
        Code(code);
        if (_binary)
        {
            return AppendBinary(value, GroupCodes.SizeOf(GroupCodes.KindOf(code)));
        }

        AppendDigits(value, 'D');
        return EndText();
    }

    public PairWriter Real(int code, double value)
    {
        Code(code);
        if (_binary)
        {
            return AppendBinary(BitConverter.DoubleToInt64Bits(value), sizeof(double));
        }

        _count += NumberText.Format(value, Free);
        return EndText();
    }

    public PairWriter Point(int code, double x, double y) => Real(code, x).Real(code + 10, y);

    public PairWriter Point(int code, Point3 point) => Point(code, point.X, point.Y).Real(code + 20, point.Z);

    public void Flush()
    {
        _stream.Write(_buffer, 0, _count);
        _count = 0;
    }

    // Before R2007 all is escaped but ASCII and the western letters, whose escapes some programs refuse in a layer's name.
    private string Escape(string value)
    {
        StringBuilder? escaped = null;
        for (int i = 0; i < value.Length; i++)
        {
            char letter = value[i];
            string? escape = letter switch
            {
                '^' => "^ ",
                '\t' or '\n' or '\r' => "^" + (char)(letter + '@'),
                < ' ' => ByNumber(letter),
                '\\' when value.AsSpan(i) is [_, _, '+', ..] => ByNumber(letter),
                > '~' and not (>= '\u00C0' and <= '\u00FF') when Version < DxfVersion.R2007 => ByNumber(letter),
                _ when IsLoneSurrogate(value, i) => ByNumber(letter),
                _ => null,
            };
            if (escape is null)
            {
                escaped?.Append(letter);
            }
            else
            {
                escaped ??= new StringBuilder().Append(value, 0, i);
                escaped.Append(escape);
            }
        }

        return escaped?.ToString() ?? value;

        static string ByNumber(char letter) => Invariant($"\\U+{(int)letter:X4}");
    }

    // UTF-8 cannot hold one.
    private static bool IsLoneSurrogate(string text, int i) =>
        char.IsSurrogate(text[i]) && !char.IsSurrogatePair(text, i) && !(i > 0 && char.IsSurrogatePair(text, i - 1));

    private void Code(int code, int textLength = 0)
    {
        if (Free.Length < RoomForPair + textLength)
        {
            Flush();
            if (_buffer.Length < RoomForPair + textLength)
            {
                _buffer = new byte[RoomForPair + textLength];
            }
        }

        if (_binary)
        {
            bool isNarrow = Version == DxfVersion.R12;
            if (isNarrow)
            {
                AppendBinary(Math.Min(code, GroupCodes.WideCodeFollows), sizeof(byte));
            }

            if (!isNarrow || code >= GroupCodes.WideCodeFollows)
            {
                AppendBinary(code, sizeof(short));
            }

            return;
        }

        byte[] line = _codeLines[code] ??= Encoding.ASCII.GetBytes(Invariant($"{code,CodeWidth}\r\n"));
        Append(line);
    }

    private PairWriter EndText()
    {
        Append(_binary ? "\0"u8 : "\r\n"u8);
        return this;
    }

    private PairWriter AppendBinary(long bits, int size)
    {
        BinaryPrimitives.WriteInt64LittleEndian(Free, bits);
        _count += size;
        return this;
    }

    private void AppendDigits(int value, char format)
    {
        Utf8Formatter.TryFormat(value, Free, out int length, new StandardFormat(format));
        _count += length;
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        bytes.CopyTo(Free);
        _count += bytes.Length;
    }
}
