namespace CadSplines.Interchange.Step;

/// <summary>An item of one of a part's representations.</summary>
internal sealed class PartItem(Instance source, Representation representation)
{
    public Instance Source => source;

    public Representation Representation => representation;

    /// <summary>What it gave, once it has been read. Parts that list one item share this.</summary>
    public IReadOnlyList<ShapeItem> Shapes { get; set; } = [];

    /// <summary>Whether it is a tessellation of a B-rep that its part has too, and is therefore left out.</summary>
    public bool RepeatsBrep { get; set; }
}
