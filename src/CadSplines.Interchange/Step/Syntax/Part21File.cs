using System.Text;

namespace CadSplines.Interchange.Step;

/// <summary>The instances of an ISO 10303-21 file. Their attributes are parsed when they are asked for, by any thread.</summary>
internal sealed class Part21File
{
    private readonly Part21Sections _sections;
    private readonly InstanceEntry[] _entries;
    private readonly InstanceTable _table;
    private readonly NameDecoder _names;

    /// <exception cref="CadFileException">The file is past a limit.</exception>
    public Part21File(ReadOnlyMemory<byte> content, ReadContext context)
    {
        string? codePage = UnicodeText.IsUnicodeFile(content.Span) ? null : context.Options.CodePage;
        _names = new NameDecoder(codePage is null ? null : Encodings.FindExtendingAscii(codePage), StringEscapes.Undo);
        _sections = new Part21Sections(UnicodeText.ToSingleBytes(content).Span, context);
        (Text, _entries, Count) = (_sections.Text, _sections.Entries, _sections.Count);
        _table = new InstanceTable(_entries.AsSpan(0, Count));
        for (int i = 0; i < Count; i++)
        {
            if (_table.PositionOf(_entries[i].Number) is int first && first != i)
            {
                (long number, _, _, int line) = _entries[i];
                _sections.Warn(line, Invariant($"#{number} is passed over: line {_entries[first].Line} has it too."));
                _entries[i] = _entries[i] with { Type = "(repeated)" };
            }
        }
    }

    /// <inheritdoc cref="CompactText"/>
    public byte[] Text { get; }

    public int Count { get; }

    /// <summary>Whether the data ends early. That has been reported.</summary>
    public bool IsCutShort => _sections.IsCutShort;

    /// <summary>The addresses in other files that a REFERENCE section gives.</summary>
    public IReadOnlyCollection<string> ExternalAddresses => _sections.External.Values;

    /// <summary>The instance with a number, which may be missing.</summary>
    public Instance this[long number] =>
        _table.PositionOf(number) is >= 0 and int index ? new(this, index) : Instance.Missing(this, number);

    /// <summary>The instance at a position, in the file's order.</summary>
    public Instance At(int index) => new(this, index);

    public ref readonly InstanceEntry EntryAt(int index) => ref _entries[index];

    /// <summary>The fault of whatever needs a missing instance.</summary>
    public BrokenInstanceException Lacks(Instance missing)
    {
        (string code, string where) = _sections.External.TryGetValue(missing.Number, out string? address)
            ? (DiagnosticCodes.Reference, $"is in another file, {address}")
            : IsCutShort ? (DiagnosticCodes.Truncated, "the file ends before") : (DiagnosticCodes.Reference, "the file does not hold");
        return missing.Broken(code, Invariant($"It needs #{missing.Number}, which {where}."));
    }

    /// <summary>The text of a string in the compact text.</summary>
    public string Decode(ReadOnlySpan<byte> bytes)
    {
        foreach (byte character in bytes)
        {
            if (character is > (byte)'~' or (byte)'\\' or (byte)'\'')
            {
                return _names.Decode(bytes);
            }
        }

        return bytes.SequenceEqual("NONE"u8) ? "NONE" : Encoding.ASCII.GetString(bytes.ToArray());
    }

    /// <summary>Says, once all is read, if the letters of names had to be guessed.</summary>
    public void ReportNames(TransferLog log) => _names.Report(log);
}
