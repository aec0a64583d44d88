namespace CadSplines.Interchange.Iges;

/// <summary>The syntax of a file: its Global record, its directory, and each entity's record. It knows no entity's meaning.</summary>
internal sealed class IgesFile
{
    private const string SectionOrder = "SGDPT";
    private const int LinesBetweenChecks = 4096;

    /// <summary>How many directory entries, or readings of them, are allowed for each entity of the limit.</summary>
    public const int PartsPerEntity = 4;

    private readonly TransferLog _log;
    private readonly Delimiters _delimiters;
    private readonly FreeFormatSection _parameters;
    private readonly Dictionary<int, DirectoryEntry> _entriesByNumber;
    private readonly Dictionary<DirectoryEntry, int> _firstLines = [];
    private readonly Dictionary<DirectoryEntry, IgesRecord> _records = [];
    private readonly bool[] _opensRecord;
    private readonly bool _isTerminated;

    /// <exception cref="CadFileException">The file is in a variant that is not read, or ends before its first entity.</exception>
    public IgesFile(ReadOnlyMemory<byte> content, ReadContext context)
    {
        (_log, Limits) = (context.Log, context.Limits);
        ReadOnlySpan<byte> text = IgesText.ToSingleBytes(content).Span;
        List<Card> global = [], directory = [], parameters = new(text.Length / Card.Width);
        _isTerminated = Sort(text, global, directory, parameters, context.Meter.Stage(0.2), out int lastLine);
        if (!_isTerminated && directory.Count == 0)
        {
            throw new CadFileException(Invariant($"The IGES file is cut short at line {lastLine}, before its first entity."));
        }

        FreeFormatSection header = new(text, global, Card.DataWidth);
        _delimiters = Delimiters.Declared(header.Text);
        Global = new IgesRecord(header, 0, header.Text.Length, _delimiters);
        Limits.CheckTotal(new(directory.Count / (2 * PartsPerEntity)), "directory");
        Entries = DirectorySection.Read(text, directory);
        _entriesByNumber = Entries.ToDictionary(entry => entry.Number);
        _parameters = new FreeFormatSection(text, parameters, Card.ParameterWidth);
        _opensRecord = new bool[parameters.Count];
        LocateRecords();
        ReportLosses(lastLine);
    }

    /// <summary>The Global section. The standard's field n has the index n - 1.</summary>
    public IgesRecord Global { get; }

    public IReadOnlyList<DirectoryEntry> Entries { get; }

    public ReadLimits Limits { get; }

    /// <summary>The entity to which a pointer leads, if any.</summary>
    public DirectoryEntry? Find(int pointer) => _entriesByNumber.TryGetValue(pointer, out DirectoryEntry? entry) ? entry : null;

    /// <exception cref="BrokenEntityException">The entry is damaged, or its record is missing, damaged or another entity's.</exception>
    public IgesRecord RecordOf(DirectoryEntry entry)
    {
        if (!_records.TryGetValue(entry, out IgesRecord? record))
        {
            _records.Add(entry, record = Cut(entry));
        }

        return record;
    }

    /// <returns>Whether there is a Terminate line. Nothing after it is read.</returns>
    private bool Sort(
        ReadOnlySpan<byte> text, List<Card> global, List<Card> directory, List<Card> parameters, ProgressMeter meter, out int lastLine)
    {
        CardScanner scanner = new(text);
        int section = 0, cards = 0;
        lastLine = 0;
        while (scanner.TryRead(out Card card))
        {
            if (lastLine == 0 && card is { IsRegular: true, Section: 'C' or 'B' })
            {
                string variant = card.Section == 'C' ? "compressed" : "binary";
                throw new CadFileException($"The file is {variant} IGES, which is not read; export it as ordinary ASCII IGES.");
            }

            if (++cards % LinesBetweenChecks == 0)
            {
                // A short line takes the memory of a full one, and so counts as its data columns.
                meter.Reach(card.Start, (long)cards * Card.ParameterWidth <= Limits.MaxFileSize ? text.Length : throw Limits.TooLarge());
            }

            // Out of its column, a letter and a number may be the tail of a line that was cut off, such as 1.5D1.
            lastLine = card.Line;
            int stated = SectionOrder.IndexOf(card.Section);
            bool trusted = stated >= 0 && (card.IsRegular || stated == section || (stated > section && card.Sequence == 1));
            section = trusted ? stated : section;
            switch (SectionOrder[section])
            {
                case 'G':
                    global.Add(card);
                    break;
                case 'D' when trusted:
                    directory.Add(card);
                    break;
                case 'P':
                    parameters.Add(trusted ? card : card with { Section = '\0' });
                    break;
                case 'T':
                    if (scanner.TryRead(out Card next) && next.IsRegular && next.Section is 'S' or 'G' or 'D' or 'P')
                    {
                        string message = Invariant($"More sections follow the Terminate line {card.Line}, and are not read.");
                        _log.Note(Severity.Error, DiagnosticCodes.Syntax, message);
                    }

                    return true;
            }
        }

        return false;
    }

