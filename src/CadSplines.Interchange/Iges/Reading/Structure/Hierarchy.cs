namespace CadSplines.Interchange.Iges;

/// <summary>Tells independent entities from parts. Status flags are often wrong, so a part is what another entity points to.</summary>
internal sealed class Hierarchy
{
    private readonly Dictionary<DirectoryEntry, List<DirectoryEntry>> _parts = [];
    private readonly Dictionary<DirectoryEntry, Fault> _faults = [];

    public Hierarchy(IgesFile file)
    {
        List<DirectoryEntry> entries = [.. file.Entries.Where(entry => EntityKinds.RoleOf(entry) != EntityRole.Attribute)];
        foreach (DirectoryEntry entry in entries)
        {
            if (PartPointers.For(entry) is { } pointers)
            {
                FindParts(file, entry, pointers);
            }
            else if (entry.Fault is not null)
            {
                _faults[entry] = new Fault(DiagnosticCodes.Syntax, entry.Fault);
            }
        }

        FindPlacedGroups(file);
        Roots = FindRoots(entries);
    }

    /// <summary>The entities that are no part and no attribute of another, in the file's order.</summary>
    public IReadOnlyList<DirectoryEntry> Roots { get; }

    /// <summary>Whether some pointers to parts could not be read, so that a root which is flagged dependent may well be so.</summary>
    public bool HasUnreadableParents { get; private set; }

    /// <summary>What was found wrong with an entity's directory entry or its list of parts.</summary>
    public Fault? FaultOf(DirectoryEntry entry) => _faults.TryGetValue(entry, out Fault? fault) ? fault : null;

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
            if (EntityKinds.IsGroup(all[i]))
            {
                all.AddRange(PartsOf(all[i]).Where(seen.Add));
            }
        }

        return all;
    }

    private static bool IsModelGeometry(DirectoryEntry entry) =>
        !entry.IsFlaggedDependent && entry.Use == EntityUse.Geometry && EntityKinds.RoleOf(entry) == EntityRole.Geometry;

    private DirectoryEntry[] FindRoots(List<DirectoryEntry> entries)
    {
        HashSet<DirectoryEntry> owned = [.. _parts.Values.SelectMany(parts => parts)];
        List<DirectoryEntry> roots = [.. entries.Where(entry => !owned.Contains(entry))];
        HashSet<DirectoryEntry> reached = [];
        roots.ForEach(root => Reach(root, reached));

        // Whatever no root leads to hangs from a cycle, and would otherwise vanish without a word.
        foreach (DirectoryEntry entry in entries.Where(entry => _parts.ContainsKey(entry) && !reached.Contains(entry)))
        {
            _faults[entry] = new Fault(DiagnosticCodes.Reference, "It belongs to entities that are parts of one another, in a cycle.");
            roots.Add(entry);
            Reach(entry, reached);
        }

        return [.. roots.OrderBy(entry => entry.Number)];
    }

    /// <summary>The members of a group stand alone, unless the group is in a subfigure or an array: then they go where it goes.</summary>
    private void FindPlacedGroups(IgesFile file)
    {
        Stack<DirectoryEntry> pending = new(_parts.Keys
            .Where(owner => owner.Type == EntityType.SubfigureDefinition || InstanceReaders.For(owner) is not null)
            .SelectMany(PartsOf));
        while (pending.Count > 0)
        {
            DirectoryEntry placed = pending.Pop();
            if (EntityKinds.IsGroup(placed) && !_parts.ContainsKey(placed))
            {
                FindParts(file, placed, PartPointers.Members);
                _parts[placed].ForEach(pending.Push);
            }
        }
    }

    private void FindParts(IgesFile file, DirectoryEntry entry, Func<IgesRecord, IEnumerable<int>> pointers)
    {
        // A dimension or a hatch may point to the model's own curves, which remain the model's.
        bool annotates = EntityKinds.RoleOf(entry) == EntityRole.Annotation;
        List<DirectoryEntry> parts = [];
        _parts.Add(entry, parts);
        try
        {
            IgesRecord record = file.RecordOf(entry);
            foreach (int index in pointers(record))
            {
                if (file.Find(record.Integer(index)) is { } part && !(annotates && IsModelGeometry(part)))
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

    /// <summary>Marks every entity that has parts and to which a root leads.</summary>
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
