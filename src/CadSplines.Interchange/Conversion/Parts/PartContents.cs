namespace CadSplines.Interchange;

/// <summary>What one occurrence holds itself, in world coordinates, and where the space of its written part lies.</summary>
/// <param name="Bodies">Its solids and shells.</param>
/// <param name="Loose">The indices of its entities that are in none of them.</param>
/// <param name="ToWorld">The rigid map from the part's space.</param>
internal sealed record PartContents(Body[] Bodies, int[] Loose, Transform3 ToWorld)
{
    public Transform3 FromWorld { get; } = RigidMaps.Inverse(ToWorld);

    /// <summary>The indices of the bodies' faces, and then of the loose entities.</summary>
    public IEnumerable<int> EntityIndices => Bodies.SelectMany(body => body.FaceIndices).Concat(Loose);
}
