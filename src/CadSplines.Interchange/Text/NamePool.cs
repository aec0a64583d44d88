namespace CadSplines.Interchange;

/// <summary>Remembers the strings of values that recur, such as record types and layers, so that each is made once.</summary>
internal sealed class NamePool(NamePool.Decoder decode)
{
    private const int Slots = 512;

    private readonly (byte[] Bytes, string Name)[] _slots = new (byte[], string)[Slots];

    public delegate string Decoder(ReadOnlySpan<byte> value);

    public string Get(ReadOnlySpan<byte> value)
    {
        uint hash = 0;
        foreach (byte letter in value)
        {
            hash = unchecked(hash * 31 + letter);
        }

        ref (byte[] Bytes, string Name) slot = ref _slots[hash % Slots];
        if (slot.Bytes is null || !value.SequenceEqual(slot.Bytes))
        {
            slot = (value.ToArray(), decode(value));
        }

        return slot.Name;
    }
}
