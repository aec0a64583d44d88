namespace CadSplines.Interchange.Iges;

/// <summary>Finds each entity's record in the Parameter section, whatever is wrong with the pointers, and cuts it into fields.</summary>
internal sealed class ParameterSection
{
    /// <summary>A control point has five fields of up to 26 columns, and so takes no more lines than this.</summary>
    private const long LinesPerControlPoint = 3;

    /// <summary>The lines allowed besides those of control points, so that a low limit on them refuses no other entity.</summary>
    private const int SpareLines = 4096;

    private readonly FreeFormatSection _section;
    private readonly Delimiters _delimiters;
    private readonly ReadLimits _limits;
    private readonly bool _isFileTerminated;
    private readonly Dictionary<DirectoryEntry, int> _firstLines = [];
    private readonly bool[] _opensRecord;

    public ParameterSection(
        FreeFormatSection section, IReadOnlyList<DirectoryEntry> entries, Delimiters delimiters, ReadLimits limits, bool isFileTerminated)
    {
        _section = section;
        _delimiters = delimiters;
        _limits = limits;
        _isFileTerminated = isFileTerminated;
        _opensRecord = new bool[section.LineCount];
        LocateRecords(entries);
    }

    /// <summary>Whether the section ends where a record does.</summary>
    public bool EndsWithRecord => NumberText.Trim(_section.Text).EndsWith([_delimiters.Record]);

    public bool HasRecordOf(DirectoryEntry entry) => _firstLines.ContainsKey(entry);

    /// <summary>The records that were found for no entry: the place in the file of each, and the entity that it names.</summary>
    public IEnumerable<(int Line, int Owner)> UnlocatedRecords()
    {
        for (int line = 0; line < _section.LineCount; line++)
        {
            if (!_opensRecord[line] && _section.Owners[line] > 0 && ChangesOwner(line))
            {
                yield return (_section.CardAt(line).Line, _section.Owners[line]);
            }
        }
    }

    /// <exception cref="BrokenEntityException">The record is missing or damaged.</exception>
    /// <exception cref="CadFileException">The record is past the limit on control points.</exception>
    public IgesRecord Parse(DirectoryEntry entry)
    {
        if (!_firstLines.TryGetValue(entry, out int first))
        {
            throw MissingRecord(entry);
        }

        int next = first + 1;
        while (next < _section.LineCount && !_opensRecord[next])
        {
            next++;
        }

        // Cutting a record takes memory for each field, so its size is checked first.
        if (next - first - SpareLines > LinesPerControlPoint * _limits.MaxControlPoints)
        {
            throw _limits.TooManyPoints(Invariant($"entity D{entry.Number} at line {entry.Line}"));
        }

        IgesRecord record = new(_section, _section.StartOf(first), _section.StartOf(next), _delimiters);
        if (!record.IsTerminated && !_isFileTerminated && next == _section.LineCount)
        {
            throw new BrokenEntityException(DiagnosticCodes.Truncated, "The file ends in the middle of its parameters.");
        }

        for (int line = first; line < next && _section.StartOf(line) <= record.End; line++)
        {
            CheckLine(line, isContinuation: line > first);
        }

        return record;
    }

    /// <summary>An entry points to its record and the record's lines point back. Either is enough; line counts are not needed.</summary>
    private void LocateRecords(IReadOnlyList<DirectoryEntry> entries)
    {
        Dictionary<int, int> firstLineOfOwner = [];
        for (int line = _section.LineCount - 1; line >= 0; line--)
        {
            if (ChangesOwner(line))
            {
                firstLineOfOwner[_section.Owners[line]] = line;
            }
        }

        List<DirectoryEntry> withoutBackPointer = [];
        foreach (DirectoryEntry entry in entries)
        {
            int stated = entry.FirstParameterLine - 1;
            if (StartsWithTypeOf(entry, stated) && _section.Owners[stated] == entry.Number && ChangesOwner(stated))
            {
                Assign(entry, stated);
            }
            else if (firstLineOfOwner.TryGetValue(entry.Number, out int line) && StartsWithTypeOf(entry, line))
            {
                Assign(entry, line);
            }
            else
            {
                withoutBackPointer.Add(entry);
            }
        }

        // An entry's own pointer is the weaker evidence, so it gets only a record that is left over.
        foreach (DirectoryEntry entry in withoutBackPointer)
        {
            int stated = entry.FirstParameterLine - 1;
            if (StartsWithTypeOf(entry, stated) && !_opensRecord[stated])
            {
                Assign(entry, stated);
            }
        }
    }

    private void Assign(DirectoryEntry entry, int line)
    {
        _firstLines.Add(entry, line);
        _opensRecord[line] = true;
    }

    private bool ChangesOwner(int line) => line == 0 || _section.Owners[line - 1] != _section.Owners[line];

    /// <summary>Whether a line exists and has the entry's type in its first field.</summary>
    private bool StartsWithTypeOf(DirectoryEntry entry, int line)
    {
        if (line < 0 || line >= _section.LineCount)
        {
            return false;
        }

        ReadOnlySpan<byte> text = _section.DataOf(line);
        return NumberText.TryParse(text[.._delimiters.EndOfField(text, 0, out _)], out int type) && type == entry.Type;
    }

    private BrokenEntityException MissingRecord(DirectoryEntry entry) =>
        !_isFileTerminated && entry.FirstParameterLine >= _section.LineCount
            ? new(DiagnosticCodes.Truncated, "The file ends before its parameters.")
            : new(DiagnosticCodes.Reference, Invariant($"Its parameters are not at P{entry.FirstParameterLine}."));

    /// <summary>A damaged or lost line would shift every later number into the wrong role.</summary>
    private void CheckLine(int line, bool isContinuation)
    {
        Card card = _section.CardAt(line);
        if (!card.HasSection)
        {
            string message = Invariant($"Line {card.Line} is damaged: it does not end in P and a number.");
            throw new BrokenEntityException(DiagnosticCodes.Syntax, message);
        }

        int previous = isContinuation ? _section.CardAt(line - 1).Sequence : 0;
        if (previous > 0 && card.Sequence > previous + 1)
        {
            string message = Invariant($"A line is missing before line {card.Line}: P{card.Sequence} follows P{previous}.");
            throw new BrokenEntityException(DiagnosticCodes.Syntax, message);
        }
    }
}
