namespace CadSplines.Interchange.Dxf;

/// <summary>Gives each layer a name that DXF allows and that, whatever its case, no other has.</summary>
internal sealed class LayerNames
{
    private const string Forbidden = "<>/\\\":;?*|,=`";

    private readonly Dictionary<string, string> _written = new(StringComparer.Ordinal);
    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _lastNumbers = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool _isR12;

    public LayerNames(CadModel model, DxfVersion version, TransferLog log)
    {
        _isR12 = version == DxfVersion.R12;
        Layer standard = model.Layers.FirstOrDefault(layer => layer.Name == Layer.DefaultName) ?? new Layer(Layer.DefaultName);
        Layers = [standard, .. model.Layers.Where(layer => layer.Name != Layer.DefaultName)];

        // Legal names are handed out first, so that none of them has to give way to a changed one.
        foreach (Layer layer in Layers)
        {
            if (layer.Name == Legal(layer.Name) && _taken.Add(layer.Name))
            {
                _written.Add(layer.Name, layer.Name);
            }
        }

        HashSet<string>? used = null;
        foreach (Layer layer in Layers.Where(layer => !_written.ContainsKey(layer.Name)))
        {
            string name = Unique(Legal(layer.Name));
            _written.Add(layer.Name, name);
            used ??= [.. model.Entities.Select(entity => entity.Layer)];
            string release = _isR12 ? "DXF R12" : "DXF";
            string reason = layer.Name == Legal(layer.Name) ? "DXF ignores the case of names" : $"{release} does not allow that name";
            bool onlyCase = name.Equals(layer.Name, StringComparison.OrdinalIgnoreCase);
            Severity severity = used.Contains(layer.Name) && !onlyCase ? Severity.Warning : Severity.Info;
            log.Note(severity, DiagnosticCodes.Renamed, $"The layer '{layer.Name}' is written as '{name}', since {reason}.");
        }
    }

    /// <summary>The layers to write, under their own names, starting with the layer 0 that every file has.</summary>
    public IReadOnlyList<Layer> Layers { get; }

    public string this[string name] => _written[name];

    private int MaxLength => _isR12 ? 31 : 255;

    private bool IsAllowed(char letter) => _isR12
        ? letter is (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '$' or '_' or '-'
        : !char.IsControl(letter) && !Forbidden.Contains(letter);

    private string Legal(string name)
    {
        string legal = new([.. (_isR12 ? name.ToUpperInvariant() : name).Trim().Select(letter => IsAllowed(letter) ? letter : '_')]);
        return legal.Length == 0 ? "_" : Cut(legal, MaxLength);
    }

    private static string Cut(string name, int length) =>
        name.Length <= length ? name : name[..(char.IsHighSurrogate(name[length - 1]) ? length - 1 : length)].TrimEnd();

    private string Unique(string stem)
    {
        string name = stem;
        int number = _lastNumbers.TryGetValue(stem, out int last) ? last : 1;
        while (!_taken.Add(name))
        {
            string suffix = Invariant($"_{++number}");
            name = Cut(stem, MaxLength - suffix.Length) + suffix;
        }

        _lastNumbers[stem] = number;
        return name;
    }
}
