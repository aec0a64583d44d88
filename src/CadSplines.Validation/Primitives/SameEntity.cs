using System.Runtime.CompilerServices;

namespace CadSplines.Validation;

/// <summary>Compares by reference: entities are records, and two that are equal are still two.</summary>
internal sealed class SameEntity : IEqualityComparer<CadEntity>
{
    public static SameEntity Instance { get; } = new();

    public bool Equals(CadEntity? x, CadEntity? y) => ReferenceEquals(x, y);

    public int GetHashCode(CadEntity entity) => RuntimeHelpers.GetHashCode(entity);
}
