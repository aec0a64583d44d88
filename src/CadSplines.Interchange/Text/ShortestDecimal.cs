using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>Writes a double of everyday size in the fewest digits that read back as it: the text of .NET, several times as fast.</summary>
/// <remarks>
/// A double m 2^e is scaled by the 10^k that puts its neighbours between 1 and 10 away. What rounds to it then includes the nearest
/// integer and at most one multiple of ten, which if it is there is the shorter. The scaled value m 5^k / 2^(-e-k) is exact in 128 bits.
/// The choice of candidates is that of Giulietti's Schubfach; in this range exact products take the place of its table of powers.
/// </remarks>
internal static class ShortestDecimal
{
    /// <summary>The sizes that are written without an exponent.</summary>
    private const double Smallest = 1e-4, Beyond = 1e15;

    private const int Columns = 24;

    /// <summary>The most digits before and after the point, in that range of sizes.</summary>
    private const int MostWholeDigits = 16, MostDecimals = Columns;

    private static readonly ulong[] PowersOfFive = Tabulate();

    /// <summary>
    /// False if the number needs an exponent, or two texts are equally good. There is always a digit on each side of the point.
    /// The destination needs <see cref="NumberText.MaxLength"/> bytes, and those after the text may be overwritten.
    /// </summary>
    [MethodImpl(Compile.Optimised)]
    public static bool TryFormat(double value, Span<byte> destination, out int length)
    {
        int sign = (int)(BitConverter.DoubleToInt64Bits(value) >>> 63);
        double size = Math.Abs(value);
        destination[0] = (byte)'-';

        // Most weights and many knots are small whole numbers.
        if (size < EightDigits.Base && size == (int)size)
        {
            length = sign + WriteWhole((uint)(int)size, destination[sign..]);
            return true;
        }

        if (size is >= Smallest and < Beyond && TryFindDigits(size, out ulong digits, out int decimals))
        {
            length = sign + Write(digits, decimals, destination[sign..]);
            return true;
        }

        length = 0;
        return false;
    }

    // Below a power of two the neighbour is nearer. But those in range have at most 15 digits, and so are multiples of ten themselves.
    [MethodImpl(Compile.Optimised)]
    private static bool TryFindDigits(double value, out ulong digits, out int decimals)
    {
        // log10(2) in fixed point.
        const int Log10Of2 = 78_913, LogScale = 18;
        ulong bits = (ulong)BitConverter.DoubleToInt64Bits(value);
        ulong significand = (bits & ((1UL << 52) - 1)) | (1UL << 52);
        int halvings = 1075 - (int)(bits >> 52);
        decimals = ((halvings * Log10Of2) >> LogScale) + 1;

        // In units of 2^-shift the neighbours are 5^k away. That is odd, so no candidate lies just half way to one.
        int shift = halvings - decimals;
        ulong spacing = PowersOfFive[decimals], one = 1UL << shift;
        ulong low = significand * spacing;
        ulong whole = (Bits.HighProduct(significand, spacing) << (64 - shift)) | (low >> shift);
        ulong fraction = low & (one - 1);
        ulong lastDigit = whole % 10;
        ulong aboveTen = (lastDigit << shift) + fraction, belowNextTen = (10 * one) - aboveTen;
        if (2 * aboveTen < spacing)
        {
            digits = whole - lastDigit;
        }
        else if (2 * belowNextTen < spacing)
        {
            digits = whole - lastDigit + 10;
        }
        else
        {
            digits = whole + (fraction >> (shift - 1));
        }

        return 2 * fraction != one;
    }

    private static int WriteWhole(uint value, Span<byte> destination)
    {
        ulong digits = EightDigits.Of(value);
        int count = value == 0 ? 1 : 8 - (Bits.TrailingZeros(digits) / 8);
        BinaryPrimitives.WriteUInt64LittleEndian(destination, (digits ^ EightDigits.Zeros) >> (8 * (8 - count)));
        destination[count] = (byte)'.';
        destination[count + 1] = (byte)'0';
        return count + 2;
    }

    /// <summary>Writes 16 or 17 digits, with a point before the last so many, and without the zeros at their end.</summary>
    [MethodImpl(Compile.Optimised)]
    private static int Write(ulong digits, int decimals, Span<byte> destination)
    {
        ulong upper = digits / EightDigits.Base;
        ulong middle = EightDigits.Of((uint)(upper % EightDigits.Base)), last = EightDigits.Of((uint)(digits % EightDigits.Base));

        // Room to read a fixed number of bytes from any column, which is quicker than a copy of the exact length.
        Span<byte> text = stackalloc byte[2 * Columns];
        BinaryPrimitives.WriteUInt64LittleEndian(text, ((upper / EightDigits.Base) << 56) ^ EightDigits.Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[8..], middle ^ EightDigits.Zeros);
        BinaryPrimitives.WriteUInt64LittleEndian(text[16..], last ^ EightDigits.Zeros);

        int point = Columns - decimals;
        int start = Math.Min(point - 1, Columns - (upper < EightDigits.Base ? 16 : 17));
        int zerosAtEnd = last != 0 ? EightDigits.ZerosAtEnd(last) : 8 + EightDigits.ZerosAtEnd(middle);
        int end = Math.Max(Columns - zerosAtEnd, point + 1);
        text.Slice(start, MostWholeDigits).CopyTo(destination);
        destination[point - start] = (byte)'.';
        text.Slice(point, MostDecimals).CopyTo(destination[(point - start + 1)..]);
        return end - start + 1;
    }

    private static ulong[] Tabulate()
    {
        ulong[] powers = new ulong[Columns];
        for (int i = 0; i < powers.Length; i++)
        {
            powers[i] = i == 0 ? 1 : 5 * powers[i - 1];
        }

        return powers;
    }
}
