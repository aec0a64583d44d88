namespace CadSplines.Interchange.Step;

/// <summary>The COORDINATES_LISTs of one item. Each is read once, however many faces index it, and a long one once for all items.</summary>
internal sealed class CoordinateLists(ItemContext context)
{
    private readonly Dictionary<Instance, Point3[]> _lists = [];

    /// <exception cref="BrokenInstanceException">It is no such list, or broken.</exception>
    public Point3[] this[Instance list] => _lists.TryGetValue(list, out Point3[]? points) ? points : _lists[list] = Fetch(list);

    /// <summary>Reads an index that counts from 1 among so many, and gives it from 0.</summary>
    public static int Index(Parameters parameters, int count)
    {
        int index = parameters.Integer();
        return index >= 1 && index <= count
            ? index - 1
            : throw parameters.Owner.Broken(DiagnosticCodes.Reference, Invariant($"It has the index {index}; expected 1 to {count}."));
    }

    private Point3[] Fetch(Instance list) =>
        LongInstances.IsLong(list) ? context.LongInstances.ReadOnce(list, context.Units, () => Read(list)) : Read(list);

    /// <summary>The stated count is passed over: the list is the better witness.</summary>
    private Point3[] Read(Instance list)
    {
        Parameters parameters = list.As("COORDINATES_LIST").Read("REPRESENTATION_ITEM", "COORDINATES_LIST").Skip(2);
        int count = parameters.CountOfList();
        context.Limits.CheckSize(degree: 1, count, list);
        Point3[] points = new Point3[count];
        parameters.Open();
        for (int i = 0; i < count; i++)
        {
            points[i] = Point3.Origin + (context.Units.Length * Placements.Coordinates(parameters));
        }

        return points;
    }
}
