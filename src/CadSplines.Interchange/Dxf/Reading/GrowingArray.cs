namespace CadSplines.Interchange.Dxf;

/// <summary>A list that exposes its items as a span, which List cannot on every target.</summary>
internal sealed class GrowingArray<T>
    where T : struct
{
    private T[] _items = new T[16];

    public int Count { get; private set; }

    public Span<T> Items => _items.AsSpan(0, Count);

    public void Clear() => Count = 0;

    public void Add(T item)
    {
        if (Count == _items.Length)
        {
            Array.Resize(ref _items, 2 * Count);
        }

        _items[Count++] = item;
    }
}
