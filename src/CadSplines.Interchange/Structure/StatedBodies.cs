namespace CadSplines.Interchange;

/// <summary>Gives a model the solids and shells that its file states. Each is joined once, however often it is placed.</summary>
/// <param name="context">The model that is being read.</param>
/// <param name="nameOfEdge">What the file calls an edge of some identity.</param>
internal sealed class StatedBodies(ReadContext context, Func<long, string> nameOfEdge)
{
    /// <summary>Enough to find the hole that a lost face leaves.</summary>
    private const int MostEdgesNamed = 4;

    private readonly List<BodyPlacement> _placements = [];

    public void Add(BodyPlacement placement) => _placements.Add(placement);

    /// <summary>Makes the bodies, once all their faces are among the entities.</summary>
    public void Finish()
    {
        CancellationToken cancellation = context.Meter.Cancellation;
        IGrouping<BodyDefinition, BodyPlacement>[] copies = [.. _placements.GroupBy(placement => placement.Definition)];
        Dictionary<BodyDefinition, JoinedBody> joined = AllCores
            .Map(copies.Length, i => JoinedBody.Of(copies[i].Key, cancellation), cancellation: cancellation)
            .ToDictionary(body => body.Definition);
        HashSet<BodyDefinition> placedOnce = [.. copies.Where(group => group.Count() == 1).Select(group => group.Key)];
        Shell[][] placed = AllCores.Map(_placements.Count, i => Place(_placements[i]), cancellation: cancellation);
        for (int i = 0; i < placed.Length; i++)
        {
            AddBodies(_placements[i], joined[_placements[i].Definition], placed[i]);
        }

        Shell[] Place(BodyPlacement copy) => joined[copy.Definition].Place(copy, context.Entities, placedOnce.Contains(copy.Definition));
    }

    private void AddBodies(BodyPlacement placement, JoinedBody joined, Shell[] shells)
    {
        (BodyDefinition definition, _, IReadOnlyList<int> indices, string? name, EntityOrigin origin) = placement;
        if (joined.Refusal is { } reason)
        {
            Warn($"Its faces cannot be joined, and are left loose. {reason}", origin);
            return;
        }

        // Voids whose outer shell is lost are no solid.
        if (definition.IsSolid && definition.Shells[0].Count > 0 && Array.TrueForAll(shells, shell => shell.IsClosed))
        {
            context.Bodies.Add(new SolidBody(new Solid(shells[0], shells.Skip(1)), indices) { Name = name, Origin = origin });
            return;
        }

        int first = 0;
        for (int i = 0; i < shells.Length; i++)
        {
            Shell shell = shells[i];
            bool shouldBeClosed = definition.IsStatedClosed && !shell.IsClosed;
            IEnumerable<int> own = Enumerable.Range(first, shell.Geometries.Length).Select(face => indices[face]);
            context.Bodies.Add(new SheetBody(shell, own) { Name = name, Origin = origin, IsStatedClosed = shouldBeClosed });
            first += shell.Geometries.Length;
            if (shouldBeClosed)
            {
                Warn(FreeEdgesText(shell, joined.Shells[i].FreeEdges), origin);
            }
        }
    }

    private string FreeEdgesText(Shell shell, IReadOnlyList<long?> identities)
    {
        IEnumerable<string> named = shell.Edges.Where(edge => edge.IsFree).Take(MostEdgesNamed).Select((edge, i) =>
            $"{(identities[i] is long identity ? nameOfEdge(identity) : "a side on no stated edge")} from {Rounded(edge.Start.Point)}");
        string count = identities.Count == 1 ? "1 free edge" : Invariant($"{identities.Count} free edges");
        string more = identities.Count > MostEdgesNamed ? Invariant($"; and {identities.Count - MostEdgesNamed} more") : "";
        return $"It is stated as closed, but is read as an open shell with {count}: {string.Join("; ", named)}{more}.";

        static string Rounded(Point3 point) => Invariant($"({point.X:G6}, {point.Y:G6}, {point.Z:G6})");
    }

    private void Warn(string message, EntityOrigin origin) => context.Log.Note(Severity.Warning, DiagnosticCodes.Topology, message, origin);
}
