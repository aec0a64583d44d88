namespace CadSplines.Interchange.Step;

/// <summary>An item that places another representation in the one that lists it.</summary>
/// <param name="Source">The MAPPED_ITEM.</param>
/// <param name="Name">Its name.</param>
/// <param name="Mapped">The representation that is placed.</param>
/// <param name="Origin">A frame in that representation.</param>
/// <param name="Target">Where that frame goes: a frame, or an operator that may scale and mirror.</param>
internal sealed record MappedItem(Instance Source, string? Name, Representation Mapped, Instance Origin, Instance Target)
{
    /// <exception cref="BrokenInstanceException">The instance, its map or the representation is broken.</exception>
    public static MappedItem Read(Instance instance, StepSource source)
    {
        Parameters attributes = instance.Read("REPRESENTATION_ITEM", "MAPPED_ITEM");
        string? name = attributes.Name();
        Parameters map = attributes.Reference().Read("REPRESENTATION_MAP");
        Instance origin = map.Reference();
        return new(instance, name, source.RepresentationOf(map.Reference()), origin, attributes.Reference());
    }

    public Transform3 Placement(Representation holder, UnitTable units) =>
        Relationship.Between(Placements.Map(Origin, units.Of(Mapped)), Placements.Map(Target, units.Of(holder)), Source);
}
