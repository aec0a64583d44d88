namespace CadSplines.Interchange;

/// <summary>One placed solid of a model.</summary>
public sealed class SolidBody : Body
{
    internal SolidBody(Solid solid, IEnumerable<int> faceIndices)
        : base(solid.Shells, faceIndices) => Solid = solid;

    /// <summary>The topology. Its faces have the very geometry of their entities.</summary>
    public Solid Solid { get; }

    internal override Body With(IReadOnlyList<Shell> shells, IEnumerable<int> faceIndices) =>
        new SolidBody(new Solid(shells[0], shells.Skip(1)), faceIndices)
        {
            Name = Name,
            Origin = Origin,
            IsKnownOutwards = IsKnownOutwards,
        };
}
