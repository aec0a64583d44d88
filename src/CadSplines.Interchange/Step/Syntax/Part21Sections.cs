namespace CadSplines.Interchange.Step;

/// <summary>Walks a file's statements, lists its instances, and reports what is wrong with its outline.</summary>
/// <remarks>An instance counts wherever it stands, so a damaged header or a lost DATA costs nothing.</remarks>
internal sealed class Part21Sections
{
    /// <summary>A file that is damaged throughout would bury all else in its report.</summary>
    private const int MostFaultsNamed = 20;

    /// <summary>Real files have 50 to 100 bytes for each instance.</summary>
    private const int BytesPerInstance = 56;

    private const int StatementsPerReport = 4096;
    private const double ScanningFraction = 0.1;

    private readonly NamePool _types = new(CompactText.Printable);
    private readonly TransferLog _log;
    private InstanceEntry[] _entries;
    private int _faults;
    private bool _isInData, _hasClosedData;

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public Part21Sections(ReadOnlySpan<byte> content, ReadContext context)
    {
        _log = context.Log;
        _entries = new InstanceEntry[(content.Length / BytesPerInstance) + 1];
        ProgressMeter meter = context.Meter.Stage(ScanningFraction);
        Part21Scanner scanner = new(content, context.Limits);
        bool hasEnded = false;
        for (int statements = 0; !hasEnded && scanner.MoveNext(); statements++)
        {
            hasEnded = scanner.Statement.StartsWith("END-ISO-10303-21"u8);
            if (!hasEnded && !scanner.IsCutShort)
            {
                Take(in scanner);
            }

            if (statements % StatementsPerReport == 0)
            {
                meter.Reach(scanner.Position, content.Length);
            }
        }

        Text = scanner.Text;
        ReportEnd(hasEnded, content[scanner.Position..], scanner.Line);
    }

    /// <inheritdoc cref="CompactText"/>
    public byte[] Text { get; }

    /// <summary>The instances are the first <see cref="Count"/> of these.</summary>
    public InstanceEntry[] Entries => _entries;

    public int Count { get; private set; }

    /// <summary>The addresses that a REFERENCE section gives, by the numbers that stand for them.</summary>
    public Dictionary<long, string> External { get; } = [];

    public bool IsCutShort { get; private set; }

    /// <summary>Reports damage that costs no more than the instance at a line. What refers to that instance says if it is lost.</summary>
    public void Warn(int line, string fault)
    {
        if (++_faults <= MostFaultsNamed)
        {
            _log.Note(Severity.Warning, DiagnosticCodes.Syntax, Invariant($"Line {line}: {fault}"));
        }
        else if (_faults == MostFaultsNamed + 1)
        {
            _log.Note(Severity.Warning, DiagnosticCodes.Syntax, Invariant($"Line {line} and others have further faults of syntax."));
        }
    }

    private void Take(in Part21Scanner scanner)
    {
        ReadOnlySpan<byte> statement = scanner.Statement;
        if (statement is [(byte)'#', ..])
        {
            TakeInstance(in scanner);
        }
        else if (statement.SequenceEqual("ENDSEC"u8))
        {
            (_hasClosedData, _isInData) = (_isInData, false);
        }
        else if (statement.SequenceEqual("DATA"u8) || statement.StartsWith("DATA("u8))
        {
            (_hasClosedData, _isInData) = (false, true);
        }
        else if (_isInData && !statement.IsEmpty)
        {
            Warn(scanner.StatementLine, NoInstance(statement));
        }
    }

    private void TakeInstance(in Part21Scanner scanner)
    {
        byte[] text = scanner.Text;
        int equals = scanner.Start;
        bool isNamed = CompactText.TryReadName(text, ref equals, out long number) && text[equals] == '=';
        int bracket = CompactText.EndOfToken(text, equals);
        if (isNamed && text[bracket] == '(')
        {
            Add(new InstanceEntry(number, _types.Get(text.AsSpan(equals + 1, bracket - equals - 1)), bracket, scanner.StatementLine));
            (_hasClosedData, _isInData) = (false, true);
            if (scanner.Damage is { } damage)
            {
                Warn(scanner.StatementLine, Invariant($"#{number} is damaged. {damage}"));
            }
        }
        else if (isNamed && text[bracket] == '\'' && !_isInData)
        {
            External[number] = CompactText.Printable(text.AsSpan(bracket + 1, CompactText.EndOfString(text, bracket) - bracket - 2));
        }
        else
        {
            Warn(scanner.StatementLine, NoInstance(scanner.Statement));
        }
    }

    private static string NoInstance(ReadOnlySpan<byte> statement)
    {
        const int LongestQuotation = 30;
        return $"'{CompactText.Printable(statement[..Math.Min(statement.Length, LongestQuotation)])}' is no instance, and is passed over.";
    }

    private void Add(InstanceEntry entry)
    {
        if (Count == _entries.Length)
        {
            Array.Resize(ref _entries, Count + (Count / 2) + 1);
        }

        _entries[Count++] = entry;
    }

    private void ReportEnd(bool hasEnded, ReadOnlySpan<byte> rest, int line)
    {
        IsCutShort = !hasEnded && !_hasClosedData;
        if (IsCutShort)
        {
            _log.Note(Severity.Error, DiagnosticCodes.Truncated, Invariant($"The file is cut short at line {line}."));
        }
        else if (!hasEnded)
        {
            _log.Note(Severity.Warning, DiagnosticCodes.Truncated, "The file has no END-ISO-10303-21, but its data section is complete.");
        }
        else if (rest.IndexOf("ISO-10303-21"u8) >= 0)
        {
            _log.Note(Severity.Error, DiagnosticCodes.Syntax, Invariant($"Another STEP file follows line {line}, and is not read."));
        }
    }
}
