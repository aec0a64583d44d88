#if NET
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
#endif

namespace CadSplines.Interchange;

/// <summary>The operations on bits and vectors of bytes that netstandard2.0 lacks.</summary>
internal static class Bits
{
#if NET
    public static int LeadingZeros(ulong value) => BitOperations.LeadingZeroCount(value);

    public static ulong HighProduct(ulong a, ulong b) => Math.BigMul(a, b, out _);

    public static int TrailingZeros(ulong value) => BitOperations.TrailingZeroCount(value);

    /// <summary>A mask whose bit i is set if byte i equals the value, for up to the first 64 bytes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Where(ReadOnlySpan<byte> bytes, byte value)
    {
        if (bytes.Length < 64)
        {
            return WhereSingly(bytes, value);
        }

        ulong found = 0;
        for (int i = 0; i < 64; i += Vector128<byte>.Count)
        {
            found |= (ulong)Vector128.Equals(Vector128.Create(bytes[i..]), Vector128.Create(value)).ExtractMostSignificantBits() << i;
        }

        return found;
    }

    /// <summary>The index of the first CR or LF, or -1. Most lines are so short that the call of a general search costs more.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int FirstLineEnd(ReadOnlySpan<byte> bytes)
    {
        if (Vector128.IsHardwareAccelerated && bytes.Length >= 2 * Vector128<byte>.Count)
        {
            uint found = LineEnds(Vector128.Create(bytes)) | (LineEnds(Vector128.Create(bytes[Vector128<byte>.Count..])) << 16);
            if (found != 0)
            {
                return BitOperations.TrailingZeroCount(found);
            }
        }

        return bytes.IndexOfAny((byte)'\r', (byte)'\n');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static uint LineEnds(Vector128<byte> bytes) =>
        (Vector128.Equals(bytes, Vector128.Create((byte)'\r')) | Vector128.Equals(bytes, Vector128.Create((byte)'\n')))
            .ExtractMostSignificantBits();
#else
    public static int FirstLineEnd(ReadOnlySpan<byte> bytes) => bytes.IndexOfAny((byte)'\r', (byte)'\n');

    public static int TrailingZeros(ulong value) => 63 - LeadingZeros(value & ~(value - 1));

    public static ulong Where(ReadOnlySpan<byte> bytes, byte value) => WhereSingly(bytes, value);

    public static int LeadingZeros(ulong value)
    {
        int zeros = 0;
        for (int step = 32; step > 0; step /= 2)
        {
            zeros += (value << zeros) >> (64 - step) == 0 ? step : 0;
        }

        return zeros;
    }

    public static ulong HighProduct(ulong a, ulong b)
    {
        ulong low = (ulong)(uint)a * (uint)b, first = ((a >> 32) * (uint)b) + (low >> 32), second = ((uint)a * (b >> 32)) + (uint)first;
        return ((a >> 32) * (b >> 32)) + (first >> 32) + (second >> 32);
    }
#endif

    private static ulong WhereSingly(ReadOnlySpan<byte> bytes, byte value)
    {
        ulong found = 0;
        for (int i = 0; i < Math.Min(bytes.Length, 64); i++)
        {
            found |= (bytes[i] == value ? 1UL : 0) << i;
        }

        return found;
    }
}
