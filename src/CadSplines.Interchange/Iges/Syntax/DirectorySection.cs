namespace CadSplines.Interchange.Iges;

/// <summary>Reads the fixed columns of the Directory section.</summary>
internal static class DirectorySection
{
    public const int LinesPerEntry = 2;

    // The fields by their numbers in the standard, which gives each line ten. The type is stated on both lines.
    private const int FieldsPerLine = 10;
    private const int TypeField = 1;
    private const int ParameterPointerField = 2;
    private const int FontField = 4;
    private const int LevelField = 5;
    private const int ViewField = 6;
    private const int MatrixField = 7;
    private const int StatusField = 9;
    private const int WeightField = 12;
    private const int ColourField = 13;
    private const int FormField = 15;
    private const int LabelField = 18;

    // The pairs of digits in the status field, and the values that matter.
    private const int BlankStatus = 0;
    private const int SubordinateSwitch = 1;
    private const int UseFlag = 2;
    private const int HierarchyFlag = 3;
    private const int Blanked = 1;
    private const int PhysicallyDependent = 1;
    private const int PhysicallyAndLogicallyDependent = 3;

    /// <summary>The entries in the file's order, with rising numbers. A lost line costs its own entry and no other.</summary>
    public static List<DirectoryEntry> Read(ReadOnlySpan<byte> file, List<Card> cards, NameDecoder names)
    {
        List<DirectoryEntry> entries = new(cards.Count / LinesPerEntry);
        int number = -1;
        int index = 0;
        while (index < cards.Count)
        {
            Card card = cards[index];
            number = NumberOf(card, previous: number);
            ReadOnlySpan<byte> first = Columns(file, card);
            ReadOnlySpan<byte> second = index + 1 < cards.Count ? Columns(file, cards[index + 1]) : default;
            if (!second.IsEmpty && AreOneEntry(card, first, cards[index + 1], second))
            {
                entries.Add(Parse(first, second, number, card.Line, names));
                index += LinesPerEntry;
            }
            else
            {
                int type = TryField(first, TypeField, out int stated) ? stated : EntityType.Unreadable;
                entries.Add(new(type) { Number = number, Line = card.Line, Fault = "One of its two Directory lines is missing." });
                index++;
            }
        }

        return entries;
    }

    /// <summary>The odd number at or just below a line's sequence number, unless that does not rise: then the next one.</summary>
    private static int NumberOf(Card card, int previous)
    {
        int stated = card.Sequence % 2 == 1 ? card.Sequence : card.Sequence - 1;
        return stated > previous ? stated : previous + LinesPerEntry;
    }

    /// <summary>The sequence numbers decide where they are there and rise. Otherwise the two lines must state the same type.</summary>
    private static bool AreOneEntry(Card firstCard, ReadOnlySpan<byte> first, Card secondCard, ReadOnlySpan<byte> second)
    {
        if (firstCard.Sequence > 0 && secondCard.Sequence > firstCard.Sequence)
        {
            return firstCard.Sequence % 2 == 1 && secondCard.Sequence == firstCard.Sequence + 1;
        }

        return TryField(second, TypeField, out int type) && type == Field(first, TypeField);
    }

    private static DirectoryEntry Parse(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second, int number, int line, NameDecoder names)
    {
        // Only these three fields bear on geometry. Nonsense in any other counts as 0.
        int? unreadable = null;
        if (!TryField(first, TypeField, out int type))
        {
            unreadable = TypeField;
        }

        if (!TryField(first, MatrixField, out int matrix))
        {
            unreadable = MatrixField;
        }

        if (!TryField(second, FormField, out int form))
        {
            unreadable = FormField;
        }

        return new DirectoryEntry(unreadable == TypeField ? EntityType.Unreadable : type, form)
        {
            Number = number,
            Line = line,
            FirstParameterLine = Field(first, ParameterPointerField),
            Font = Field(first, FontField),
            Level = Field(first, LevelField),
            View = Field(first, ViewField),
            Matrix = matrix,
            IsHidden = Status(first, BlankStatus) == Blanked,
            IsFlaggedDependent = Status(first, SubordinateSwitch) is PhysicallyDependent or PhysicallyAndLogicallyDependent,
            Use = (EntityUse)Status(first, UseFlag),
            Hierarchy = (HierarchyStatus)Status(first, HierarchyFlag),
            Weight = Field(second, WeightField),
            Colour = Field(second, ColourField),
            Label = Label(second, names),
            Fault = unreadable is null ? null : Invariant($"Directory field {unreadable} is not an integer."),
        };
    }

    /// <summary>The line's data, at least 72 columns of it.</summary>
    private static ReadOnlySpan<byte> Columns(ReadOnlySpan<byte> file, Card card)
    {
        ReadOnlySpan<byte> data = file.Slice(card.Start, card.Length);
        if (data.Length >= Card.DataWidth)
        {
            return data;
        }

        Span<byte> padded = new byte[Card.DataWidth];
        padded.Fill((byte)' ');
        data.CopyTo(padded[Math.Min(LostBlanks(data), Card.DataWidth - data.Length)..]);
        return padded;
    }

    /// <summary>A short line without leading blanks has lost those that put its type at the right of the first field.</summary>
    private static int LostBlanks(ReadOnlySpan<byte> data)
    {
        if (data.IsEmpty || data[0] == ' ')
        {
            return 0;
        }

        int typeLength = NumberText.Trim(data).IndexOf((byte)' ');
        return typeLength is >= 0 and <= Card.FieldWidth ? Card.FieldWidth - typeLength : 0;
    }

    /// <summary>The subscript is found from the right, since letters of several bytes make the label wider than its field.</summary>
    private static string? Label(ReadOnlySpan<byte> second, NameDecoder names)
    {
        ReadOnlySpan<byte> label = NumberText.Trim(second[ColumnOf(LabelField)..^Card.FieldWidth]);
        if (label.IsEmpty || label.SequenceEqual("0"u8))
        {
            return null;
        }

        return TryInteger(second[^Card.FieldWidth..], out int subscript) && subscript > 0
            ? Invariant($"{names.Decode(label)}({subscript})")
            : names.Decode(label);
    }

    /// <summary>No status exceeds 9, so the first digit of a pair is not read.</summary>
    private static int Status(ReadOnlySpan<byte> first, int pair)
    {
        byte units = first[ColumnOf(StatusField) + (2 * pair) + 1];
        return IgesText.IsDigit(units) ? units - '0' : 0;
    }

    private static int ColumnOf(int field) => (field - 1) % FieldsPerLine * Card.FieldWidth;

    private static int Field(ReadOnlySpan<byte> line, int field) => TryField(line, field, out int value) ? value : 0;

    private static bool TryField(ReadOnlySpan<byte> line, int field, out int value) =>
        TryInteger(line.Slice(ColumnOf(field), Card.FieldWidth), out value);

    /// <summary>A blank field is 0.</summary>
    private static bool TryInteger(ReadOnlySpan<byte> columns, out int value)
    {
        ReadOnlySpan<byte> text = NumberText.Trim(columns);
        value = 0;
        return text.IsEmpty || NumberText.TryParse(text, out value);
    }
}
