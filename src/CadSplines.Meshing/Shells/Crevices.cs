namespace CadSplines.Meshing;

/// <summary>What lies between a face's polygon and the boundary of its triangles. For nearly every face that is nothing.</summary>
/// <remarks>
/// A triangulation departs from its polygon where the grid merges two vertices, where a vertex lies on a side, where sides cross, and
/// where the face has no width. Both boundaries are closed chains, so their difference is a set of cycles, and those can be filled.
/// </remarks>
internal sealed class Crevices(List<Point3> points, int expectedSides)
{
    /// <summary>For each pair of vertices, how often a side from the lower to the higher is lacking. Negative for the other way.</summary>
    private readonly Dictionary<(int Lower, int Higher), int> _lacking = new(expectedSides);

    /// <summary>The cycles without an area, each between a side of the polygon and the edges into which it was cut.</summary>
    private readonly List<List<int>> _flatCycles = [];

    public bool IsEmpty => _lacking.Count == 0;

    /// <summary>Notes a side of the polygon.</summary>
    public void Require(int from, int to)
    {
        (int, int) key = (Math.Min(from, to), Math.Max(from, to));
        int count = (_lacking.TryGetValue(key, out int earlier) ? earlier : 0) + Math.Sign(to - from);
        if (count == 0)
        {
            _lacking.Remove(key);
        }
        else
        {
            _lacking[key] = count;
        }
    }

    /// <summary>Notes a side on the boundary of the triangles.</summary>
    public void Cover(int from, int to) => Require(to, from);

    public bool Lacks(int from, int to) =>
        _lacking.TryGetValue((Math.Min(from, to), Math.Max(from, to)), out int count) && Math.Sign(count) == Math.Sign(to - from);

    /// <summary>
    /// Notes that a side was cut at some vertices. Otherwise a loop whose sides are all cut would be a cycle of its own, and be filled.
    /// </summary>
    public void Cut(int from, int to, List<int> cuts)
    {
        List<int> cycle = [from, to, .. Enumerable.Reverse(cuts)];
        for (int i = 0; i < cycle.Count; i++)
        {
            Cover(cycle[i], cycle[(i + 1) % cycle.Count]);
        }

        _flatCycles.Add(cycle);
    }

    /// <summary>Triangles that make up the difference, each with its height.</summary>
    public IEnumerable<(Triangle Triangle, double Height)> Fill() =>
        _flatCycles.Concat(Cycles()).SelectMany(ClipEars).Select(triangle => (triangle, HeightOf(triangle)));

    /// <summary>The lacking sides, in cycles that pass no vertex twice.</summary>
    private IEnumerable<List<int>> Cycles()
    {
        SortedDictionary<int, Stack<int>> leaving = [];
        foreach (KeyValuePair<(int Lower, int Higher), int> pair in _lacking.OrderBy(pair => pair.Key))
        {
            (int from, int to) = pair.Value > 0 ? pair.Key : (pair.Key.Higher, pair.Key.Lower);
            Stack<int> ends = leaving.TryGetValue(from, out Stack<int>? known) ? known : leaving[from] = new();
            for (int i = 0; i < Math.Abs(pair.Value); i++)
            {
                ends.Push(to);
            }
        }

        // As many sides reach a vertex as leave it, so a walk can stop only where it began.
        foreach (int start in leaving.Keys)
        {
            List<int> path = [start];
            HashSet<int> passed = [start];
            while (leaving[path[^1]].Count > 0)
            {
                int next = leaving[path[^1]].Pop();
                if (!passed.Add(next))
                {
                    int first = path.LastIndexOf(next);
                    List<int> cycle = path.GetRange(first, path.Count - first);
                    path.RemoveRange(first, cycle.Count);
                    passed.ExceptWith(cycle.Skip(1));
                    yield return cycle;
                }

                path.Add(next);
            }
        }
    }

    /// <summary>Clips the ear with the shortest diagonal each time, which zips a narrow cycle up from its tips.</summary>
    private IEnumerable<Triangle> ClipEars(List<int> cycle)
    {
        int count = cycle.Count;
        int[] before = [.. Enumerable.Range(0, count).Select(i => (i + count - 1) % count)];
        int[] after = [.. Enumerable.Range(0, count).Select(i => (i + 1) % count)];
        MinHeap<(int Before, int Tip, int After)> ears = new();
        for (int i = 0; i < count; i++)
        {
            Offer(i);
        }

        while (count > 2)
        {
            (int left, int tip, int right) = ears.Pop();
            bool isCurrent = after[left] == tip && after[tip] == right && before[tip] == left && before[right] == tip;
            if (isCurrent)
            {
                yield return new(cycle[left], cycle[tip], cycle[right]);
                (after[left], before[right]) = (right, left);
                count--;
                Offer(left);
                Offer(right);
            }
        }

        void Offer(int tip) => ears.Push(points[cycle[before[tip]]].DistanceTo(points[cycle[after[tip]]]), (before[tip], tip, after[tip]));
    }

    private double HeightOf(Triangle triangle)
    {
        Point3 a = points[triangle.A], b = points[triangle.B], c = points[triangle.C];
        double longest = Math.Max(a.DistanceTo(b), Math.Max(b.DistanceTo(c), c.DistanceTo(a)));
        return longest > 0 ? (b - a).Cross(c - a).Length / longest : 0;
    }
}
