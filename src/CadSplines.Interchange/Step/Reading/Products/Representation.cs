namespace CadSplines.Interchange.Step;

/// <summary>Some items in one space, with the context that gives their units.</summary>
internal sealed class Representation(Instance source, string? name, Instance[] items, Instance? context)
{
    private HashSet<Instance>? _listed;

    public Instance Source => source;

    public string? Name => name;

    public Instance[] Items => items;

    public Instance? Context => context;

    /// <summary>The items that are neither frames, mapped items nor annotation.</summary>
    public Instance[] Geometry => field ??= Array.FindAll(items, ItemKinds.IsGeometry);

    public Instance[] MappedItems => field ??= Array.FindAll(items, item => item.Is("MAPPED_ITEM"));

    /// <exception cref="BrokenInstanceException">The instance is no sound representation.</exception>
    public static Representation Read(Instance instance)
    {
        Parameters attributes = instance.Read("REPRESENTATION");
        return new(instance, attributes.Name(), attributes.References(), attributes.OptionalReference());
    }

    public bool Lists(Instance item) => (_listed ??= [.. items]).Contains(item);
}
