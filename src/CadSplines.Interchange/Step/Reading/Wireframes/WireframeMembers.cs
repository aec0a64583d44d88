namespace CadSplines.Interchange.Step;

/// <summary>Lists what geometric sets and wireframe models hold, through any wires, loops and replicas.</summary>
internal sealed class WireframeMembers(ItemContext context)
{
    /// <summary>The types that only hold others: those that they name after their own name.</summary>
    private static readonly HashSet<string> _collections =
    [
        "GEOMETRIC_SET", "GEOMETRIC_CURVE_SET", "GEOMETRIC_SET_REPLICA", "EDGE_BASED_WIREFRAME_MODEL", "SHELL_BASED_WIREFRAME_MODEL",
        "CONNECTED_EDGE_SET", "WIRE_SHELL", "VERTEX_SHELL", "PATH", "OPEN_PATH", "ORIENTED_PATH", "EDGE_LOOP", "VERTEX_LOOP",
        "ORIENTED_EDGE",
    ];

    private readonly List<(ItemPiece Piece, Transform3 Map)> _members = [];

    /// <summary>An edge that two loops share is one curve.</summary>
    private readonly HashSet<(Instance Member, Transform3 Map)> _listed = [];

    public static bool IsCollection(Instance item) =>
        item.IsComplex ? Array.Exists(item.Types, _collections.Contains) : _collections.Contains(item.Type);

    /// <summary>An empty piece for each member, with the map of the replicas round it. That of a broken collection is lost.</summary>
    public static List<(ItemPiece Piece, Transform3 Map)> Of(Instance item, ItemContext context)
    {
        WireframeMembers walk = new(context);
        walk.Add(item, holders: [], Transform3.Identity);
        return walk._members;
    }

    private void Add(Instance item, Instance[] holders, Transform3 map)
    {
        context.Cancellation.ThrowIfCancellationRequested();
        bool isCycle = Array.IndexOf(holders, item) >= 0;
        if (ItemKinds.IsFrame(item) || !(_listed.Add((item, map)) || isCycle))
        {
            return;
        }

        if (holders.Length > context.Limits.MaxNesting || _listed.Count > context.Limits.MaxEntities)
        {
            throw holders.Length > context.Limits.MaxNesting ? context.Limits.TooDeep(holders[^1]) : context.Limits.TooManyEntities(item);
        }

        ItemPiece piece = new(item) { Holders = holders };
        if (isCycle)
        {
            piece.Break(DiagnosticCodes.Reference, "It holds itself, through a cycle of references.");
        }

        if (isCycle || !IsCollection(item) || !piece.Try(() => AddMembersOf(item, [item, .. holders], map)))
        {
            _members.Add((piece, map));
        }
    }

    private void AddMembersOf(Instance collection, Instance[] holders, Transform3 map)
    {
        if (collection.Is("GEOMETRIC_SET_REPLICA"))
        {
            // Its own list of elements is derived.
            Parameters parameters = collection.Read("REPRESENTATION_ITEM", "GEOMETRIC_SET", "GEOMETRIC_SET_REPLICA").Skip(2);
            Instance parent = parameters.Reference();
            Add(parent, holders, map * Placements.Map(parameters.Reference(), context.Units));
            return;
        }

        foreach (Instance member in collection.References())
        {
            Add(member, holders, map);
        }
    }
}
