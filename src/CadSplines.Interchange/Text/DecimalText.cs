using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>
/// Reads a decimal number as the nearest double. The parsers of .NET Framework can miss the last bit, and those of .NET are slower.
/// </summary>
/// <remarks>
/// The fast path is the Eisel-Lemire method (Lemire, "Number Parsing at a Gigabyte per Second") with a 64-bit table: see
/// <see cref="PowersOfTen"/>. What that cannot decide is divided out exactly in big integers.
/// </remarks>
internal static class DecimalText
{
    /// <summary>As many digits as always fit 64 bits.</summary>
    private const int FastDigits = 19;

    /// <summary>Far beyond any double, and far from overflowing an int.</summary>
    private const int LargestExponent = 100_000;

    /// <summary>A number with its first digit beyond these decimal places is surely infinite, or surely 0.</summary>
    private const int OverflowPlace = 310, UnderflowPlace = -330;

    /// <summary>The binary places of the last bit of the smallest and of the largest double.</summary>
    private const int LowestLastBit = -1074, HighestLastBit = 971;

    /// <summary>More than the error of a difference of logarithms, so that its floor is never too high.</summary>
    private const double LogarithmSlack = 1e-6;

    private static readonly uint[] Scales = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000];

    /// <summary>Reads all of the text: a sign, digits with or without a point, and an exponent after E or D in either case.</summary>
    [MethodImpl(Compile.Optimised)]
    public static bool TryParse(ReadOnlySpan<byte> text, out double value)
    {
        bool negative = text is [(byte)'-', ..];
        int start = negative || text is [(byte)'+', ..] ? 1 : 0, position = start;
        ulong significand = 0;
        Accumulate(text, ref position, ref significand);
        int digits = position - start, decimals = 0;
        if (position < text.Length && text[position] == '.')
        {
            int first = ++position;
            AccumulateEights(text, ref position, ref significand);
            Accumulate(text, ref position, ref significand);
            decimals = position - first;
            digits += decimals;
        }

        int exponent = 0;
        if (digits == 0 || (position < text.Length && !TryParseExponent(text[position..], out exponent)))
        {
            value = 0;
            return false;
        }

        if (digits > FastDigits || !PowersOfTen.TryScale(significand, exponent - decimals, truncated: false, out value))
        {
            value = ParseSlowly(text[start..position], exponent - decimals);
        }

        value = negative ? -value : value;
        return true;
    }

    /// <summary>Reads digits eight at a time. The last few come with the last eight bytes, so that their number costs no branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void AccumulateEights(ReadOnlySpan<byte> text, ref int position, ref ulong significand)
    {
        while (position < text.Length && text.Length >= 8)
        {
            int count = Math.Min(8, text.Length - position), seenBits = 8 * (8 - count);
            ulong digits = BinaryPrimitives.ReadUInt64LittleEndian(text[(position + count - 8)..]) ^ EightDigits.Zeros;
            digits &= ulong.MaxValue << seenBits;
            if (!EightDigits.AreValid(digits))
            {
                break;
            }

            significand = (significand * Scales[count]) + EightDigits.ValueOf(digits);
            position += count;
        }
    }

    /// <summary>Reads digits. Beyond 19 the significand overflows, and the caller starts again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Accumulate(ReadOnlySpan<byte> text, ref int position, ref ulong significand)
    {
        for (; position < text.Length && (uint)(text[position] - '0') <= 9; position++)
        {
            significand = (significand * 10) + (uint)(text[position] - '0');
        }
    }

    [MethodImpl(Compile.Optimised)]
    private static bool TryParseExponent(ReadOnlySpan<byte> text, out int exponent)
    {
        bool negative = text is [_, (byte)'-', ..];
        ReadOnlySpan<byte> digits = text[(negative || text is [_, (byte)'+', ..] ? 2 : 1)..];
        exponent = 0;
        foreach (byte digit in digits)
        {
            if ((uint)(digit - '0') > 9)
            {
                return false;
            }

            exponent = Math.Min((exponent * 10) + digit - '0', LargestExponent);
        }

        exponent = negative ? -exponent : exponent;
        return (text[0] | 0x20) is 'e' or 'd' && !digits.IsEmpty;
    }

    /// <summary>For long numbers, and the one in 500 that lies too near the middle between two doubles for 64 bits to decide.</summary>
    private static double ParseSlowly(ReadOnlySpan<byte> digits, int exponent)
    {
        // No middle between two doubles has more digits than this, so of the rest it matters only whether they are all 0.
        const int DecisiveDigits = 780;
        Span<byte> kept = stackalloc byte[DecisiveDigits + 1];
        int count = 0, dropped = 0;
        ulong leading = 0;
        foreach (byte symbol in digits)
        {
            if (symbol == '.' || (count == 0 && symbol == '0'))
            {
                continue;
            }

            byte digit = (byte)(symbol - '0');
            if (count < FastDigits)
            {
                leading = (leading * 10) + digit;
            }

            if (count <= DecisiveDigits)
            {
                kept[count++] = digit;
            }
            else
            {
                kept[DecisiveDigits] = Math.Max(kept[DecisiveDigits], digit);
                dropped++;
            }
        }

        exponent += dropped;
        if (PowersOfTen.TryScale(leading, exponent + Math.Max(count - FastDigits, 0), truncated: count > FastDigits, out double value))
        {
            return value;
        }

        return (exponent + count) switch
        {
            > OverflowPlace => double.PositiveInfinity,
            < UnderflowPlace => 0,
            _ => RoundExactly(kept[..count], exponent),
        };
    }

    private static double RoundExactly(ReadOnlySpan<byte> digits, int exponent)
    {
        BigInteger numerator = 0, denominator = BigInteger.Pow(10, Math.Max(-exponent, 0));
        foreach (byte digit in digits)
        {
            numerator = (numerator * 10) + digit;
        }

        numerator *= BigInteger.Pow(10, Math.Max(exponent, 0));

        // The logarithm gives the place of the last bit, or one too low.
        double logarithm = BigInteger.Log(numerator, 2) - BigInteger.Log(denominator, 2);
        int last = Math.Max((int)Math.Floor(logarithm - LogarithmSlack) - 52, LowestLastBit);
        numerator <<= Math.Max(-last, 0);
        denominator <<= Math.Max(last, 0);
        if (numerator >= denominator << 53)
        {
            denominator <<= 1;
            last++;
        }

        // Round half to even.
        long bits = (long)BigInteger.DivRem(numerator, denominator, out BigInteger rest);
        int side = (rest << 1).CompareTo(denominator);
        if (side > 0 || (side == 0 && bits % 2 == 1))
        {
            bits++;
        }

        return last > HighestLastBit
            ? double.PositiveInfinity
            : BitConverter.Int64BitsToDouble(((long)(last - LowestLastBit) << 52) + bits);
    }
}
