using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>Decimal digits eight at a time (SWAR), as the bytes of one little-endian word: the first digit is the lowest byte.</summary>
internal static class EightDigits
{
    /// <summary>The text "00000000". An exclusive or with it turns text into digits, and digits into text.</summary>
    public const ulong Zeros = 0x3030303030303030;

    /// <summary>One more than the largest value.</summary>
    public const uint Base = 100_000_000;

    /// <summary>Whether every byte is from 0 to 9.</summary>
    public static bool AreValid(ulong digits) => ((digits | (digits + 0x7676767676767676)) & 0x8080808080808080) == 0;

    /// <summary>The number of zeros that end the digits, from 0 to 8.</summary>
    public static int ZerosAtEnd(ulong digits) => digits == 0 ? 8 : Bits.LeadingZeros(digits) / 8;

    /// <summary>Neighbouring digits merge into pairs, pairs into fours, and those into one number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint ValueOf(ulong digits)
    {
        ulong pairs = ((digits * 10) + (digits >> 8)) & 0x00FF00FF00FF00FF;
        ulong fours = ((pairs * 100) + (pairs >> 16)) & 0x0000FFFF0000FFFF;
        return (uint)((fours * 10_000) + (fours >> 32));
    }

    /// <summary>The reverse. In these ranges, 5243 / 2^19 divides by 100 and 103 / 2^10 by 10.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Of(uint value)
    {
        ulong fours = (value / 10_000) | ((ulong)(value % 10_000) << 32);
        ulong hundreds = ((fours * 5243) >> 19) & 0x0000007F0000007F;
        ulong pairs = hundreds | ((fours - (100 * hundreds)) << 16);
        ulong tens = ((pairs * 103) >> 10) & 0x000F000F000F000F;
        return tens | ((pairs - (10 * tens)) << 8);
    }
}
