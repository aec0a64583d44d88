namespace CadSplines.Validation.Repair;

/// <summary>Numbered items grouped by their exact position, in arrays, since a model can have millions of curve ends.</summary>
internal sealed class DistinctPoints
{
    private const int None = -1;

    // For each point its first item, and for each item the next at the same point.
    private readonly int[] _first, _next;

    public DistinctPoints(int count, Func<int, Point3> positionOf)
    {
        Point3[] positions = new Point3[count];
        for (int item = 0; item < count; item++)
        {
            positions[item] = positionOf(item);
        }

        // Going backwards leaves the first item at each point in the table.
        Dictionary<int, int> firstAt = new(count, new SamePosition(positions));
        _next = new int[count];
        for (int item = count - 1; item >= 0; item--)
        {
            _next[item] = firstAt.TryGetValue(item, out int later) ? later : None;
            firstAt[item] = item;
        }

        _first = [.. firstAt.Values];
        Array.Sort(_first);
        Points = _first.Length == count ? positions : Array.ConvertAll(_first, item => positions[item]);
    }

    /// <summary>In the order of their first items.</summary>
    public Point3[] Points { get; }

    public IEnumerable<int> ItemsAt(int point)
    {
        for (int item = _first[point]; item != None; item = _next[item])
        {
            yield return item;
        }
    }

    private sealed class SamePosition(Point3[] positions) : IEqualityComparer<int>
    {
        public bool Equals(int item, int other) => positions[item] == positions[other];

        public int GetHashCode(int item) => positions[item].GetHashCode();
    }
}
