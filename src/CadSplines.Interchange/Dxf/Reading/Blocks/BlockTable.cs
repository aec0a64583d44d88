namespace CadSplines.Interchange.Dxf;

/// <summary>An index of the BLOCKS section: where each definition stands, and which are inserted. Names ignore case.</summary>
internal sealed class BlockTable(TransferLog log)
{
    private const int ExternalOrOverlaid = 4 | 8;

    private readonly Dictionary<string, Block> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _inserted = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _paperHandles = new(StringComparer.OrdinalIgnoreCase);
    private Block? _current;

    /// <summary>In the file's order.</summary>
    public List<Block> All { get; } = [];

    /// <summary>The named blocks that hold geometry and that no INSERT anywhere refers to.</summary>
    public IEnumerable<Block> Unused => All.Where(block =>
        block is { HasGeometry: true, IsModelSpace: false, IsPaperSpace: false, Name: not ['*', ..] } && !_inserted.Contains(block.Name));

    public Block? Find(string name) => _byName.TryGetValue(name, out Block? block) ? block : null;

    /// <summary>Whether the entity's owner is a paper layout. Not every writer sets group 67 as well.</summary>
    public bool IsOwnedByPaper(Record entity) =>
        _paperHandles.Count > 0 && entity.Name(330) is string owner && _paperHandles.Contains(owner);

    public void ReadBlockRecord(Record record)
    {
        if (record.Name(2) is string name && new Block(name).IsPaperSpace && record.Name(5) is string handle)
        {
            _paperHandles.Add(handle);
        }
    }

    /// <summary>Takes note of an entity's reference to a block, if it has one.</summary>
    public void NoteUse(Record record)
    {
        if (record.Type is "INSERT" or "DIMENSION" && record.Name(2) is string name)
        {
            _inserted.Add(name);
        }
    }

    /// <summary>Takes a record of the BLOCKS section; false if it is no entity of a block.</summary>
    public bool Index(Record record)
    {
        if (record.Type is "BLOCK" or "ENDBLK")
        {
            _current = record.Type == "BLOCK" ? Define(record) : null;
            return false;
        }

        if (_current is null)
        {
            return false;
        }

        NoteUse(record);
        _current.HasGeometry |= EntityKinds.IsGeometry(record.Type);
        _current.FirstFault ??= record.Fault is (DiagnosticCodes.Syntax, string fault) ? fault : null;
        return true;
    }

    private Block Define(Record record)
    {
        Block block = new(record.Name(2) ?? record.Name(3) ?? "") { Unread = record.Head, Damage = record.Fault?.Message };
        try
        {
            block.BasePoint = new Groups(record).PointOrOrigin(10);
            block.IsExternal = ((record.Integer(70) ?? 0) & ExternalOrOverlaid) != 0;
        }
        catch (BrokenRecordException broken)
        {
            block.Damage = broken.Message;
        }

        if (Find(block.Name) is not { } earlier)
        {
            _byName.Add(block.Name, block);
            All.Add(block);
        }
        else if (earlier.IsModelSpace || earlier.IsPaperSpace)
        {
            All.Add(block);
        }
        else
        {
            string message = $"The block '{block.Name}' is defined again; the first definition counts.";
            log.Note(Severity.Warning, DiagnosticCodes.Reference, message, record.Origin());
        }

        return block;
    }
}
