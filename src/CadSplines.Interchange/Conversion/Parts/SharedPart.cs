namespace CadSplines.Interchange;

/// <summary>A part that is written once, for all occurrences that are the same.</summary>
internal sealed class SharedPart(string? name, PartContents contents, PartInstance[] children)
{
    public string? Name => name;

    /// <summary>The contents of the first occurrence, which are what is written.</summary>
    public PartContents Contents => contents;

    public PartInstance[] Children => children;

    /// <summary>The contents of the other occurrences, and how far each is from the first's; 0 for round-off.</summary>
    public List<(PartContents Contents, double Deviation)> Copies { get; } = [];
}
