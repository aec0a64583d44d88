namespace CadSplines.Interchange.Iges;

/// <summary>What the two Directory lines of an entity say.</summary>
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

    /// <summary>A line font number or, if negative, a pointer to a line font definition.</summary>
    public int Font { get; init; }

    /// <summary>The line weight, in the steps that the Global section defines; 0 for the receiver's default.</summary>
    public int Weight { get; init; }

    /// <summary>A pointer to the only view or views that show the entity, or 0.</summary>
    public int View { get; init; }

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

    public HierarchyStatus Hierarchy { get; init; }

    /// <summary>The label with its subscript; null if it is blank.</summary>
    public string? Label { get; init; }

    /// <summary>Why the lines cannot be trusted; null if they can.</summary>
    public string? Fault { get; init; }
}
