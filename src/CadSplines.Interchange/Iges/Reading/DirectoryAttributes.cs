namespace CadSplines.Interchange.Iges;

/// <summary>The layer, colour, name and visibility that an entity's directory entry and properties give it.</summary>
internal readonly record struct DirectoryAttributes(string Layer, Colour? Colour, string? Name, bool IsVisible)
{
    /// <summary>Those of a part: its owner's layer, colour and name where it has none, and hidden if its owner is.</summary>
    public DirectoryAttributes Within(DirectoryAttributes owner) => new(
        Layer == Interchange.Layer.DefaultName ? owner.Layer : Layer,
        Colour ?? owner.Colour,
        Name ?? owner.Name,
        IsVisible && owner.IsVisible);

    /// <summary>A model entity as a part of the entity that has these attributes.</summary>
    public T PassTo<T>(T part)
        where T : CadEntity
    {
        DirectoryAttributes merged = new DirectoryAttributes(part.Layer, part.Colour, part.Name, part.IsVisible).Within(this);
        return (T)((CadEntity)part with { Layer = merged.Layer, Colour = merged.Colour, Name = merged.Name, IsVisible = merged.IsVisible });
    }
}
