using System.Globalization;
using System.Text;

namespace CadSplines.Interchange.Dxf;

/// <summary>The encodings of text before R2007.</summary>
internal static class CodePages
{
    public const int Western = 1252;

    private const int Iso8859 = 28590;

    /// <summary>The page that a value of $DWGCODEPAGE names, such as ANSI_1251, DOS850 or ISO8859-2; null if it names none.</summary>
    public static int? NumberOf(string name)
    {
        name = name.ToUpperInvariant();
        string digits = name[name.TrimEnd("0123456789".ToCharArray()).Length..];
        bool numbered = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number);
        return name switch
        {
            "" or "ASCII" or "UNDEFINED" or "UTF8" or "UTF-8" or "ANSI_1200" => Western,
            "BIG5" => 950,
            "GB2312" => 936,
            "KSC5601" => 949,
            "JOHAB" => 1361,
            "MACINTOSH" or "MAC-ROMAN" => 10000,
            _ when numbered && name.StartsWith("ISO", StringComparison.Ordinal) => Iso8859 + number,
            _ => numbered ? number : null,
        };
    }

    /// <summary>The page that the digit after \M+ stands for.</summary>
    public static int? OfEscape(char digit) => digit switch { '1' => 932, '2' => 950, '3' => 949, '4' => 1361, '5' => 936, _ => null };

    /// <inheritdoc cref="Encodings.Find"/>
    public static Encoding? Find(int page) => Encodings.Find(page);
}
