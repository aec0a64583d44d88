namespace CadSplines.Interchange;

/// <summary>One placed shell of a model that bounds no solid.</summary>
public sealed class SheetBody : Body
{
    internal SheetBody(Shell shell, IEnumerable<int> faceIndices)
        : base([shell], faceIndices)
    {
    }

    /// <summary>The topology. Its faces have the very geometry of their entities.</summary>
    public Shell Shell => Shells[0];

    /// <summary>Whether the file calls it a solid or a closed shell, although it has free edges.</summary>
    internal bool IsStatedClosed { get; init; }

    internal override Body With(IReadOnlyList<Shell> shells, IEnumerable<int> faceIndices) => new SheetBody(shells[0], faceIndices)
    {
        Name = Name,
        Origin = Origin,
        IsKnownOutwards = IsKnownOutwards,
        IsStatedClosed = IsStatedClosed,
    };
}
