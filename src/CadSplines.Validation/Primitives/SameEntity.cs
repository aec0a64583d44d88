using System.Runtime.CompilerServices;

namespace CadSplines.Validation;

/// <summary>Compares entities by reference. They are records, but two with equal values are still two entities of the model.</summary>
internal sealed class SameEntity : IEqualityComparer<CadEntity>
{
    public static SameEntity Instance { get; } = new();

    public bool Equals(CadEntity? x, CadEntity? y) => ReferenceEquals(x, y);

    public int GetHashCode(CadEntity entity) => RuntimeHelpers.GetHashCode(entity);
}
