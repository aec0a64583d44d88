namespace CadSplines.Interchange.Iges;

/// <summary>The model entities that one IGES entity stands for, such as the faces of a shell or the points of a list.</summary>
internal sealed record EntityGroup<T>(IReadOnlyList<T> Members) : ITransformable<EntityGroup<T>>
    where T : CadEntity
{
    public EntityGroup<T> Transform(Transform3 map) => new([.. Members.Select(member => (T)member.Transform(map))]);

    /// <summary>The members, with the IGES entity's attributes where they have none of their own.</summary>
    public T[] Inheriting(DirectoryAttributes attributes) => [.. Members.Select(attributes.PassTo)];
}
