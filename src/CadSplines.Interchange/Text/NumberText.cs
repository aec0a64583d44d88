using System.Buffers.Text;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace CadSplines.Interchange;

/// <summary>Numbers to and from ASCII bytes, without loss and whatever the culture.</summary>
internal static class NumberText
{
    /// <summary>The room that <see cref="Format"/> needs: for any result, and for the bytes after it that it may overwrite.</summary>
    public const int MaxLength = 48;

    /// <summary>
    /// Reads all of the text as a real, blanks round it aside. The exponent's letter may be E or D, in either case.
    /// "NaN" and "Infinity" are read as such, so that the geometry's own checks can name them.
    /// </summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out double value)
    {
        text = Trim(text);
        return DecimalText.TryParse(text, out value)
            || (Utf8Parser.TryParse(text, out value, out int used) && used == text.Length && !Real.IsFinite(value));
    }

    /// <summary>Reads all of the text as an integer, blanks round it aside. A whole real such as "3." counts.</summary>
    [MethodImpl(Compile.Optimised)]
    public static bool TryParse(ReadOnlySpan<byte> text, out int value)
    {
        text = Trim(text);
        if (Utf8Parser.TryParse(text, out value, out int used) && used == text.Length)
        {
            return true;
        }

        bool whole = TryParse(text, out double real) && Math.Abs(real) <= int.MaxValue && real == Math.Floor(real);
        value = whole ? (int)real : 0;
        return whole;
    }

    /// <summary>Writes digits that read back as the same finite double, always with a point: 1.0, -0.25, 1.0E-07.</summary>
    /// <returns>The number of bytes written.</returns>
    public static int Format(double value, Span<byte> destination)
    {
        if (ShortestDecimal.TryFormat(value, destination, out int length))
        {
            return length;
        }

        length = RoundTripDigits(value, destination);
        Span<byte> text = destination[..length];
        if (text.IndexOf((byte)'.') >= 0)
        {
            return length;
        }

        int exponent = text.IndexOf((byte)'E');
        int point = exponent < 0 ? length : exponent;
        text[point..].CopyTo(destination[(point + 2)..]);
        ".0"u8.CopyTo(destination[point..]);
        return length + 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<byte> Trim(ReadOnlySpan<byte> text)
    {
        int start = 0, end = text.Length;
        while (start < end && text[start] <= ' ')
        {
            start++;
        }

        while (end > start && text[end - 1] <= ' ')
        {
            end--;
        }

        return text[start..end];
    }

    private static int RoundTripDigits(double value, Span<byte> destination)
    {
#if NET
        // Doubles lie twice as close below a power of two, and "R" can land on that neighbour: it does at 2^-25 and 2^-958.
        // Between these sizes a power of two has so few digits that "R" is exact.
        const double SmallestShort = 1e-6, LargestShort = 1e15;
        bool longPowerOfTwo = Math.Abs(value) is (> 0 and < SmallestShort) or > LargestShort && double.IsPow2(Math.Abs(value));
        value.TryFormat(destination, out int length, longPowerOfTwo ? "G17" : "R", CultureInfo.InvariantCulture);
        return length;
#else
        // On .NET Framework "R" loses the last bit of some values.
        string digits = value.ToString("G17", CultureInfo.InvariantCulture);
        for (int i = 0; i < digits.Length; i++)
        {
            destination[i] = (byte)digits[i];
        }

        return digits.Length;
#endif
    }
}
