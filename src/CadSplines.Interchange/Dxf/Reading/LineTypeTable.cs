namespace CadSplines.Interchange.Dxf;

/// <summary>A drawing's line types. DXF ignores the case of their names, so each goes by the table's spelling.</summary>
internal sealed class LineTypeTable(List<LineType> types)
{
    private readonly Dictionary<string, int> _positions = new(LineType.NameComparer);
    private readonly List<string> _undefined = [];
    private int _withSymbols;

    public void Read(Record record)
    {
        if (record.Name(2) is not string name || DxfLineTypes.IsBuiltIn(name))
        {
            return;
        }

        List<double> pattern = [];
        bool hasSymbols = false;
        foreach (Groups element in new Groups(record).Split(49))
        {
            pattern.Add(element.Real(49, 0));
            hasSymbols |= element.Integer(74, 0) != 0;
        }

        _withSymbols += hasSymbols ? 1 : 0;
        LineType type = new(name, pattern) { Description = record.Find(3) is Pair description ? record.Text(description) : "" };
        if (_positions.TryGetValue(name, out int position))
        {
            types[position] = type;
        }
        else
        {
            Add(type);
        }
    }

    /// <summary>The line type that an entity or a layer names, once the whole table is read. It need not have been defined.</summary>
    public LineType Find(string name)
    {
        if (LineType.IsContinuousName(name))
        {
            return LineType.Continuous;
        }

        if (!_positions.ContainsKey(name))
        {
            _undefined.Add(name);
            Add(new LineType(name, []));
        }

        return types[_positions[name]];
    }

    public void Report(TransferLog log)
    {
        log.NoteLoss("Shapes and texts within line types are not kept, only the dashes between them", _withSymbols, "line type");
        foreach (string name in _undefined)
        {
            log.Note(Severity.Info, DiagnosticCodes.Reference, $"The line type '{name}' is not defined, so it has a name and no pattern.");
        }
    }

    private void Add(LineType type)
    {
        _positions.Add(type.Name, types.Count);
        types.Add(type);
    }
}
