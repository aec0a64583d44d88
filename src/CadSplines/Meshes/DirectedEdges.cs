namespace CadSplines;

/// <summary>How the sides of some triangles pair up. In a closed, oriented manifold each runs once in each direction.</summary>
internal sealed class DirectedEdges
{
    /// <summary>A vertex has about six sides, which are quickest to scan. Only the hub of a fan has enough to be worth sorting.</summary>
    private const int MostUnsorted = 16;

    /// <summary>The far ends of all sides. Those that leave one vertex are together, and in rising order if they are many.</summary>
    /// <remarks>This and <see cref="_starts"/> are lent for the time of construction.</remarks>
    private readonly int[] _ends;

    /// <summary>For each vertex, where its sides start in <see cref="_ends"/>; and then their number.</summary>
    private readonly int[] _starts;

    public DirectedEdges(ReadOnlySpan<Triangle> triangles, int vertexCount)
    {
        _starts = Pool<int>.Rent(vertexCount + 1);
        _ends = Pool<int>.Rent(3 * triangles.Length);
        Array.Clear(_starts, 0, vertexCount + 1);
        foreach ((int a, int b, int c) in triangles)
        {
            _starts[a]++;
            _starts[b]++;
            _starts[c]++;
        }

        // Each vertex starts at the end of its run, and fills it backwards.
        for (int vertex = 1; vertex <= vertexCount; vertex++)
        {
            _starts[vertex] += _starts[vertex - 1];
        }

        foreach ((int a, int b, int c) in triangles)
        {
            _ends[--_starts[a]] = b;
            _ends[--_starts[b]] = c;
            _ends[--_starts[c]] = a;
        }

        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            if (SidesAt(vertex) > MostUnsorted)
            {
                Array.Sort(_ends, _starts[vertex], SidesAt(vertex));
            }
        }

        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            Classify(vertex);
        }

        Pool<int>.Return(_starts);
        Pool<int>.Return(_ends);
    }

    /// <summary>The sides that have none running back along them.</summary>
    public List<(int From, int To)> Open { get; } = [];

    /// <summary>Each directed edge that is a side of several triangles.</summary>
    public List<(int From, int To)> Repeated { get; } = [];

    private int SidesAt(int vertex) => _starts[vertex + 1] - _starts[vertex];

    private void Classify(int from)
    {
        for (int i = _starts[from]; i < _starts[from + 1]; i++)
        {
            int to = _ends[i], earlier = CountBefore(i, from, to);
            if (earlier >= CountBefore(_starts[to + 1], to, from))
            {
                Open.Add((from, to));
            }

            if (earlier == 1)
            {
                Repeated.Add((from, to));
            }
        }
    }

    /// <summary>How many of the sides that leave a vertex, before a position in <see cref="_ends"/>, lead to another.</summary>
    private int CountBefore(int end, int from, int to)
    {
        int first = _starts[from], count = 0;
        bool isSorted = SidesAt(from) > MostUnsorted;
        for (int high = end; isSorted && first < high;)
        {
            int middle = first + ((high - first) / 2);
            (first, high) = _ends[middle] < to ? (middle + 1, high) : (first, middle);
        }

        for (int i = first; i < end && (!isSorted || _ends[i] == to); i++)
        {
            count += _ends[i] == to ? 1 : 0;
        }

        return count;
    }
}
