namespace CadSplines.Interchange.Iges;

/// <summary>Collects the numbered 80-column lines of one section.</summary>
internal sealed class CardWriter(char section)
{
    private const int LineLength = Card.Width + 1;

    /// <summary>A block stays off the large object heap, and a growing section is never copied.</summary>
    private const int LinesPerBlock = 512;

    private readonly List<byte[]> _blocks = [];

    public int Count { get; private set; }

    /// <summary>Puts an integer at the right of a blank field that is wide enough for it.</summary>
    public static void RightAlign(int value, Span<byte> field)
    {
        int column = field.Length;
        uint rest = (uint)Math.Abs(value);
        do
        {
            uint tens = rest / 10;
            field[--column] = (byte)('0' + (rest - (10 * tens)));
            rest = tens;
        }
        while (rest > 0);

        if (value < 0)
        {
            field[column - 1] = (byte)'-';
        }
    }

    /// <summary>Adds a line. An owner other than 0 goes into the columns before the section letter.</summary>
    /// <exception cref="CadFileException">The section is full.</exception>
    public void Write(ReadOnlySpan<byte> data, int owner = 0)
    {
        if (Count == Card.MaxSequence)
        {
            throw new CadFileException(Invariant($"The model is too large for IGES, which allows {Card.MaxSequence} lines in a section."));
        }

        if (Count % LinesPerBlock == 0)
        {
            _blocks.Add(new byte[LinesPerBlock * LineLength]);
        }

        Span<byte> line = _blocks[Count / LinesPerBlock].AsSpan(Count % LinesPerBlock * LineLength, LineLength);
        Count++;
        line.Fill((byte)' ');
        data.CopyTo(line);
        if (owner != 0)
        {
            RightAlign(owner, line[..Card.DataWidth]);
        }

        line[Card.DataWidth] = (byte)section;
        RightAlign(Count, line[..Card.Width]);
        line[Card.Width] = (byte)'\n';
    }

    /// <summary>Puts the section's letter and line count into its field of the Terminate line.</summary>
    public void Summarise(Span<byte> field)
    {
        field.Fill((byte)' ');
        field[0] = (byte)section;
        RightAlign(Count, field);
    }

    public void CopyTo(Stream stream)
    {
        for (int i = 0; i < _blocks.Count; i++)
        {
            stream.Write(_blocks[i], 0, Math.Min(LinesPerBlock, Count - (i * LinesPerBlock)) * LineLength);
        }
    }
}
