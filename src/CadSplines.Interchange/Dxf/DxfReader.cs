namespace CadSplines.Interchange.Dxf;

/// <summary>Reads a DXF file of any release, ASCII or binary: walks its sections and hands each record to its reader.</summary>
internal sealed class DxfReader
{
    // So many definitions are allowed on top of the limit on entities, so that a low limit does not refuse a template's tables.
    private const int UsualDefinitions = 1 << 16;

    // The part of the progress that parsing stands for. Placing the entities takes the rest.
    private const double ParsingFraction = 0.8;

    private readonly ReadContext _context;
    private readonly PairReader _pairs;
    private readonly RecordReader _records;
    private readonly LayerTable _layers;
    private readonly LineTypeTable _lineTypes;
    private readonly LayerLosses _layerLosses = new();
    private readonly DroppedCounts _entityLosses = new("entity");
    private readonly BlockTable _blocks;
    private readonly EntityReader _entities;
    private readonly Block _drawing = new("*Model_Space");
    private bool _hasClipping;
    private int _definitions, _groups;

    private DxfReader(ContentWindow content, ReadContext context)
    {
        _context = context;
        _pairs = PairReader.Open(content, context);
        _records = new RecordReader(_pairs, context.Limits);
        _layers = new LayerTable(context.Layers);
        _lineTypes = new LineTypeTable(context.LineTypes);
        _blocks = new BlockTable(context.Log);
        _entities = new EntityReader(context.Options, _blocks);
    }

    /// <summary>Whether the content has the binary sentinel, or opens with a section after any comments or mail header.</summary>
    public static bool Recognises(ReadOnlySpan<byte> content)
    {
        ContentWindow opening = new(content[..Math.Min(content.Length, AsciiLayout.OpeningLength)].ToArray());
        PairReader pairs = PairReader.Open(opening, new ReadContext(new ReadOptions()));
        RecordReader records = new(pairs, new ReadLimits());
        bool opensCleanly = records.Current.Fault is null;
        return pairs.IsBinary || (opensCleanly && records.MoveNext() && records.Current.Type is "SECTION" or "EOF");
    }

    /// <exception cref="CadFileException">The file ends before its entities begin.</exception>
    public static void Read(ContentWindow content, ReadContext context)
    {
        DxfReader reader = new(content, context);
        reader.ReadSections();
        reader.PlaceEntities();
        reader.ReportAssumptions();
        reader.ReportDroppedAttributes();
    }

    private void ReadSections()
    {
        Record record = _records.Current;
        string? section = null;
        bool sawEntities = false;
        _context.Meter.Stage(ParsingFraction);
        while (_records.MoveNext() && record.Type != "EOF")
        {
            _context.Meter.Reach(record.Head.Start, _pairs.Length);
            if (record.Type is "SECTION" or "ENDSEC")
            {
                section = record.Type == "SECTION" ? record.Name(2)?.ToUpperInvariant() : null;
                sawEntities |= section == "ENTITIES";
                ReadStructure(record, section);
            }
            else if (section is "ENTITIES" or null && !IsCutInItsType(record, section))
            {
                // A record outside all sections has lost its section's opening, and may well be an entity.
                _entities.Read(record, _drawing);
                _blocks.NoteUse(record);
            }
            else if (section != "BLOCKS" || !_blocks.Index(record))
            {
                ReadStructure(record, section);
            }
        }

        _entities.Finish(cutShort: record.Type != "EOF" && section == "ENTITIES");
        if (record.Type != "EOF")
        {
            ReportCut(section, sawEntities);
        }
        else if (_pairs.OpensAgainAfter(record.Head))
        {
            _context.Log.Note(Severity.Error, DiagnosticCodes.Syntax, $"More sections follow the {record.Origin()}, and are not read.");
        }
    }

    // Entities are placed only after the whole file is read, since some writers put blocks and layers after them.
    private void PlaceEntities()
    {
        BlockResolver resolver = new(_blocks, _records, _entities, _context);
        Placer placer = new(_context, _layers, _lineTypes, _entityLosses);
        _layers.Link(_lineTypes);
        _context.Meter.Stage(1);
        IEnumerable<Block> layouts = _blocks.All.Where(block => block.IsModelSpace || block.IsPaperSpace);
        Block[] roots = [_drawing, .. layouts, .. _context.Options.UnusedBlocks ? _blocks.Unused : []];
        ResourceCount total = default;
        foreach (Block block in roots)
        {
            resolver.Resolve(block);
            total += block.ResourceCount;
            _context.Limits.CheckTotal(total, $"block '{block.Name}'");
        }

        Array.ForEach(roots, block => placer.Place(block, total.Entities));
    }

