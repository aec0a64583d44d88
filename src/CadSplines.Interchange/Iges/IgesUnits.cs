namespace CadSplines.Interchange.Iges;

/// <summary>The units that the Global section can name by a flag.</summary>
internal static class IgesUnits
{
    private static readonly (int Flag, string Name, LengthUnit Unit)[] _units =
    [
        (1, "INCH", LengthUnit.Inch), (2, "MM", LengthUnit.Millimetre), (4, "FT", LengthUnit.Foot), (5, "MI", LengthUnit.Mile),
        (6, "M", LengthUnit.Metre), (7, "KM", LengthUnit.Kilometre), (8, "MIL", LengthUnit.Mil), (9, "UM", LengthUnit.Micrometre),
        (10, "CM", LengthUnit.Centimetre), (11, "UIN", LengthUnit.Microinch),
    ];

    /// <summary>The unit of a flag; null for 3, which leaves it to the name, and for any that is not defined.</summary>
    public static LengthUnit? OfFlag(int flag)
    {
        int index = Array.FindIndex(_units, row => row.Flag == flag);
        return index < 0 ? null : _units[index].Unit;
    }

    /// <summary>The flag and the name of a unit; null if IGES has none for it.</summary>
    public static (int Flag, string Name)? Describe(LengthUnit unit)
    {
        int index = Array.FindIndex(_units, row => row.Unit == unit);
        return index < 0 ? null : (_units[index].Flag, _units[index].Name);
    }
}
