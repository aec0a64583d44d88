namespace CadSplines.Interchange.Iges;

/// <summary>One line of an IGES file, which is laid out as a punched card: data, a section letter and a sequence number.</summary>
/// <param name="Start">Where the line starts in the file's bytes.</param>
/// <param name="Length">The length of the data, which is all that stands before the section letter.</param>
/// <param name="Section">The section letter in upper case, or <see cref="NoSection"/>.</param>
/// <param name="Sequence">The number after the section letter, or 0.</param>
/// <param name="Line">The line's place in the file, counted from 1.</param>
internal readonly record struct Card(int Start, int Length, char Section, int Sequence, int Line)
{
    public const char NoSection = '\0';

    public const int Width = 80;

    /// <summary>The columns before the section letter.</summary>
    public const int DataWidth = 72;

    /// <summary>The data of a Parameter line stops short, to leave room for the number of its owner.</summary>
    public const int ParameterWidth = 64;

    /// <summary>The width of a Directory field.</summary>
    public const int FieldWidth = 8;

    /// <summary>The largest number that the seven columns after the section letter hold.</summary>
    public const int MaxSequence = 9_999_999;

    public bool HasSection => Section != NoSection;

    /// <summary>Whether the section letter stands in column 73, as it should.</summary>
    public bool IsRegular => HasSection && Length == DataWidth;
}