    private void ReportAssumptions()
    {
        foreach (Block block in _blocks.All.Where(block => block is { Unread: not null, FirstFault: not null }))
        {
            _context.Log.Note(Severity.Warning, DiagnosticCodes.Syntax, block.FirstFault!);
        }

        if (_context.IsEmpty)
        {
            EmptyModelHint.Give(_context, _blocks);
        }

        if (_hasClipping)
        {
            _context.Log.Note(Severity.Warning, DiagnosticCodes.Compatibility, "Some INSERTs are clipped (XCLIP); they are read whole.");
        }

        if (_pairs.LinesPassedOver > 0)
        {
            string message = Invariant($"The drawing starts at line {_pairs.LinesPassedOver + 1}; the text before it is passed over.");
            _context.Log.Note(Severity.Warning, DiagnosticCodes.Syntax, message);
        }

        if (_pairs.FirstDecimalComma is string place)
        {
            string message = $"Numbers have decimal commas, first at {place}; they are read as decimal points.";
            _context.Log.Note(Severity.Warning, DiagnosticCodes.Syntax, message);
        }
    }

    private void ReportDroppedAttributes()
    {
        _entityLosses.Report(_context.Log);
        _layerLosses.Report(_context.Log);
        _lineTypes.Report(_context.Log);
        _context.Log.NoteLoss("The grouping of entities is not kept", _groups, "group");
    }

    private static bool IsCutInItsType(Record record, string? section) =>
        section is null && record.Pairs.IsEmpty && record.Fault?.Code == DiagnosticCodes.Truncated;

    /// <summary>Reads a record that is no entity. A fault in it costs attributes, unless it may have swallowed an entity.</summary>
    private void ReadStructure(Record record, string? section)
    {
        // Definitions and the diagnostics of faulty records take memory as entities do.
        if (record.Type is "BLOCK" or "BLOCK_RECORD" or "LAYER" or "LTYPE" || record.Fault is not null)
        {
            _definitions++;
            if (_definitions - UsualDefinitions > _context.Limits.MaxEntities)
            {
                throw _context.Limits.TooManyEntities(record.Origin());
            }
        }

        if (record.Fault is (DiagnosticCodes.Syntax, string fault))
        {
            bool nearEntities = section is "ENTITIES" || (section is null && record.Type == "SECTION");
            _context.Log.Note(nearEntities ? Severity.Error : Severity.Warning, DiagnosticCodes.Syntax, fault);
        }

        try
        {
            switch (section, record.Type)
            {
                case ("HEADER", "SECTION"):
                    HeaderReader.Read(record, _context);
                    break;
                case ("TABLES", "LAYER"):
                    _layers.Read(record);
                    _layerLosses.ReadLayer(record);
                    break;
                case ("TABLES", "LTYPE"):
                    _lineTypes.Read(record);
                    break;
                case ("TABLES", "BLOCK_RECORD"):
                    _blocks.ReadBlockRecord(record);
                    break;
                case ("OBJECTS", "MATERIAL"):
                    _layerLosses.ReadMaterial(record);
                    break;
                case ("OBJECTS", "ACDBDICTIONARYWDFLT"):
                    _layerLosses.ReadPlotStyles(record);
                    break;
                case ("OBJECTS", "GROUP"):
                    _groups++;
                    break;
                case ("OBJECTS", "SPATIAL_FILTER"):
                    _hasClipping = true;
                    break;
            }
        }
        catch (BrokenRecordException broken)
        {
            _context.Log.Note(Severity.Warning, broken.Code, broken.Message, record.Origin());
        }
    }

    private void ReportCut(string? section, bool sawEntities)
    {
        string cut = $"The file is cut short: it ends at {_pairs.Here}";
        if (!sawEntities)
        {
            throw new CadFileException($"{cut}, before its entities begin.");
        }

        if (section == "ENTITIES")
        {
            _context.Log.Note(Severity.Error, DiagnosticCodes.Truncated, $"{cut}, among its entities, so some may be missing.");
        }
        else
        {
            _context.Log.Note(Severity.Warning, DiagnosticCodes.Truncated, $"{cut}, after its entities but before its EOF mark.");
        }
    }
}
