namespace CadSplines.Interchange.Iges;

/// <summary>Tells independent entities from parts. Status flags are often wrong, so a part is what another entity points to.</summary>
internal sealed class Hierarchy
{
    private readonly Dictionary<DirectoryEntry, List<DirectoryEntry>> _parts = [];
    private readonly Dictionary<DirectoryEntry, (string Code, string Message)> _faults = [];

    public Hierarchy(IgesFile file)
    {
        List<DirectoryEntry> entries = [.. file.Entries.Where(entry => EntityKinds.RoleOf(entry) != EntityRole.Attribute)];
        entries.ForEach(entry => FindParts(file, entry, PartPointers.For(entry)));
        FindPlacedGroups(file);

        HashSet<DirectoryEntry> owned = [.. _parts.Values.SelectMany(parts => parts)], reached = [];
        List<DirectoryEntry> roots = [.. entries.Where(entry => !owned.Contains(entry))];
        roots.ForEach(root => Reach(root, reached));

        // Whatever no root leads to hangs from a cycle, and would otherwise vanish without a word.
        foreach (DirectoryEntry entry in entries.Where(entry => _parts.ContainsKey(entry) && !reached.Contains(entry)))
        {
            _faults[entry] = (DiagnosticCodes.Reference, "It belongs to entities that are parts of one another, in a cycle.");
            roots.Add(entry);
            Reach(entry, reached);
        }

        Roots = [.. roots.OrderBy(entry => entry.Number)];
    }

    /// <summary>The entities that are no part and no attribute of another, in the file's order.</summary>
    public IReadOnlyList<DirectoryEntry> Roots { get; }

    /// <summary>Whether some pointers to parts could not be read, so that a root which claims a parent may well have one.</summary>
    public bool HasUnreadableParents { get; private set; }

    /// <summary>What was found wrong with an entity's directory entry or its list of parts.</summary>
    public (string Code, string Message)? FaultOf(DirectoryEntry entry) => _faults.TryGetValue(entry, out var fault) ? fault : null;

    /// <summary>The entities that one points to, each as often as it does.</summary>
    public IReadOnlyList<DirectoryEntry> PartsOf(DirectoryEntry entry) =>
        _parts.TryGetValue(entry, out List<DirectoryEntry>? parts) ? parts : Array.Empty<DirectoryEntry>();

    /// <summary>Some entities that are placed, and then the members of their groups that are not yet among them.</summary>
    public IReadOnlyList<DirectoryEntry> WithGrouped(DirectoryEntry[] members)
    {
        if (!Array.Exists(members, EntityKinds.IsGroup))
        {
            return members;
        }

        List<DirectoryEntry> all = [.. members];
        HashSet<DirectoryEntry> seen = [.. members];
        for (int i = 0; i < all.Count; i++)
        {
            all.AddRange(EntityKinds.IsGroup(all[i]) ? PartsOf(all[i]).Where(seen.Add) : []);
        }

        return all;
    }

    /// <summary>The members of a group stand alone, unless the group is in a subfigure or an array: then they go where it goes.</summary>
    private void FindPlacedGroups(IgesFile file)
    {
        Stack<DirectoryEntry> pending = new(_parts
            .Where(owner => owner.Key.Type == EntityType.SubfigureDefinition || InstanceReaders.For(owner.Key) is not null)
            .SelectMany(owner => owner.Value));
        while (pending.Count > 0)
        {
            if (pending.Pop() is var group && EntityKinds.IsGroup(group) && !_parts.ContainsKey(group))
            {
                FindParts(file, group, PartPointers.Members);
                _parts[group].ForEach(pending.Push);
            }
        }
    }

    private void FindParts(IgesFile file, DirectoryEntry entry, Func<IgesRecord, IEnumerable<int>>? pointers)
    {
        if (pointers is null)
        {
            if (entry.Fault is not null)
            {
                _faults[entry] = (DiagnosticCodes.Syntax, entry.Fault);
            }

            return;
        }

        // A dimension or a hatch may point to the model's own curves, which remain the model's.
        bool annotates = EntityKinds.RoleOf(entry) == EntityRole.Annotation;
        List<DirectoryEntry> parts = _parts[entry] = [];
        try
        {
            IgesRecord record = file.RecordOf(entry);
            foreach (int index in pointers(record))
            {
                if (file.Find(record.Integer(index)) is { } part && (!annotates || part.ClaimsParent || !IsModelGeometry(part)))
                {
                    parts.Add(part);
                }
            }
        }
        catch (BrokenEntityException broken)
        {
            _faults[entry] = broken.Faults[0];
            HasUnreadableParents = true;
        }
    }

    private static bool IsModelGeometry(DirectoryEntry entry) =>
        entry.Use == EntityUse.Geometry && EntityKinds.RoleOf(entry) == EntityRole.Geometry;

    private void Reach(DirectoryEntry root, HashSet<DirectoryEntry> reached)
    {
        Stack<DirectoryEntry> pending = new([root]);
        while (pending.Count > 0)
        {
            DirectoryEntry entry = pending.Pop();
            if (_parts.TryGetValue(entry, out List<DirectoryEntry>? parts) && reached.Add(entry))
            {
                parts.ForEach(pending.Push);
            }
        }
    }
}
