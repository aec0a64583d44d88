using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>The line fonts that IGES numbers, as line types.</summary>
internal static class IgesFonts
{
    public const int Unstated = 0;
    public const int Solid = 1;
    public const int Dashed = 2;
    public const int Phantom = 3;
    public const int Centre = 4;
    public const int Dotted = 5;

    /// <summary>A 304 has no dots, so a dash of at most this fraction of its pattern stands for one.</summary>
    public const double DotFraction = 1e-4;

    /// <summary>Lengths that agree to this fraction are the same.</summary>
    private const double RelativeRoundOff = 1e-9;

    private const string CodePrefix = "IGES_FONT_";

    /// <summary>The line type of a number from 2 to 5; otherwise null. IGES leaves the lengths to the receiver.</summary>
    public static LineType? OfNumber(int number, LengthUnit unit)
    {
        LineType? inMillimetres = number switch
        {
            Dashed => new("DASHED", [6, -3]),
            Phantom => new("PHANTOM", [12, -3, 3, -3, 3, -3]),
            Centre => new("CENTER", [12, -3, 3, -3]),
            Dotted => new("DOT", [0, -3]),
            _ => null,
        };
        return inMillimetres?.Scaled(1 / unit.Millimetres());
    }

    public static bool AreSame(IReadOnlyList<double> pattern, IReadOnlyList<double> other) =>
        pattern.Count == other.Count
        && Enumerable.Range(0, pattern.Count).All(i => Math.Abs(pattern[i] - other[i]) <= RelativeRoundOff * Math.Abs(pattern[i]));

    /// <summary>The number of the font that looks most like a line type: by how many short dashes follow each long one.</summary>
    public static int NearestNumber(LineType type)
    {
        if (!type.HasGaps)
        {
            return Solid;
        }

        double[] dashes = [.. type.Pattern.Where(length => length >= 0)];
        double longest = dashes.DefaultIfEmpty().Max();
        int shortDashes = dashes.Count(length => length < longest);
        int longDashes = dashes.Length - shortDashes;
        return shortDashes switch
        {
            _ when longest == 0 => Dotted,
            0 => Dashed,
            _ => shortDashes > longDashes ? Phantom : Centre,
        };
    }

    /// <summary>The number of the font that a usual name of a line type stands for, such as HIDDEN2; otherwise solid.</summary>
    public static int NumberForName(string name)
    {
        (string Word, int Number)[] words =
        [
            ("PHANTOM", Phantom), ("DIVIDE", Phantom), ("CENT", Centre), ("DASHDOT", Centre), ("BORDER", Centre),
            ("DASH", Dashed), ("HIDDEN", Dashed), ("DOT", Dotted),
        ];
        string capitals = name.ToUpperInvariant();
        return words.Where(each => capitals.Contains(each.Word)).Select(each => each.Number).DefaultIfEmpty(Solid).First();
    }

    /// <summary>The name of the line type that stands for the code of a 406 form 19.</summary>
    public static string NameOfCode(int code) => Invariant($"{CodePrefix}{code}");

    /// <summary>The reverse of <see cref="NameOfCode"/>; null for any other name.</summary>
    public static int? CodeOfName(string name)
    {
        string digits = name.StartsWith(CodePrefix, StringComparison.Ordinal) ? name[CodePrefix.Length..] : "";
        bool isCode = int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int code) && name == NameOfCode(code);
        return isCode ? code : null;
    }
}
