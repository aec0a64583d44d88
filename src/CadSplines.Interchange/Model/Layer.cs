namespace CadSplines.Interchange;

/// <summary>A named group of entities: a DXF layer or an IGES level.</summary>
/// <param name="Name">The name by which entities refer to the layer.</param>
public sealed record Layer(string Name)
{
    /// <summary>The layer of entities that name none.</summary>
    public const string DefaultName = "0";

    /// <summary>The colour of entities that have none of their own.</summary>
    public Colour? Colour { get; init; }

    /// <summary>The name of the line type of entities that have none of their own; null for a continuous line.</summary>
    public string? LineType { get; init => field = value is "" ? null : value; }

    /// <summary>The line weight of entities that have none of their own, in millimetres; null for the viewer's default.</summary>
    public double? LineWeight { get; init => field = LineWeights.Checked(value); }

    /// <summary>False if the layer is switched off or frozen.</summary>
    public bool IsVisible { get; init; } = true;
}
