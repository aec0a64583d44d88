namespace CadSplines;

/// <summary>A priority queue, which netstandard2.0 lacks. One for all targets, so that ties break alike on each.</summary>
internal sealed class MinHeap<T>
{
    private (double Key, T Item)[] _entries = new (double, T)[16];

    public int Count { get; private set; }

    public double LeastKey => _entries[0].Key;

    public void Push(double key, T item)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, 2 * Count);
        }

        int hole = Count++;
        for (; hole > 0 && key < _entries[(hole - 1) / 2].Key; hole = (hole - 1) / 2)
        {
            _entries[hole] = _entries[(hole - 1) / 2];
        }

        _entries[hole] = (key, item);
    }

    public T Pop()
    {
        T least = _entries[0].Item;
        (double Key, T Item) last = _entries[--Count];
        int hole = 0;
        for (int child = 1; child < Count; hole = child, child = (2 * child) + 1)
        {
            bool rightIsLess = child + 1 < Count && _entries[child + 1].Key < _entries[child].Key;
            child += rightIsLess ? 1 : 0;
            if (last.Key <= _entries[child].Key)
            {
                break;
            }

            _entries[hole] = _entries[child];
        }

        _entries[hole] = last;
        return least;
    }
}
