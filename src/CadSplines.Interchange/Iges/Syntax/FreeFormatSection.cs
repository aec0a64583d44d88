using System.Runtime.CompilerServices;

namespace CadSplines.Interchange.Iges;

/// <summary>The data columns of the Global or the Parameter section joined into one text, since fields run on from line to line.</summary>
internal sealed class FreeFormatSection
{
    private readonly List<Card> _cards;
    private readonly int[] _starts;

    /// <param name="file">The bytes to which the cards refer.</param>
    /// <param name="cards">The section's lines.</param>
    /// <param name="width">The number of data columns; whatever follows them up to the section letter is the owner's number.</param>
    [MethodImpl(Compile.Optimised)]
    public FreeFormatSection(ReadOnlySpan<byte> file, List<Card> cards, int width)
    {
        _cards = cards;
        _starts = new int[cards.Count + 1];
        for (int i = 0; i < cards.Count; i++)
        {
            _starts[i + 1] = _starts[i] + DataLength(file, cards[i], width);
        }

        Text = new byte[_starts[cards.Count]];
        Owners = new int[cards.Count];
        for (int i = 0; i < cards.Count; i++)
        {
            ReadOnlySpan<byte> line = file.Slice(cards[i].Start, cards[i].Length);
            int length = _starts[i + 1] - _starts[i];
            line[..length].CopyTo(Text.AsSpan(_starts[i]));
            Owners[i] = NumberText.TryParse(line[length..], out int owner) ? owner : 0;
        }
    }

    public byte[] Text { get; }

    /// <summary>For each line, the directory number of the entity to which it says it belongs, or 0.</summary>
    public int[] Owners { get; }

    public int LineCount => _cards.Count;

    /// <summary>Where a line starts in <see cref="Text"/>; for <see cref="LineCount"/>, where the text ends.</summary>
    public int StartOf(int index) => _starts[index];

    /// <summary>The data columns of a line.</summary>
    public ReadOnlySpan<byte> DataOf(int index) => Text.AsSpan(_starts[index], _starts[index + 1] - _starts[index]);

    public Card CardAt(int index) => _cards[index];

    /// <summary>The line of the file that holds a position of <see cref="Text"/>.</summary>
    public int FileLineOf(int position)
    {
        int found = Array.BinarySearch(_starts, position);
        int index = found >= 0 ? found : ~found - 1;
        return _cards[Math.Min(index, _cards.Count - 1)].Line;
    }

    private static int DataLength(ReadOnlySpan<byte> file, Card card, int width)
    {
        if (width == Card.DataWidth || !card.HasSection)
        {
            return card.Length;
        }

        // In a regular line the owner's field starts with padding.
        if (card.Length == Card.DataWidth && file[card.Start + width] is (byte)' ' or (byte)'0')
        {
            return width;
        }

        // The columns have moved, so the owner is found from the right, and all that stands before its field is data.
        ReadOnlySpan<byte> line = file.Slice(card.Start, card.Length);
        int end = line.Length;
        int fieldStart = Math.Max(0, line.Length - Card.FieldWidth);
        while (end > fieldStart && IgesText.IsDigit(line[end - 1]))
        {
            end--;
        }

        while (end > fieldStart && line[end - 1] == ' ')
        {
            end--;
        }

        return end;
    }
}
