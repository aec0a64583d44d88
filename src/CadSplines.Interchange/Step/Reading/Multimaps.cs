namespace CadSplines.Interchange.Step;

/// <summary>Dictionaries with a list for each key, by which references are followed backwards.</summary>
internal static class Multimaps
{
    /// <summary>The list of a key, which is added if it has none.</summary>
    public static List<TValue> ListAt<TKey, TValue>(this Dictionary<TKey, List<TValue>> lists, TKey key)
        where TKey : notnull
    {
        if (!lists.TryGetValue(key, out List<TValue>? list))
        {
            list = [];
            lists.Add(key, list);
        }

        return list;
    }

    /// <summary>The values of a key; none if it has no list.</summary>
    public static IReadOnlyList<TValue> ValuesAt<TKey, TValue>(this Dictionary<TKey, List<TValue>> lists, TKey key)
        where TKey : notnull =>
        lists.TryGetValue(key, out List<TValue>? list) ? list : [];
}
