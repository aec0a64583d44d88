using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CadSplines.Interchange;

/// <summary>
/// A sliding window on the bytes of a file, addressed by offset. A span that it returns is valid until more bytes are asked for.
/// </summary>
internal sealed class ContentWindow
{
    /// <summary>How much is read at a time. It stays in the processor's cache until it is parsed.</summary>
    public const int Step = 1 << 16;

    // The part of the progress that loading a whole file stands for.
    private const double LoadingFraction = 0.1;

    // After a jump little may be wanted, such as one small block, so reads start small and double.
    private const int FirstStep = 1 << 11;

    private readonly Stream? _stream;
    private readonly long _origin;
    private byte[] _buffer;

    // The buffer holds the offsets from _start to _end, of which those before _needed may be dropped.
    private int _start, _needed, _end;
    private int _step = Step;

    /// <summary>A window that shows everything.</summary>
    public ContentWindow(ReadOnlyMemory<byte> content)
    {
        ArraySegment<byte> bytes = MemoryMarshal.TryGetArray(content, out ArraySegment<byte> own) ? own : new(content.ToArray());
        (_buffer, _start, _end, Length) = (bytes.Array!, -bytes.Offset, bytes.Count, bytes.Count);
    }

    private ContentWindow(Stream stream, int length) =>
        (_stream, _origin, _buffer, Length) = (stream, stream.Position, new byte[2 * Step], length);

    public int Length { get; private set; }

    /// <summary>A stream that is small, or cannot go back, is taken whole.</summary>
    /// <exception cref="CadFileException">It is larger than the limit.</exception>
    public static ContentWindow Open(Stream stream, ReadLimits limits, ProgressMeter meter)
    {
        long length = stream.CanSeek ? stream.Length - stream.Position : 0;
        bool isStreamed = length > 2 * Step && length <= limits.MaxFileSize;
        return isStreamed ? new(stream, (int)length) : new(Load(stream, limits, meter));
    }

    /// <summary>Everything at once, for a format that needs it so. The window is of no further use.</summary>
    public ReadOnlyMemory<byte> Whole(ReadLimits limits, ProgressMeter meter)
    {
        _stream?.Position = _origin;
        return _stream is null ? _buffer.AsMemory(-_start, Length) : Load(_stream, limits, meter);
    }

    /// <summary>Bytes that were seen before, and are not released.</summary>
    public ReadOnlySpan<byte> Slice(int start, int length) => new(_buffer, start - _start, length);

    /// <summary>All that is at hand from an offset on: at least so many bytes, unless the file ends first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> From(int start, int least)
    {
        if (_end - start < least && _end < Length)
        {
            ReadUpTo((long)start + least);
        }

        return Slice(start, _end - start);
    }

    /// <summary>The number of bytes before either end mark, or before the end of the file.</summary>
    /// <exception cref="CadFileException">It is more than the limit for a line.</exception>
    public int LineLength(int start, byte end, byte otherEnd, ReadLimits limits)
    {
        int length = 0;
        for (int found = -1; found < 0 && From(start + length, 1) is { IsEmpty: false } rest;)
        {
            found = rest.IndexOfAny(end, otherEnd);
            length += found < 0 ? rest.Length : found;
            if (length > limits.MaxLineLength)
            {
                throw limits.TooLong(Invariant($"The line at byte {start}"));
            }
        }

        return length;
    }

    /// <summary>Goes on or back to an offset, and releases all before it.</summary>
    public void MoveTo(int start)
    {
        _needed = start;
        if (start < _start || start > _end)
        {
            (_start, _end, _step) = (start, start, FirstStep);
            _stream!.Position = _origin + start;
        }
    }

    /// <summary>Leaves the stream at its end, as if it had been read straight through.</summary>
    public void Finish() => _stream?.Seek(0, SeekOrigin.End);

    private static ReadOnlyMemory<byte> Load(Stream stream, ReadLimits limits, ProgressMeter meter) =>
        StreamContent.Of(stream, limits, meter.Stage(LoadingFraction));

    private void ReadUpTo(long least)
    {
        int end = (int)Math.Min(Length, Math.Max(least, (long)_end + _step));
        _step = Math.Min(2 * _step, Step);
        if (end - _start > _buffer.Length)
        {
            byte[] room = end - _needed <= _buffer.Length ? _buffer : new byte[Math.Min(4L * (end - _needed), Length - _needed)];
            Slice(_needed, _end - _needed).CopyTo(room);
            (_buffer, _start) = (room, _needed);
        }

        while (_end < Math.Min(end, Length))
        {
            int count = _stream!.Read(_buffer, _end - _start, end - _end);
            _end += count;
            if (count == 0)
            {
                // The stream is shorter than it stated.
                Length = _end;
            }
        }
    }
}
