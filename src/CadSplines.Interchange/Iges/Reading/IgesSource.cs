namespace CadSplines.Interchange.Iges;

/// <summary>A file that is being read, with what all its entities share.</summary>
internal sealed class IgesSource(IgesFile file, GlobalSection global, ReadContext context)
{
    public IgesFile File => file;

    /// <inheritdoc cref="GlobalSection.Resolution"/>
    public double Resolution => global.Resolution;

    public CancellationToken Cancellation => context.Meter.Cancellation;

    public AttributeReader Attributes { get; } = new(file, global, context);

    public Matrices Matrices { get; } = new(file);

    public EdgeLists Edges { get; } = new();

    public PartCounter Counter { get; } = new(context.Limits, context.Meter.Cancellation);
}
