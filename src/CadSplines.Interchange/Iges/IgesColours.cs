namespace CadSplines.Interchange.Iges;

/// <summary>The eight colours that have numbers, and the percentages in which all others are defined.</summary>
internal static class IgesColours
{
    /// <summary>Far more than the 256 levels of a channel need, and short in the file.</summary>
    private const int PercentDecimals = 6;

    private static readonly Colour[] _numbered =
    [
        new(0, 0, 0), new(255, 0, 0), new(0, 255, 0), new(0, 0, 255),
        new(255, 255, 0), new(255, 0, 255), new(0, 255, 255), new(255, 255, 255),
    ];

    public static Colour? OfNumber(int number) => number >= 1 && number <= _numbered.Length ? _numbered[number - 1] : null;

    /// <summary>The numbered colours are the corners of the colour cube, so the nearest is found channel by channel.</summary>
    public static int NearestNumber(Colour colour) =>
        Array.IndexOf(_numbered, new Colour(Nearest(colour.Red), Nearest(colour.Green), Nearest(colour.Blue))) + 1;

    /// <summary>A value outside 0 to 100 is clamped, and NaN is 0.</summary>
    public static byte FromPercent(double percent) => percent > 0 ? (byte)Math.Round(Math.Min(percent, 100) * 255 / 100) : (byte)0;

    public static double ToPercent(byte channel) => Math.Round(channel * 100.0 / 255, PercentDecimals);

    private static byte Nearest(byte channel) => channel < 128 ? byte.MinValue : byte.MaxValue;
}
