namespace CadSplines.Interchange.Iges;

/// <summary>The edge lists (504) and vertex lists (502) of a file. Each is parsed once, however many faces share it.</summary>
internal sealed class EdgeLists
{
    private readonly ListCache<ListedEdge> _edges = new(EntityType.EdgeList, fieldsEach: 5, parameters =>
        new ListedEdge(parameters.Part(), ListItem.Read(parameters), ListItem.Read(parameters)));

    private readonly ListCache<Point3> _vertices = new(EntityType.VertexList, fieldsEach: 3, parameters => parameters.FinitePoint());

    /// <summary>The 3D curves of an edge, from its first vertex to its second. Indices start at 1.</summary>
    public NurbsCurve[] CurvesOf(DirectoryEntry list, int index, EntityReader reader)
    {
        ListedEdge edge = _edges.Get(new ListItem(list, index), reader);
        NurbsCurve curve = reader.Join(reader.ReadCurve(edge.Curve));
        return CurveTrimming.Between(curve, _vertices.Get(edge.Start, reader), _vertices.Get(edge.End, reader), reader.Resolution);
    }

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
