namespace CadSplines.Interchange.Dxf;

/// <summary>A block definition, or the ENTITIES section. A definition's entities are parsed when they are first needed.</summary>
internal sealed class Block(string name)
{
    public string Name { get; } = name;

    /// <summary>Where its BLOCK record stands; null once it is parsed.</summary>
    public Pair? Unread { get; set; }

    public Point3 BasePoint { get; set; }

    public bool IsExternal { get; set; }

    /// <summary>Why it cannot be placed: its BLOCK record is damaged.</summary>
    public string? Damage { get; set; }

    /// <summary>The first syntax fault among its entities, which matters little unless it is placed.</summary>
    public string? FirstFault { get; set; }

    public bool HasGeometry { get; set; }

    public List<SourceEntity> Entities { get; } = [];

    /// <summary>How many levels of blocks it holds, itself included; 0 until its references are resolved.</summary>
    public int Height { get; set; }

    /// <summary>What one copy counts towards the limits.</summary>
    public ResourceCount ResourceCount { get; set; }

    public bool IsModelSpace { get; } = IsLayout(name, "Model_Space");

    public bool IsPaperSpace { get; } = IsLayout(name, "Paper_Space");

    // R12 has a dollar sign for the asterisk. Further layouts have numbers.
    private static bool IsLayout(string name, string space) =>
        name is ['*' or '$', ..] && name.AsSpan(1).StartsWith(space.AsSpan(), StringComparison.OrdinalIgnoreCase);
}
