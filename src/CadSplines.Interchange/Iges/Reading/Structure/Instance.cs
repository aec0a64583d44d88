namespace CadSplines.Interchange.Iges;

/// <summary>An entity that places others, or a subfigure's definition: its parts, and where they go.</summary>
/// <param name="Copies">Each part with its own map, which acts first. An array makes them only as they are asked for.</param>
internal sealed record Instance(IEnumerable<(DirectoryEntry Part, Transform3 Map)> Copies) : ITransformable<Instance>
{
    /// <summary>The map from the copies' space to the owner's.</summary>
    public Transform3 Placement { get; init; } = Transform3.Identity;

    /// <summary>The offset of a 408, which is added after its matrix and is neither rotated nor scaled by it.</summary>
    public Vec3 Offset { get; init; }

    /// <summary>The name of a subfigure, which its definition states; otherwise empty.</summary>
    public string Name { get; init; } = "";

    /// <summary>One copy of each of some parts, where it is.</summary>
    public static Instance Of(DirectoryEntry[] parts) => new(Array.ConvertAll(parts, part => (part, Transform3.Identity)));

    public Instance Transform(Transform3 map) => this with { Placement = map * Placement };
}