    /// <summary>An entry points to its record and the record's lines point back. Either is enough; line counts are not needed.</summary>
    private void LocateRecords()
    {
        int[] owners = _parameters.Owners;
        Dictionary<int, int> firstOwned = [];
        for (int line = owners.Length - 1; line >= 0; line--)
        {
            if (line == 0 || owners[line - 1] != owners[line])
            {
                firstOwned[owners[line]] = line;
            }
        }

        List<DirectoryEntry> disowned = [];
        foreach (DirectoryEntry entry in Entries)
        {
            int stated = entry.FirstParameterLine - 1;
            if (Opens(stated, entry) && owners[stated] == entry.Number && (stated == 0 || owners[stated - 1] != entry.Number))
            {
                Locate(entry, stated);
            }
            else if (firstOwned.TryGetValue(entry.Number, out int line) && Opens(line, entry))
            {
                Locate(entry, line);
            }
            else
            {
                disowned.Add(entry);
            }
        }

        foreach (DirectoryEntry entry in disowned)
        {
            int stated = entry.FirstParameterLine - 1;
            if (Opens(stated, entry) && !_opensRecord[stated])
            {
                Locate(entry, stated);
            }
        }
    }

    private void Locate(DirectoryEntry entry, int line)
    {
        _firstLines.Add(entry, line);
        _opensRecord[line] = true;
    }

    /// <summary>Whether a Parameter line exists and starts with the entry's type.</summary>
    private bool Opens(int line, DirectoryEntry entry)
    {
        if (line < 0 || line >= _parameters.LineCount)
        {
            return false;
        }

        ReadOnlySpan<byte> text =
            _parameters.Text.AsSpan(_parameters.StartOf(line), _parameters.StartOf(line + 1) - _parameters.StartOf(line));
        return NumberText.TryParse(text[.._delimiters.EndOfField(text, 0, out _)], out int type) && type == entry.Type;
    }

    private IgesRecord Cut(DirectoryEntry entry)
    {
        if (entry.Fault is not null)
        {
            throw new BrokenEntityException(DiagnosticCodes.Syntax, entry.Fault);
        }

        if (!_firstLines.TryGetValue(entry, out int first))
        {
            throw !_isTerminated && entry.FirstParameterLine >= _parameters.LineCount
                ? new BrokenEntityException(DiagnosticCodes.Truncated, "The file ends before its parameters.")
                : new BrokenEntityException(
                    DiagnosticCodes.Reference, Invariant($"Its parameters are not at P{entry.FirstParameterLine}."));
        }

        int limit = first + 1;
        while (limit < _opensRecord.Length && !_opensRecord[limit])
        {
            limit++;
        }

        // Cutting takes memory for each field. A control point has five, of up to 26 columns.
        if (limit - first - LinesBetweenChecks > 3L * Limits.MaxControlPoints)
        {
            throw Limits.TooManyPoints(Invariant($"entity D{entry.Number} at line {entry.Line}"));
        }

        IgesRecord record = new(_parameters, _parameters.StartOf(first), _parameters.StartOf(limit), _delimiters);
        if (!record.IsTerminated && !_isTerminated && limit == _parameters.LineCount)
        {
            throw new BrokenEntityException(DiagnosticCodes.Truncated, "The file ends in the middle of its parameters.");
        }

        for (int line = first; line < limit && _parameters.StartOf(line) <= record.End; line++)
        {
            CheckLine(line, line > first);
        }

        return record;
    }

    /// <summary>A damaged or lost line would shift every later number into the wrong role.</summary>
    private void CheckLine(int line, bool continues)
    {
        Card card = _parameters.CardAt(line);
        if (card.Section == 0)
        {
            string message = Invariant($"Line {card.Line} is damaged: it does not end in P and a number.");
            throw new BrokenEntityException(DiagnosticCodes.Syntax, message);
        }

        int previous = continues ? _parameters.CardAt(line - 1).Sequence : 0;
        if (previous > 0 && card.Sequence > previous + 1)
        {
            string message = Invariant($"A line is missing before line {card.Line}: P{card.Sequence} follows P{previous}.");
            throw new BrokenEntityException(DiagnosticCodes.Syntax, message);
        }
    }

    private void ReportLosses(int lastLine)
    {
        if (!_isTerminated)
        {
            bool whole = Entries.All(entry => entry.Type == 0 || _firstLines.ContainsKey(entry))
                && NumberText.Trim(_parameters.Text).EndsWith([_delimiters.Record]);
            _log.Note(
                whole ? Severity.Warning : Severity.Error,
                DiagnosticCodes.Truncated,
                whole
                    ? "The file has no Terminate line, but its entities are complete."
                    : Invariant($"The file is cut short at line {lastLine}."));
        }

        // A record that no entry claims is an entity whose Directory lines were lost.
        for (int line = 0; line < _opensRecord.Length; line++)
        {
            int owner = _parameters.Owners[line];
            if (!_opensRecord[line] && owner > 0 && Find(owner) is null && (line == 0 || _parameters.Owners[line - 1] != owner))
            {
                string message = Invariant($"Line {_parameters.CardAt(line).Line} belongs to an entity D{owner} that the directory lacks.");
                _log.Note(Severity.Error, DiagnosticCodes.Reference, message);
            }
        }
    }
}
