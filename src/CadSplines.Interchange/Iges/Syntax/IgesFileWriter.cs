namespace CadSplines.Interchange.Iges;

/// <summary>Builds the sections of a file, and keeps their numbers, pointers and counts in step. It knows no entity's meaning.</summary>
internal sealed class IgesFileWriter
{
    private readonly CardWriter _directory = new('D');
    private readonly RecordWriter _parameters = new('P', Card.ParameterWidth);

    /// <summary>The Global section, to be given one record.</summary>
    public RecordWriter Global { get; } = new('G', Card.DataWidth);

    /// <summary>Adds an entity. Its parts must have been added before, since one record is written at a time.</summary>
    /// <param name="entry">Its type, form, status and attributes.</param>
    /// <param name="writeParameters">Writes the fields that follow the type.</param>
    /// <returns>The pointer to it.</returns>
    public int Add(DirectoryEntry entry, Action<RecordWriter> writeParameters)
    {
        int number = _directory.Count + 1;
        int linesBefore = _parameters.Cards.Count;
        writeParameters(_parameters.Begin(number).Integer(entry.Type));
        _parameters.End();
        WriteEntry(entry, firstParameterLine: linesBefore + 1, parameterLines: _parameters.Cards.Count - linesBefore);
        return number;
    }

    /// <summary>Writes the whole file, with one line of ASCII for its Start section.</summary>
    public void WriteTo(Stream stream, ReadOnlySpan<byte> description)
    {
        CardWriter start = new('S'), terminate = new('T');
        start.Write(description);
        CardWriter[] sections = [start, Global.Cards, _directory, _parameters.Cards];
        Span<byte> counts = stackalloc byte[sections.Length * Card.FieldWidth];
        for (int i = 0; i < sections.Length; i++)
        {
            sections[i].CopyTo(stream);
            sections[i].Summarise(counts.Slice(i * Card.FieldWidth, Card.FieldWidth));
        }

        terminate.Write(counts);
        terminate.CopyTo(stream);
    }

    /// <summary>Four pairs of digits: blank status, subordinate switch, use flag and hierarchy.</summary>
    private static int StatusOf(DirectoryEntry entry) =>
        (entry.IsHidden ? 1_00_00_00 : 0) + (entry.IsFlaggedDependent ? 1_00_00 : 0) + ((int)entry.Use * 1_00) + (int)entry.Hierarchy;

    private static void Fill(Span<byte> line, ReadOnlySpan<int> fields)
    {
        line.Fill((byte)' ');
        for (int i = 0; i < fields.Length; i++)
        {
            CardWriter.RightAlign(fields[i], line.Slice(i * Card.FieldWidth, Card.FieldWidth));
        }
    }

    private void WriteEntry(DirectoryEntry entry, int firstParameterLine, int parameterLines)
    {
        // Structure, view and label display are 0. The status has leading zeros.
        Span<byte> line = stackalloc byte[Card.DataWidth];
        Span<byte> lastField = line[^Card.FieldWidth..];
        Fill(line, [entry.Type, firstParameterLine, 0, entry.Font, entry.Level, 0, entry.Matrix, 0]);
        lastField.Fill((byte)'0');
        CardWriter.RightAlign(StatusOf(entry), lastField);
        _directory.Write(line);

        // The label is blank, and its subscript is 0.
        Fill(line, [entry.Type, entry.Weight, entry.Colour, parameterLines, entry.Form]);
        CardWriter.RightAlign(0, lastField);
        _directory.Write(line);
    }
}
