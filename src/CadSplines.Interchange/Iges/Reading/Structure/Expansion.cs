namespace CadSplines.Interchange.Iges;

/// <summary>
/// Works out what a file expands to before anything is read. A part is read again for each entity that points to it, so a small file
/// can stand for an enormous model.
/// </summary>
internal sealed class Expansion(IgesFile file, Hierarchy hierarchy, ReadLimits limits)
{
    /// <summary>A curve's control point has three coordinates, a weight and a knot.</summary>
    public const int FieldsPerPoint = 5;

    /// <summary>A level of subfigures takes an instance and a definition, and parts may nest to the limit again below the last.</summary>
    private const int EntitiesPerLevel = 3;

    private readonly Dictionary<DirectoryEntry, ResourceCount> _counts = [];
    private readonly HashSet<DirectoryEntry> _path = [];
    private readonly HashSet<DirectoryEntry> _closeCycles = [];

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public void Check()
    {
        ResourceCount total = default;
        foreach (DirectoryEntry root in hierarchy.Roots.Where(root => hierarchy.PartsOf(root).Count > 0))
        {
            if (EntityKinds.RoleOf(root) == EntityRole.Geometry && hierarchy.FaultOf(root) is null)
            {
                total += CountOf(root);
                limits.CheckTotal(total, EntityKinds.OriginOf(root));
            }
        }
    }

    /// <summary>Whether <see cref="Check"/> found that an instance closes a cycle of subfigures. Without those, none is left.</summary>
    public bool ClosesCycle(DirectoryEntry instance) => _closeCycles.Contains(instance);

    private ResourceCount CountOf(DirectoryEntry entry)
    {
        // The lists of a solid are parsed once, however many loops point to them.
        if (entry.Type is EntityType.VertexList or EntityType.EdgeList)
        {
            return default;
        }

        if (!_counts.TryGetValue(entry, out ResourceCount count))
        {
            if (_path.Count > EntitiesPerLevel * limits.MaxNesting)
            {
                throw limits.TooDeep(EntityKinds.OriginOf(entry));
            }

            _path.Add(entry);
            count = CountWithParts(entry).AtLeastOne();
            _path.Remove(entry);
            _counts.Add(entry, count);
        }

        return count;
    }

    private ResourceCount CountWithParts(DirectoryEntry entry)
    {
        // Each part of a collection may become an entity of the model. The parts of anything else, such as a face, make one together.
        bool isInstance = InstanceReaders.For(entry) is not null;
        bool isCollection = isInstance
            || entry.Type is EntityType.Composite or EntityType.SubfigureDefinition
            || EntityKinds.IsGroup(entry);
        (int fields, double copies) = SizeOf(entry);
        ResourceCount count = new(isInstance ? 1 : 0, fields / FieldsPerPoint);
        foreach (DirectoryEntry part in hierarchy.PartsOf(entry))
        {
            if (_path.Contains(part))
            {
                _closeCycles.Add(isInstance ? entry : part);
                continue;
            }

            ResourceCount ofPart = copies * CountOf(part).AtLeastOne();
            ResourceCount sum = count + ofPart;
            count = isCollection ? sum : sum with { Entities = Math.Max(count.Entities, ofPart.Entities) };
        }

        return count;
    }

    private (int Fields, double Copies) SizeOf(DirectoryEntry entry)
    {
        try
        {
            IgesRecord record = file.RecordOf(entry);
            bool isArray = entry.Type is EntityType.RectangularArray or EntityType.CircularArray;
            return (record.Count, isArray ? Math.Max(1, ArrayReader.PositionsOf(entry, record)) : 1);
        }
        catch (BrokenEntityException)
        {
            // Reading it will name the fault.
            return (0, 1);
        }
    }
}
