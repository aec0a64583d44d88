namespace CadSplines.Interchange.Dxf;

/// <summary>AutoCAD's numbered colours, as they look on a white background.</summary>
internal static class Palette
{
    public const int ByBlock = 0;

    /// <summary>Black or white, whichever the background is not: the colour of what has been given none.</summary>
    public const int Foreground = 7;

    public const int ByLayer = 256;

    private static readonly Colour[] Colours = [.. Enumerable.Range(1, 255).Select(i => Compute(i) with { PaletteIndex = (byte)i })];

    /// <summary>The colour with a number from 1 to 255.</summary>
    public static Colour At(int index) => Colours[index - 1];

    /// <summary>The colour's own number, or else the lowest of those nearest to it.</summary>
    public static int IndexOf(Colour colour)
    {
        if (colour.PaletteIndex is > 0 and byte own)
        {
            return own;
        }

        int nearest = 0, least = int.MaxValue;
        for (int i = 0; i < Colours.Length && least > 0; i++)
        {
            int red = Colours[i].Red - colour.Red, green = Colours[i].Green - colour.Green, blue = Colours[i].Blue - colour.Blue;
            int distance = red * red + green * green + blue * blue;
            if (distance < least)
            {
                (nearest, least) = (i, distance);
            }
        }

        return nearest + 1;
    }

    /// <summary>Whether a number alone gives the colour, so that it needs no group 420.</summary>
    public static bool Holds(Colour colour) => At(IndexOf(colour)) == colour;

    /// <summary>The colour that groups 62 and 420 state; null for BYLAYER and BYBLOCK.</summary>
    public static Colour? Resolve(int index, int? trueColour)
    {
        Colour? numbered = index is > ByBlock and < ByLayer ? At(index) : null;
        return trueColour is int rgb
            ? new Colour((byte)(rgb >> 16), (byte)(rgb >> 8), (byte)rgb) { PaletteIndex = numbered?.PaletteIndex }
            : numbered;
    }

    public static int TrueColourOf(Colour colour) => (colour.Red << 16) | (colour.Green << 8) | colour.Blue;

    // 1 to 6 are the pure hues. 10 to 249 are 24 hues, each in five brightnesses at full and half saturation. The rest are greys.
    private static Colour Compute(int index)
    {
        ReadOnlySpan<byte> brightness = [255, 165, 127, 76, 38], firstGreys = [0, 128, 192], lastGreys = [0, 101, 102, 153, 204, 255];
        return index switch
        {
            < 7 => FromHue(60 * (index - 1), 1, 255),
            < 10 => FromHue(0, 0, firstGreys[index - 7]),
            < 250 => FromHue(15 * (index / 10 - 1), index % 2 == 0 ? 1 : 0.5, brightness[index % 10 / 2]),
            _ => FromHue(0, 0, lastGreys[index - 250]),
        };
    }

    /// <summary>HSV to RGB.</summary>
    private static Colour FromHue(int degrees, double saturation, byte value)
    {
        return new Colour(Part(5), Part(3), Part(1));

        byte Part(int phase)
        {
            double sector = (phase + degrees / 60.0) % 6;
            return (byte)(value * (1 - saturation * Real.Clamp(Math.Min(sector, 4 - sector), 0, 1)));
        }
    }
}
