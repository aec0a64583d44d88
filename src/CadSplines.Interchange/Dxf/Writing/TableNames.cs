namespace CadSplines.Interchange.Dxf;

/// <summary>Gives each entry of a table a name that DXF allows and that, whatever its case, no other has.</summary>
/// <param name="noun">What an entry is called in messages.</param>
/// <param name="comparer">How the model compares these names.</param>
/// <param name="version">The release that is written.</param>
/// <param name="reserved">The names that no entry may take.</param>
internal sealed class TableNames(string noun, StringComparer comparer, DxfVersion version, string[] reserved)
{
    private const string Forbidden = "<>/\\\":;?*|,=`";

    private readonly Dictionary<string, string> _written = new(comparer);
    private readonly HashSet<string> _taken = new(reserved, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> _lastNumbers = new(StringComparer.OrdinalIgnoreCase);
    private readonly bool _isR12 = version == DxfVersion.R12;

    public string this[string name] => _written[name];

    private int MaxLength => _isR12 ? 31 : 255;

    /// <summary>Names all entries and reports each change, as a warning if entities use the entry.</summary>
    public void Assign(string[] names, IEnumerable<string> used, TransferLog log)
    {
        // Legal names are handed out first, so that none of them has to give way to a changed one.
        foreach (string name in names)
        {
            if (comparer.Equals(name, Legal(name)) && _taken.Add(name))
            {
                _written.Add(name, Legal(name));
            }
        }

        HashSet<string>? inUse = null;
        foreach (string name in names.Where(name => !_written.ContainsKey(name)))
        {
            string written = Unique(Legal(name));
            _written.Add(name, written);
            inUse ??= new(used, comparer);
            bool onlyCase = written.Equals(name, StringComparison.OrdinalIgnoreCase);
            Severity severity = inUse.Contains(name) && !onlyCase ? Severity.Warning : Severity.Info;
            log.Note(severity, DiagnosticCodes.Renamed, $"The {noun} '{name}' is written as '{written}', since {ReasonToChange(name)}.");
        }
    }

    private string ReasonToChange(string name) => name == Legal(name) && !reserved.Contains(name, comparer)
        ? "DXF ignores the case of names"
        : $"{(_isR12 ? "DXF R12" : "DXF")} does not allow that name";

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
