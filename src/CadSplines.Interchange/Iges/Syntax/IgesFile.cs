namespace CadSplines.Interchange.Iges;

/// <summary>The syntax of a file: its Global record, its directory, and each entity's record. It knows no entity's meaning.</summary>
internal sealed class IgesFile
{
    /// <summary>How many directory entries, or readings of them, are allowed for each entity of the limit.</summary>
    public const int PartsPerEntity = 4;

    private readonly ParameterSection _parameters;
    private readonly Dictionary<int, DirectoryEntry> _entriesByNumber;
    private readonly Dictionary<DirectoryEntry, IgesRecord> _records = [];

    /// <exception cref="CadFileException">The file is in a variant that is not read, or ends before its first entity.</exception>
    public IgesFile(ReadOnlyMemory<byte> content, ReadContext context)
    {
        Limits = context.Limits;
        string? codePage = UnicodeText.IsUnicodeFile(content.Span) ? null : context.Options.CodePage;
        Names = new NameDecoder(codePage is null ? null : Encodings.FindExtendingAscii(codePage), IgesText.Unescape);
        ReadOnlySpan<byte> text = UnicodeText.ToSingleBytes(content).Span;
        Sections sections = new(text, context);
        if (!sections.IsTerminated && sections.Directory.Count == 0)
        {
            throw new CadFileException(Invariant($"The IGES file is cut short at line {sections.LastLine}, before its first entity."));
        }

        FreeFormatSection global = new(text, sections.Global, Card.DataWidth);
        Delimiters delimiters = Delimiters.Declared(global.Text);
        Global = new IgesRecord(global, 0, global.Text.Length, delimiters);

        Limits.CheckTotal(new(sections.Directory.Count / (DirectorySection.LinesPerEntry * PartsPerEntity)), "directory");
        Entries = DirectorySection.Read(text, sections.Directory, Names);
        _entriesByNumber = Entries.ToDictionary(entry => entry.Number);

        FreeFormatSection parameters = new(text, sections.Parameters, Card.ParameterWidth);
        _parameters = new ParameterSection(parameters, Entries, delimiters, Limits, sections.IsTerminated);
        if (!sections.IsTerminated)
        {
            ReportTruncation(sections.LastLine, context.Log);
        }

        ReportLostEntries(context.Log);
    }

    /// <summary>The Global section. The standard's field n has the index n - 1.</summary>
    public IgesRecord Global { get; }

    public IReadOnlyList<DirectoryEntry> Entries { get; }

    public ReadLimits Limits { get; }

    public NameDecoder Names { get; }

    /// <summary>The entity to which a pointer leads, if any.</summary>
    public DirectoryEntry? Find(int pointer) => _entriesByNumber.TryGetValue(pointer, out DirectoryEntry? entry) ? entry : null;

    /// <exception cref="BrokenEntityException">The entry is damaged, or its record is missing, damaged or another entity's.</exception>
    public IgesRecord RecordOf(DirectoryEntry entry)
    {
        if (entry.Fault is not null)
        {
            throw new BrokenEntityException(DiagnosticCodes.Syntax, entry.Fault);
        }

        if (!_records.TryGetValue(entry, out IgesRecord? record))
        {
            record = _parameters.Parse(entry);
            _records.Add(entry, record);
        }

        return record;
    }

    private void ReportTruncation(int lastLine, TransferLog log)
    {
        if (Entries.All(entry => entry.Type == EntityType.Deleted || _parameters.HasRecordOf(entry)) && _parameters.EndsWithRecord)
        {
            log.Note(Severity.Warning, DiagnosticCodes.Truncated, "The file has no Terminate line, but its entities are complete.");
        }
        else
        {
            log.Note(Severity.Error, DiagnosticCodes.Truncated, Invariant($"The file is cut short at line {lastLine}."));
        }
    }

    /// <summary>A record that names no entry is an entity whose Directory lines were lost.</summary>
    private void ReportLostEntries(TransferLog log)
    {
        foreach ((int line, int owner) in _parameters.UnlocatedRecords())
        {
            if (Find(owner) is null)
            {
                string message = Invariant($"Line {line} belongs to an entity D{owner} that the directory lacks.");
                log.Note(Severity.Error, DiagnosticCodes.Reference, message);
            }
        }
    }
}
