namespace CadSplines.Interchange;

/// <summary>Takes a stream into memory, but never more of it than the limit: a pipe or a device need not end.</summary>
internal static class StreamContent
{
    private const int SmallestChunk = 1 << 16, LargestRead = 1 << 24;

    public static ReadOnlyMemory<byte> Of(Stream stream, ReadLimits limits, ProgressMeter meter)
    {
        long stated = stream.CanSeek ? Math.Max(0, stream.Length - stream.Position) : 0;
        List<ReadOnlyMemory<byte>> chunks = [];
        long total = 0;

        // One byte more than the stream states shows that it ends there.
        long size = stated + 1;
        while (Math.Max(stated, total) <= limits.MaxFileSize)
        {
            byte[] chunk = new byte[Math.Min(size, limits.MaxFileSize + 1 - total)];
            int filled = 0;
            while (filled < chunk.Length)
            {
                meter.Reach(total, stated);
                int count = stream.Read(chunk, filled, Math.Min(chunk.Length - filled, LargestRead));
                if (count == 0)
                {
                    ReadOnlyMemory<byte> last = chunk.AsMemory(0, filled);
                    return chunks.Count == 0 ? last : Join([.. chunks, last], (int)total);
                }

                filled += count;
                total += count;
            }

            chunks.Add(chunk);
            size = Math.Min(total + SmallestChunk, LargestRead);
        }

        throw limits.TooLarge();
    }

    private static byte[] Join(ReadOnlyMemory<byte>[] chunks, int length)
    {
        byte[] whole = new byte[length];
        int start = 0;
        foreach (ReadOnlyMemory<byte> chunk in chunks)
        {
            chunk.CopyTo(whole.AsMemory(start));
            start += chunk.Length;
        }

        return whole;
    }
}
