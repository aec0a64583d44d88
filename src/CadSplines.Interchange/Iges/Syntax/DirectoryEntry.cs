namespace CadSplines.Interchange.Iges;

/// <summary>What the two Directory lines of an entity say, apart from line fonts, weights and views.</summary>
internal sealed class DirectoryEntry(int type, int form = 0)
{
    public int Type { get; } = type;

    public int Form { get; } = form;

    /// <summary>The sequence number of the first line, by which other entities point to this one.</summary>
    public int Number { get; init; }

    /// <summary>The first line's place in the file.</summary>
    public int Line { get; init; }

    /// <summary>The sequence number of the first Parameter line.</summary>
    public int FirstParameterLine { get; init; }

    /// <summary>A level number or, if negative, a pointer to a list of levels.</summary>
    public int Level { get; init; }

    /// <summary>A pointer to a transformation matrix, or 0.</summary>
    public int Matrix { get; init; }

    /// <summary>A colour number or, if negative, a pointer to a colour definition.</summary>
    public int Colour { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Whether its status calls it physically dependent: only a part of another. Pointers decide whether it is.</summary>
    public bool IsFlaggedDependent { get; init; }

    public EntityUse Use { get; init; }

    /// <summary>The label with its subscript; null if it is blank.</summary>
    public string? Label { get; init; }

    /// <summary>Why the lines cannot be trusted; null if they can.</summary>
    public string? Fault { get; init; }
}
