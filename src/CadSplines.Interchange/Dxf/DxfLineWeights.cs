namespace CadSplines.Interchange.Dxf;

/// <summary>The values of group 370: hundredths of a millimetre, or one of three references.</summary>
internal static class DxfLineWeights
{
    public const int ByLayer = -1;
    public const int ByBlock = -2;
    public const int Default = -3;

    private const double PerMillimetre = 100;

    // AutoCAD accepts no others.
    private static readonly int[] Standard =
        [0, 5, 9, 13, 15, 18, 20, 25, 30, 35, 40, 50, 53, 60, 70, 80, 90, 100, 106, 120, 140, 158, 200, 211];

    /// <summary>Null for a reference.</summary>
    public static double? Millimetres(int value) => value >= 0 ? value / PerMillimetre : null;

    public static int Nearest(double millimetres)
    {
        int index = 0;
        while (index + 1 < Standard.Length && millimetres * PerMillimetre > (Standard[index] + Standard[index + 1]) / 2.0)
        {
            index++;
        }

        return Standard[index];
    }

    /// <summary>Whether the weight is a standard one, to round-off.</summary>
    public static bool Holds(double millimetres) => Math.Abs((Nearest(millimetres) / PerMillimetre) - millimetres) <= LineWeights.RoundOff;
}
