using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>Multiplies an integer by a power of ten and rounds once, from the leading 64 bits of that power.</summary>
/// <remarks>The core of the Eisel-Lemire method, without its second, wider product: in its place the caller falls back.</remarks>
internal static class PowersOfTen
{
    // Powers beyond this are rare in CAD files, and a short table is quick to build.
    private const int Reach = 64;

    private static readonly (ulong Bits, int Exponent)[] Table = Tabulate();

    /// <summary>False if the power is out of reach, or the bits left out might change the rounding.</summary>
    /// <param name="significand">The integer.</param>
    /// <param name="power">The power of ten.</param>
    /// <param name="truncated">Whether the integer, of 19 digits then, lacks a fraction.</param>
    /// <param name="value">The nearest double.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryScale(ulong significand, int power, bool truncated, out double value)
    {
        value = 0;
        if (significand == 0 || power is < -Reach or > Reach)
        {
            return significand == 0;
        }

        (ulong bits, int exponent) = Table[power + Reach];
        int zeros = Bits.LeadingZeros(significand);
        ulong product = Bits.HighProduct(significand << zeros, bits);

        // The bits below the 53 that are kept, and how far they are above one half of the last kept bit.
        int spare = 10 + (int)(product >> 63);
        long excess = (long)(product & ((1UL << spare) - 1)) - (1L << (spare - 1));

        // The true product is up to 2 more than this one, and up to 2^zeros more again if digits were cut off.
        if ((ulong)-excess <= (truncated ? 1 + (1UL << zeros) : 1))
        {
            return false;
        }

        // The first spare bit rounds, with no branch to mispredict. A carry out of the 53 bits lands in the exponent, where it belongs.
        long rounded = (long)(((product >> (spare - 1)) + 1) >> 1);
        value = BitConverter.Int64BitsToDouble(((long)(exponent + 64 - zeros + spare + 1074) << 52) + rounded);
        return true;
    }

    /// <summary>Each power as its leading bits times a power of two, from one long number divided by ten again and again.</summary>
    private static (ulong, int)[] Tabulate()
    {
        const int Fraction = 10, Words = 18;
        uint[] number = new uint[Words];
        number[Fraction] = 1;
        for (int i = 0; i < Reach; i++)
        {
            for (long word = 0, carry = 0; word < Words; word++, carry >>= 32)
            {
                carry += 10L * number[word];
                number[word] = (uint)carry;
            }
        }

        (ulong, int)[] table = new (ulong, int)[(2 * Reach) + 1];
        for (int index = table.Length - 1; index >= 0; index--)
        {
            int top = Array.FindLastIndex(number, word => word != 0), zeros = Bits.LeadingZeros(number[top]) - 32;
            ulong bits = ((((ulong)number[top] << 32) | number[top - 1]) << zeros) | ((ulong)number[top - 2] >> (32 - zeros));
            table[index] = (bits, (32 * (top - 1 - Fraction)) - zeros);
            for (long word = top, rest = 0; word >= 0; word--)
            {
                number[word] = (uint)Math.DivRem((rest << 32) | number[word], 10, out rest);
            }
        }

        return table;
    }
}
