namespace CadSplines.Interchange.Step;

/// <summary>A body, or a free face, curve, point or mesh, in the space of its representation. It is read once for all its copies.</summary>
/// <param name="Source">The instance that a report counts: a solid, a shell, or the one piece itself.</param>
/// <param name="Pieces">The faces of a body, shell by shell, the broken ones included. Any other item has one piece.</param>
/// <param name="Body">The topology, whose faces are the entities of the pieces in turn; null if the item is no body.</param>
internal sealed record ShapeItem(Instance Source, IReadOnlyList<ItemPiece> Pieces, BodyDefinition? Body = null)
{
    /// <summary>The name of a body.</summary>
    public string? Name { get; init; }
}
