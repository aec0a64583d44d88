namespace CadSplines.Interchange;

/// <summary>One placed copy of a part: a node of <see cref="CadModel.Assembly"/>. Immutable.</summary>
/// <remarks>
/// Its entities are in world coordinates. Undoing the placements from the root down to here gives the part's own geometry.
/// As read, the occurrences of a part have the same entities and children in the same order. An edit or a broken copy can change that.
/// </remarks>
public sealed class PartOccurrence
{
    private readonly int[] _entityIndices;

    /// <summary>The arrays are kept, and must not change.</summary>
    internal PartOccurrence(PartDefinition part, string? name, Transform3 placement, int[] entityIndices, PartOccurrence[] children)
    {
        Part = part;
        Name = name;
        Placement = placement;
        _entityIndices = entityIndices;
        Children = children.Length == 0 ? Array.Empty<PartOccurrence>() : Array.AsReadOnly(children);
    }

    /// <summary>What it is a copy of.</summary>
    public PartDefinition Part { get; }

    /// <summary>The name of this copy, if it has one of its own.</summary>
    public string? Name { get; }

    /// <summary>The affine map from the part's space to its parent's, or to the world at the root. It may scale or mirror.</summary>
    public Transform3 Placement { get; }

    /// <summary>The indices in <see cref="CadModel.Entities"/> of the entities that it holds itself, without its children's.</summary>
    public IReadOnlyList<int> EntityIndices => Array.AsReadOnly(_entityIndices);

    /// <summary>The occurrences within it.</summary>
    public IReadOnlyList<PartOccurrence> Children { get; }

    /// <summary>The name and the part.</summary>
    public override string ToString() => Name is null ? $"Occurrence of {Part}" : $"Occurrence {Name} of {Part}";
}
