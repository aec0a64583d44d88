namespace CadSplines;

/// <summary>Union-find over the numbers from 0. A set is named by its lowest member, whatever the order of the unions.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] _parents = [.. Enumerable.Range(0, count)];

    public int Find(int member)
    {
        while (_parents[member] != member)
        {
            _parents[member] = _parents[_parents[member]];
            member = _parents[member];
        }

        return member;
    }

    public void Union(int one, int other)
    {
        (int first, int second) = (Find(one), Find(other));
        _parents[Math.Max(first, second)] = Math.Min(first, second);
    }

    /// <summary>The sets in the order of their lowest members, each in rising order.</summary>
    public List<List<int>> Sets()
    {
        List<List<int>> sets = [];
        List<int>[] byName = new List<int>[count];
        for (int member = 0; member < count; member++)
        {
            int name = Find(member);
            if (name == member)
            {
                byName[name] = [];
                sets.Add(byName[name]);
            }

            byName[name].Add(member);
        }

        return sets;
    }
}
