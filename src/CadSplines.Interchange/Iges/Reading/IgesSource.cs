namespace CadSplines.Interchange.Iges;

/// <summary>A file that is being read, with what all its entities share.</summary>
internal sealed class IgesSource(IgesFile file, double resolution, ReadContext context)
{
    public IgesFile File => file;

    /// <inheritdoc cref="GlobalSection.Resolution"/>
    public double Resolution => resolution;

    public AttributeReader Attributes { get; } = new(file, context.Log);

    public Matrices Matrices { get; } = new(file);

    public EdgeLists Edges { get; } = new();

    public PartCounter Counter { get; } = new(context.Limits, context.Meter.Cancellation);
}
