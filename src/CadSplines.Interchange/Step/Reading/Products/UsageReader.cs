namespace CadSplines.Interchange.Step;

/// <summary>Finds what each part places, whether the file says so by occurrences, relationships, mapped items or several.</summary>
internal sealed class UsageReader(StepSource source, PartTable parts)
{
    /// <summary>What Pro/ENGINEER and Creo call every occurrence.</summary>
    private const string StockName = "Next assembly relationship";

    private readonly Dictionary<Instance, (Part Parent, Usage Usage)> _occurrences = [];

    /// <summary>The relationships and mapped items that have placed an occurrence, and must not place its part again.</summary>
    private readonly HashSet<Instance> _spent = [];

    private readonly Dictionary<(Part Parent, Part Child), Queue<Usage>> _unplaced = [];
    private readonly Dictionary<(Part Parent, Part Child, Transform3 Placement), Usage> _placed = [];

    /// <summary>Reads the occurrences, which say which product is the parent, and the placements that name them.</summary>
    public void ReadOccurrences()
    {
        string[] types = ["NEXT_ASSEMBLY_USAGE_OCCURRENCE", "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE", "ASSEMBLY_COMPONENT_USAGE"];
        source.ForEach(source.Instances.Of(types).Where(usage => !usage.Is("SPECIFIED_HIGHER_USAGE_OCCURRENCE")), ReadOccurrence);
        source.ForEach(source.Instances["CONTEXT_DEPENDENT_SHAPE_REPRESENTATION"], PlaceByRelationship);
        foreach (Property shape in source.Properties.Where(property => property.IsShape && _occurrences.ContainsKey(property.Owner)))
        {
            source.Try(shape.Source, _ => PlaceByOwnShape(shape));
        }

        foreach ((Part parent, Usage usage) in _occurrences.Values)
        {
            if (usage.Placement is { } placement)
            {
                _placed[(parent, usage.Child, placement)] = usage;
            }
            else if (usage.IsUnplaced)
            {
                UnplacedOf(parent, usage.Child).Enqueue(usage);
            }
        }
    }

    /// <summary>Adds what the mapped items in a part's representations place.</summary>
    public void ReadMappedItems(Part parent)
    {
        foreach (Representation holder in parent.Representations)
        {
            foreach (Instance item in holder.MappedItems.Distinct().Where(item => !_spent.Contains(item)))
            {
                try
                {
                    MappedItem mapped = MappedItem.Read(item, source);
                    Usage usage = new(item, parts.PartOf(mapped.Mapped)) { Name = mapped.Name };
                    usage.PlaceBy(item, () => mapped.Placement(holder, source.Units));
                    Add(parent, usage);
                }
                catch (BrokenInstanceException broken)
                {
                    parent.Usages.Add(new Usage(item, new Part(item, name: null)) { Fault = broken });
                }
            }
        }
    }

    /// <summary>Adds what a relationship with a transformation places, if no occurrence has named it.</summary>
    public void Read(Relationship relationship)
    {
        if (_spent.Contains(relationship.Source))
        {
            return;
        }

        Part first = parts.PartOf(relationship.First), second = parts.PartOf(relationship.Second);
        if (first == second)
        {
            return;
        }

        // A product places its own geometry, whichever the writer names first.
        bool isGeometryOfFirst = first.IsProduct && !second.IsProduct && second.Items.Count > 0;
        bool isParentFirst = isGeometryOfFirst || _unplaced.ContainsKey((first, second));
        Usage usage = new(relationship.Source, isParentFirst ? second : first);
        usage.PlaceBy(relationship.Source, () => relationship.Placement(isParentFirst, source.Units));
        Add(isParentFirst ? first : second, usage);
    }

    private void ReadOccurrence(Instance occurrence)
    {
        Parameters attributes = occurrence.Read("PRODUCT_DEFINITION_RELATIONSHIP", "ASSEMBLY_COMPONENT_USAGE").Skip();
        string? name = attributes.Name(), description = attributes.Name();
        Part parent = parts.ProductOf(attributes.Reference());
        Usage usage;
        try
        {
            Part child = parts.ProductOf(attributes.Reference());
            usage = new(occurrence, child) { Name = (name == StockName ? null : name) ?? attributes.Name() ?? description };
        }
        catch (BrokenInstanceException broken)
        {
            usage = new(occurrence, new Part(occurrence, name: null)) { Fault = broken };
        }

        parent.Usages.Add(usage);
        _occurrences.Add(occurrence, (parent, usage));
    }

    private void PlaceByRelationship(Instance dependentShape)
    {
        Parameters attributes = dependentShape.Read();
        Instance placer = attributes.Reference();
        if (!_occurrences.TryGetValue(Property.OwnerOfShape(attributes.Reference()), out (Part Parent, Usage Usage) found))
        {
            return;
        }

        // A part with several representations may have a relationship for each, and they place it once.
        (Part parent, Usage usage) = found;
        _spent.Add(placer);
        usage.Aliases.Add(dependentShape);
        if (usage.IsUnplaced)
        {
            usage.PlaceBy(placer, () =>
            {
                Relationship relationship = Relationship.Read(placer, source);
                Part? first = parts.FindOwner(relationship.First), second = parts.FindOwner(relationship.Second);
                bool isInOrder = first == usage.Child || second == parent;
                bool isParentFirst = !isInOrder && (first == parent || second == usage.Child);
                AdoptIfEmpty(usage.Child, isParentFirst ? relationship.Second : relationship.First);
                return relationship.Placement(isParentFirst, source.Units);
            });
        }
    }

    /// <summary>A child that is tied to no shape has the one that its placement names.</summary>
    private void AdoptIfEmpty(Part child, Representation shape)
    {
        if (child.Representations.Count == 0 && parts.FindOwner(shape) is null)
        {
            parts.Adopt(child, shape);
        }
    }

    /// <summary>An occurrence may have a shape of its own, which holds its mapped item or only serves as the context of a style.</summary>
    private void PlaceByOwnShape(Property shape)
    {
        Usage usage = _occurrences[shape.Owner].Usage;
        Representation holder = source.RepresentationOf(shape.Representation);
        if (parts.FindOwner(holder) is not null)
        {
            return;
        }

        usage.Aliases.Add(holder.Source);
        if (holder.MappedItems is [Instance item] && usage.IsUnplaced)
        {
            _spent.Add(item);
            usage.PlaceBy(item, () => MappedItem.Read(item, source).Placement(holder, source.Units));
        }
    }

    /// <summary>Adds a usage that names no occurrence, unless it repeats the placement of one or gives that of one without.</summary>
    private void Add(Part parent, Usage usage)
    {
        if (usage.Placement is { } placement && _placed.TryGetValue((parent, usage.Child, placement), out Usage? repeated))
        {
            repeated.Aliases.Add(usage.Source);
        }
        else if (_unplaced.TryGetValue((parent, usage.Child), out Queue<Usage>? waiting) && waiting.Count > 0)
        {
            waiting.Dequeue().PlaceBy(usage.Source, () => usage.Placement ?? throw usage.Fault!);
        }
        else
        {
            parent.Usages.Add(usage);
        }
    }

    private Queue<Usage> UnplacedOf(Part parent, Part child)
    {
        if (!_unplaced.TryGetValue((parent, child), out Queue<Usage>? waiting))
        {
            waiting = new Queue<Usage>();
            _unplaced.Add((parent, child), waiting);
        }

        return waiting;
    }
}
