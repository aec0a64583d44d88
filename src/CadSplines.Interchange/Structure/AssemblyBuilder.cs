namespace CadSplines.Interchange;

/// <summary>Builds a model's tree while a reader of any format expands it. An entity goes to the innermost open occurrence.</summary>
internal sealed class AssemblyBuilder(ReadContext context)
{
    /// <summary>An occurrence takes a third of the memory of a line. At this share of the limit on entities, that adds 4%.</summary>
    private const int EntitiesPerOccurrence = 8;

    /// <summary>So many cost two megabytes, and are kept however low that limit is.</summary>
    private const int LeastLimit = 10_000;

    private readonly int _limit = Math.Max(LeastLimit, context.Limits.MaxEntities / EntitiesPerOccurrence);
    private readonly Dictionary<object, PartDefinition> _parts = [];

    // The contents of all open occurrences, the outermost first, and where those of each begin.
    private readonly List<int> _entities = [];
    private readonly List<PartOccurrence> _children = [];
    private readonly Stack<(int FirstEntity, int FirstChild)> _open = [];

    /// <summary>The number of the model's entities that have been seen.</summary>
    private int _seen;

    private int _occurrences;

    /// <summary>The part for a reader's definition. It is named by the first call.</summary>
    public PartDefinition PartOf(object definition, string? name)
    {
        if (!_parts.TryGetValue(definition, out PartDefinition? part))
        {
            part = new PartDefinition(string.IsNullOrWhiteSpace(name) ? null : name);
            _parts.Add(definition, part);
        }

        return part;
    }

    /// <summary>Begins an occurrence, within the one that is open.</summary>
    public void Open()
    {
        TakeNewEntities();
        _open.Push((_entities.Count, _children.Count));
    }

    /// <summary>Ends the innermost occurrence. False if it is dropped: it is empty, or it or its placement is beyond a limit.</summary>
    public bool Close(PartDefinition part, string? name, Transform3 placement)
    {
        TakeNewEntities();
        (int firstEntity, int firstChild) = _open.Pop();
        int[] entities = TakeFrom(_entities, firstEntity);
        PartOccurrence[] children = TakeFrom(_children, firstChild);
        if (entities.Length + children.Length == 0 || !PlacedEntities.IsInReach(placement) || !TryCount())
        {
            return false;
        }

        (_open.Count > 0 ? _children : context.Assembly).Add(new PartOccurrence(part, name, placement, entities, children));
        return true;
    }

    private static T[] TakeFrom<T>(List<T> list, int first)
    {
        T[] taken = first == list.Count ? [] : new T[list.Count - first];
        list.CopyTo(first, taken, 0, taken.Length);
        list.RemoveRange(first, taken.Length);
        return taken;
    }

    /// <summary>Past the limit the whole tree goes, since a part of it would mislead.</summary>
    private bool TryCount()
    {
        if (_occurrences++ == _limit)
        {
            context.Assembly.Clear();
            string message = Invariant($"The tree of parts has more than {_limit} occurrences, so only their entities are kept; ")
                + "raise that with --limit entities=N (ReadLimits.MaxEntities).";
            context.Log.Note(Severity.Info, DiagnosticCodes.Limit, message);
        }

        return _occurrences <= _limit;
    }

    private void TakeNewEntities()
    {
        for (int index = _seen; index < context.EntityCount && _open.Count > 0; index++)
        {
            _entities.Add(index);
        }

        _seen = context.EntityCount;
    }
}
