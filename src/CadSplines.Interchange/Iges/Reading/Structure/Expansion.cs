namespace CadSplines.Interchange.Iges;

/// <summary>Works out what reading would come to before any is done: a part is read again for each entity that points to it.</summary>
internal sealed class Expansion(IgesFile file, Hierarchy hierarchy, ReadLimits limits)
{
    /// <summary>A curve's control point has three coordinates, a weight and a knot.</summary>
    public const int FieldsPerPoint = 5;

    private readonly Dictionary<DirectoryEntry, ResourceCount> _loads = [];
    private readonly HashSet<DirectoryEntry> _path = [], _cyclic = [];

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public void Check()
    {
        ResourceCount total = default;
        foreach (DirectoryEntry root in hierarchy.Roots.Where(root => hierarchy.PartsOf(root).Count > 0))
        {
            if (EntityKinds.RoleOf(root) == EntityRole.Geometry && hierarchy.FaultOf(root) is null)
            {
                limits.CheckTotal(total += LoadOf(root), EntityKinds.OriginOf(root));
            }
        }
    }

    /// <summary>Whether an instance closes a cycle of subfigures. Without those, none is left.</summary>
    public bool ClosesCycle(DirectoryEntry instance) => _cyclic.Contains(instance);

    private ResourceCount LoadOf(DirectoryEntry entry)
    {
        // The lists of a solid are parsed once.
        if (_loads.TryGetValue(entry, out ResourceCount load) || entry.Type is EntityType.VertexList or EntityType.EdgeList)
        {
            return load;
        }

        // A level of subfigures takes two entities, and parts may nest below the last.
        if (_path.Count > 3 * limits.MaxNesting)
        {
            throw limits.TooDeep(EntityKinds.OriginOf(entry));
        }

        _path.Add(entry);
        bool isInstance = InstanceReaders.For(entry) is not null;
        bool isList = isInstance || entry.Type is EntityType.Composite or EntityType.SubfigureDefinition || EntityKinds.IsGroup(entry);
        (int fields, double copies) = SizeOf(entry);
        load = new(isInstance ? 1 : 0, fields / FieldsPerPoint);
        foreach (DirectoryEntry part in hierarchy.PartsOf(entry))
        {
            if (_path.Contains(part))
            {
                _cyclic.Add(isInstance ? entry : part);
                continue;
            }

            ResourceCount own = copies * LoadOf(part).AtLeastOne();
            load = isList ? load + own : (load + own) with { Entities = Math.Max(load.Entities, own.Entities) };
        }

        _path.Remove(entry);
        return _loads[entry] = load.AtLeastOne();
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
