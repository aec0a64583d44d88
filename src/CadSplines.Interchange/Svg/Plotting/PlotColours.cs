namespace CadSplines.Interchange.Svg;

/// <summary>The colours of a plot, which is read on white.</summary>
internal static class PlotColours
{
    // Luminances, as WCAG defines them. At the first, the contrast with white is 4.5 to 1.
    private const double Lightest = 0.18;
    private const double AsGoodAsWhite = 0.5;
    private const double Gamma = 2.2;
    private const int GreySpread = 24;

    public static Colour Black => new(0x1a, 0x1a, 0x1a);

    public static Colour Grey => new(0x70, 0x70, 0x70);

    public static Colour Faint => new(0xd8, 0xd8, 0xd8);

    public static Colour Comb => new(0x2a, 0x7f, 0xb8);

    public static Colour Knot => new(0xc8, 0x37, 0x2d);

    private static Colour[] Series { get; } =
    [
        new(0x00, 0x64, 0xa5), new(0xd5, 0x5e, 0x00), new(0x00, 0x8a, 0x64), new(0xb0, 0x4a, 0x8c),
        new(0xa8, 0x7c, 0x00), new(0x5b, 0x4b, 0xb0), new(0x1c, 0x93, 0xb8),
    ];

    /// <summary>The colour of a basis function and its control point.</summary>
    public static Colour OfIndex(int index) => Series[index % Series.Length];

    /// <summary>A model's colour, darkened until it shows. Those near white, made for a black screen, become black.</summary>
    public static Colour OnWhite(Colour? colour)
    {
        (byte red, byte green, byte blue) = colour ?? Black;

        // The weights are those of ITU-R BT.709.
        double luminance = (0.2126 * Linear(red)) + (0.7152 * Linear(green)) + (0.0722 * Linear(blue));
        bool isGrey = Math.Max(red, Math.Max(green, blue)) - Math.Min(red, Math.Min(green, blue)) <= GreySpread;
        double factor = luminance > Lightest ? Math.Pow(Lightest / luminance, 1 / Gamma) : 1;
        return isGrey && luminance > AsGoodAsWhite ? Black : new((byte)(factor * red), (byte)(factor * green), (byte)(factor * blue));

        static double Linear(byte part) => Math.Pow(part / 255.0, Gamma);
    }
}
