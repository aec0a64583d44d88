namespace CadSplines.Interchange;

/// <summary>The checksum of zip archives (ISO 3309), which .NET does not check on reading.</summary>
internal static class Crc32
{
    private const uint ReversedPolynomial = 0xEDB88320;

    private static readonly uint[] Remainders = [.. Enumerable.Range(0, 256).Select(RemainderOf)];

    public static uint Of(ReadOnlySpan<byte> content)
    {
        uint[] remainders = Remainders;
        uint sum = uint.MaxValue;
        foreach (byte next in content)
        {
            sum = remainders[(byte)(sum ^ next)] ^ (sum >> 8);
        }

        return ~sum;
    }

    private static uint RemainderOf(int value)
    {
        uint remainder = (uint)value;
        for (int bit = 0; bit < 8; bit++)
        {
            remainder = (remainder >> 1) ^ ((remainder & 1) == 0 ? 0 : ReversedPolynomial);
        }

        return remainder;
    }
}
