namespace CadSplines.Interchange.Iges;

/// <summary>The edge lists (504) and vertex lists (502) of a file. Each is parsed once, however many faces share it.</summary>
internal sealed class EdgeLists
{
    /// <summary>An edge's identity has its list's number above its index.</summary>
    private const int IndexBits = 32;

    private readonly ListCache<ListedEdge> _edges = new(EntityType.EdgeList, fieldsEach: 5, parameters =>
        new ListedEdge(parameters.Part(), ListItem.Read(parameters), ListItem.Read(parameters)));

    private readonly ListCache<Point3> _vertices = new(EntityType.VertexList, fieldsEach: 3, parameters => parameters.FinitePoint());

    /// <summary>The edge of some identity, for a message.</summary>
    public static string NameOf(long edge) => Invariant($"edge {(int)edge} of D{edge >> IndexBits}");

    /// <summary>A use of an edge, and its 3D curve in pieces from its first vertex to its second. Indices start at 1.</summary>
    /// <returns>No use and no pieces if the edge has no length.</returns>
    public (StatedCoedge? Use, NurbsCurve[] Pieces) EdgeOf(DirectoryEntry list, int index, EntityReader reader)
    {
        ListedEdge edge = _edges.Get(new ListItem(list, index), reader);
        Transform3 map = reader.Matrices.Of(list);
        NurbsCurve curve = reader.Join(reader.ReadCurve(edge.Curve)).Transform(map);
        Point3 start = map.Apply(VertexOf(edge.Start.List, edge.Start.Index, reader));
        Point3 end = map.Apply(VertexOf(edge.End.List, edge.End.Index, reader));
        NurbsCurve[] pieces = CurveTrimming.Between(curve, start, end, reader.Resolution);
        if (pieces.Length == 0)
        {
            return (null, pieces);
        }

        long identity = ((long)list.Number << IndexBits) + index;
        return (new StatedCoedge(identity, CurveJoin.Of(pieces, double.MaxValue), start, end, IsReversed: false), pieces);
    }

    public Point3 VertexOf(DirectoryEntry list, int index, EntityReader reader) =>
        reader.Matrices.Of(list).Apply(_vertices.Get(new ListItem(list, index), reader));

    private readonly record struct ListItem(DirectoryEntry List, int Index)
    {
        public static ListItem Read(Parameters parameters) => new(parameters.Part(), parameters.Integer());
    }

    private sealed record ListedEdge(DirectoryEntry Curve, ListItem Start, ListItem End);

    /// <summary>The lists of one type that have been parsed.</summary>
    private sealed class ListCache<T>(int type, int fieldsEach, Func<Parameters, T> readItem)
    {
        private readonly Dictionary<DirectoryEntry, T[]> _lists = [];

        public T Get(ListItem item, EntityReader reader)
        {
            (DirectoryEntry list, int index) = item;
            if (!_lists.TryGetValue(list, out T[]? items))
            {
                Parameters parameters = list.Type == type ? reader.ParametersOf(list) : throw list.IsNo(Invariant($"list of type {type}"));
                items = [.. Enumerable.Range(0, parameters.Count("items", fieldsEach)).Select(_ => readItem(parameters))];
                _lists.Add(list, items);
            }

            if (index < 1 || index > items.Length)
            {
                string message = Invariant($"It names item {index} of D{list.Number}; expected 1 to {items.Length}.");
                throw new BrokenEntityException(DiagnosticCodes.Reference, message);
            }

            return items[index - 1];
        }
    }
}
