namespace CadSplines;

/// <summary>How the sides of some triangles pair up. In a closed, oriented manifold each runs once in each direction.</summary>
internal sealed class DirectedEdges
{
    /// <summary>The far ends of all sides: those that leave one vertex are together, in rising order.</summary>
    private readonly int[] _ends;

    /// <summary>For each vertex, where its sides start in <see cref="_ends"/>; and then their number.</summary>
    private readonly int[] _starts;

    public DirectedEdges(ReadOnlySpan<Triangle> triangles, int vertexCount)
    {
        _starts = new int[vertexCount + 1];
        _ends = new int[3 * triangles.Length];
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
            Array.Sort(_ends, _starts[vertex], _starts[vertex + 1] - _starts[vertex]);
        }

        for (int vertex = 0; vertex < vertexCount; vertex++)
        {
            Classify(vertex);
        }
    }

    /// <summary>The sides that have none running back along them.</summary>
    public List<(int From, int To)> Open { get; } = [];

    /// <summary>Each directed edge that is a side of several triangles.</summary>
    public List<(int From, int To)> Repeated { get; } = [];

    private void Classify(int from)
    {
        for (int i = _starts[from]; i < _starts[from + 1];)
        {
            int to = _ends[i], forth = RunLength(from, i);
            for (int unmatched = forth - CountOf(to, from); unmatched > 0; unmatched--)
            {
                Open.Add((from, to));
            }

            if (forth > 1)
            {
                Repeated.Add((from, to));
            }

            i += forth;
        }
    }

    private int CountOf(int from, int to)
    {
        int low = _starts[from], high = _starts[from + 1];
        while (low < high)
        {
            int middle = low + ((high - low) / 2);
            (low, high) = _ends[middle] < to ? (middle + 1, high) : (low, middle);
        }

        return low < _starts[from + 1] && _ends[low] == to ? RunLength(from, low) : 0;
    }

    private int RunLength(int from, int first)
    {
        int end = first + 1;
        while (end < _starts[from + 1] && _ends[end] == _ends[first])
        {
            end++;
        }

        return end - first;
    }
}
