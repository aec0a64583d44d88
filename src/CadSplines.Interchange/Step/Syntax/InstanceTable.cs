namespace CadSplines.Interchange.Step;

/// <summary>Finds an instance by its number. Of two that have one number, the first counts.</summary>
internal sealed class InstanceTable
{
    /// <summary>Numbers that leave no more gaps than this for each instance index an array. Others are searched for.</summary>
    private const int GapsPerInstance = 16;

    /// <summary>Each instance's position plus 1: by its number, or beside its number in <see cref="_sortedNumbers"/>.</summary>
    private readonly int[] _positions;
    private readonly long[]? _sortedNumbers;

    public InstanceTable(ReadOnlySpan<InstanceEntry> entries)
    {
        long highest = 0;
        foreach (InstanceEntry entry in entries)
        {
            highest = Math.Max(highest, entry.Number);
        }

        if (highest > Math.Min(GapsPerInstance * (entries.Length + 1L), int.MaxValue / 2))
        {
            _sortedNumbers = [.. entries.ToArray().Select(entry => entry.Number).OrderBy(number => number).Distinct()];
        }

        _positions = new int[_sortedNumbers?.Length ?? highest + 1];
        for (int i = entries.Length - 1; i >= 0; i--)
        {
            _positions[SlotOf(entries[i].Number)] = i + 1;
        }
    }

    /// <summary>-1 if no instance has the number.</summary>
    public int PositionOf(long number) => SlotOf(number) is >= 0 and long slot && slot < _positions.Length ? _positions[slot] - 1 : -1;

    private long SlotOf(long number) => _sortedNumbers is null ? number : Array.BinarySearch(_sortedNumbers, number);
}
