namespace CadSplines.Interchange;

/// <summary>A part or a subassembly that a file defines once, such as a subfigure or a block. Its occurrences share this object.</summary>
public sealed class PartDefinition
{
    internal PartDefinition(string? name) => Name = name;

    /// <summary>Its name, if it has one. Two parts may have the same.</summary>
    public string? Name { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name ?? "unnamed part";
}
