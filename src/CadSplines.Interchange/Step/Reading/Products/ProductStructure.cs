namespace CadSplines.Interchange.Step;

/// <summary>The parts of a file and how they place each other, with no cycle left and no deeper than the limit.</summary>
internal sealed class ProductStructure
{
    private readonly StepSource _source;
    private readonly PartTable _parts;
    private readonly UsageReader _usages;

    /// <summary>The number of parts whose mapped items have been read.</summary>
    private int _mapped;

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public ProductStructure(StepSource source)
    {
        _source = source;
        List<Relationship> relationships = ReadRelationships();
        _parts = new PartTable(source, Joins(relationships));
        _usages = new UsageReader(source, _parts);
        _usages.ReadOccurrences();
        ReadMappedItems();
        relationships.FindAll(relationship => relationship.Transformation is not null).ForEach(_usages.Read);
        ReadMappedItems();
        StrayGeometry stray = new(source, _parts);
        AddStrayRepresentations(stray.Representations());
        if (stray.UnlistedItems() is { } unlisted)
        {
            _parts.PartOf(unlisted);
        }

        Nesting.BreakCycles([.. Unused(), .. Parts], source.Context.Limits);
        Roots = [.. Unused().Where(part => !part.IsEmpty && !IsSecondNameOfShape(part))];
    }

    public IReadOnlyList<Part> Parts => _parts.All;

    /// <summary>The parts that have something in them and are nobody's child.</summary>
    public IReadOnlyList<Part> Roots { get; }

    public Part? FindProduct(Instance definition) => _parts.FindProduct(definition);

    /// <summary>Whether some part has an item as its geometry.</summary>
    public bool Holds(Instance item) => _parts.Holds(item);

    private static bool IsShape(Representation representation) =>
        !representation.Source.Is("DRAUGHTING_MODEL") && Array.Exists(representation.Source.Types, ItemKinds.IsShapeRepresentation);

    /// <summary>Those between shapes. Others lead to construction geometry, to annotation or to views.</summary>
    private List<Relationship> ReadRelationships()
    {
        string[] types =
            ["SHAPE_REPRESENTATION_RELATIONSHIP", "REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION", "REPRESENTATION_RELATIONSHIP"];
        List<Relationship> all = [];
        _source.ForEach(_source.Instances.Of(types), instance => all.Add(Relationship.Read(instance, _source)));
        return all.FindAll(relationship => IsShape(relationship.First) && IsShape(relationship.Second));
    }

    /// <summary>The relationships that put two representations in one space. One that a mapped item places in the other is not.</summary>
    private List<Relationship> Joins(List<Relationship> relationships)
    {
        List<Relationship> joins = relationships.FindAll(relationship => relationship.Transformation is null);
        HashSet<(Instance Holder, Instance Mapped)> mappings = [];
        foreach (Representation holder in _source.Shapes)
        {
            foreach (Instance map in holder.MappedItems.SelectMany(item => item.References()).Where(map => map.Is("REPRESENTATION_MAP")))
            {
                mappings.UnionWith(map.References().Select(mapped => (holder.Source, mapped)));
            }
        }

        return joins.FindAll(join =>
            !mappings.Contains((join.First.Source, join.Second.Source)) && !mappings.Contains((join.Second.Source, join.First.Source)));
    }

    /// <summary>A representation that is mapped may become a further part, so the list grows meanwhile.</summary>
    private void ReadMappedItems()
    {
        for (; _mapped < Parts.Count; _mapped++)
        {
            _source.Context.Meter.Cancellation.ThrowIfCancellationRequested();
            _usages.ReadMappedItems(Parts[_mapped]);
        }
    }

    /// <summary>Makes parts of representations that no product reaches. What an assembly has placed, they do not place again.</summary>
    private void AddStrayRepresentations(List<Representation> representations)
    {
        HashSet<Part> placed = Children();
        HashSet<Instance> held = [.. Parts.SelectMany(part => part.Items, (_, item) => item.Source)];
        int first = Parts.Count;
        representations.ForEach(representation => _parts.PartOf(representation));
        ReadMappedItems();
        foreach (Part part in Parts.Skip(first))
        {
            part.Usages.RemoveAll(usage => placed.Contains(usage.Child));
            part.Items.RemoveAll(item => !held.Add(item.Source));
        }
    }

    private HashSet<Part> Children() =>
        [.. Parts.SelectMany(part => part.Usages).Where(usage => !usage.ClosesCycle).Select(usage => usage.Child)];

    private List<Part> Unused()
    {
        HashSet<Part> children = Children();
        return _parts.All.FindAll(part => !children.Contains(part));
    }

    /// <summary>A second definition of a product, such as that for manufacturing, may have the very shape of the first.</summary>
    private bool IsSecondNameOfShape(Part part) =>
        part.Representations.Count > 0
        && part.Representations.TrueForAll(representation => _parts.FindOwner(representation) != part)
        && part.Usages.TrueForAll(usage => usage.Source.Is("MAPPED_ITEM"));
}
