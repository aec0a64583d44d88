namespace CadSplines;

/// <summary>How much working space goes on the stack. Only extreme degrees and orders need more, and take it from the heap.</summary>
internal static class Scratch
{
    public const int Doubles = 2048;

    public const int Lanes = Doubles / 4;
}
