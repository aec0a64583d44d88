namespace CadSplines;

/// <summary>Lends working arrays, which may be longer than asked for and are not cleared.</summary>
internal static class Pool<T>
    where T : struct
{
    /// <summary>Exchanges a lent array for one of at least some length, with the same contents.</summary>
    public static void Grow(ref T[] array, int length)
    {
        if (array.Length < length)
        {
            T[] longer = Rent(length);
            array.CopyTo(longer, 0);
            Return(array);
            array = longer;
        }
    }

#if NET
    public static T[] Rent(int length) => System.Buffers.ArrayPool<T>.Shared.Rent(length);

    public static void Return(T[] array) => System.Buffers.ArrayPool<T>.Shared.Return(array);
#else
    // System.Buffers has one assembly version for netstandard2.0 and another for .NET Framework, so ArrayPool needs a binding redirect.
    private const int LongestKept = 1 << 16;

    [ThreadStatic]
    private static T[]? _spare;

    public static T[] Rent(int length)
    {
        T[]? spare = _spare;
        _spare = null;
        return spare is not null && spare.Length >= length ? spare : new T[length];
    }

    public static void Return(T[] array) => _spare = array.Length <= LongestKept ? array : _spare;
#endif
}
