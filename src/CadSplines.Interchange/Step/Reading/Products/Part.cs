namespace CadSplines.Interchange.Step;

/// <summary>A part or an assembly: a product definition, or a representation that belongs to none.</summary>
internal sealed class Part(Instance source, string? name)
{
    public Instance Source => source;

    public string? Name => name;

    public bool IsProduct { get; init; }

    /// <summary>Those that share its space, the ones that are tied to the product itself first.</summary>
    public List<Representation> Representations { get; } = [];

    /// <summary>Its own geometry. An item is here once, however many of its representations list it.</summary>
    public List<PartItem> Items { get; } = [];

    /// <summary>The parts that it places.</summary>
    public List<Usage> Usages { get; } = [];

    /// <summary>The number of levels of parts below it.</summary>
    public int Height { get; set; }

    /// <summary>Whether the file has no geometry for it, not even broken geometry.</summary>
    public bool IsEmpty => Items.Count == 0 && Usages.Count == 0;
}
