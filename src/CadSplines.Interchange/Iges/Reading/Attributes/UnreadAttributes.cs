namespace CadSplines.Interchange.Iges;

/// <summary>Counts the attributes and properties of a file that the model does not get, for one diagnostic of each kind.</summary>
internal sealed class UnreadAttributes(IgesFile file)
{
    private readonly Dictionary<AttributeLoss, HashSet<int>> _kinds = [];
    private readonly HashSet<string> _statedNames = new(StringComparer.Ordinal);
    private readonly HashSet<string> _keptNames = new(StringComparer.Ordinal);

    /// <param name="kind">What is lost.</param>
    /// <param name="number">Tells one from another, so that what is read for several copies counts once.</param>
    public void Add(AttributeLoss kind, int number)
    {
        if (!_kinds.TryGetValue(kind, out HashSet<int>? numbers))
        {
            numbers = [];
            _kinds.Add(kind, numbers);
        }

        numbers.Add(number);
    }

    /// <summary>Records the name of a subfigure. It is lost unless <see cref="Keep"/> gets it too.</summary>
    public void State(string name) => _statedNames.Add(name);

    /// <summary>Records a name that the model has.</summary>
    public void Keep(string name) => _keptNames.Add(name);

    /// <summary>Adds the properties that nothing reads, and reports all.</summary>
    public void Report(TransferLog log)
    {
        foreach (DirectoryEntry entry in file.Entries)
        {
            AddIfUnread(entry);
        }

        foreach (AttributeLoss kind in _kinds.Keys.OrderBy(kind => kind.Text, StringComparer.Ordinal))
        {
            log.NoteLoss(kind.Text, _kinds[kind].Count, kind.Noun);
        }

        string[] names = [.. _statedNames.Where(name => name.Length > 0 && !_keptNames.Contains(name))];
        if (names.Length > 0)
        {
            Array.Sort(names, StringComparer.Ordinal);
            log.NoteLoss($"Names of assemblies, groups, views or parts, such as '{names[0]}', are not kept", names.Length, "name");
        }
    }

    private void AddIfUnread(DirectoryEntry entry)
    {
        switch (entry)
        {
            case { Type: EntityType.AttributeTableInstance }:
                Add(AttributeLoss.Tables, entry.Number);
                break;
            case { Type: EntityType.Property, Form: EntityForm.Name }:
                State(NameIn(entry));
                break;
            case { Type: EntityType.Property } when !EntityForm.IsReadProperty(entry.Form) && !EntityForm.IsDraftingProperty(entry.Form):
                Add(AttributeLoss.Properties(entry.Form), entry.Number);
                break;
        }
    }

    private string NameIn(DirectoryEntry property)
    {
        try
        {
            Parameters values = new(file, property);
            values.Skip(1);
            return values.Text();
        }
        catch (BrokenEntityException)
        {
            // If an entity needed it, that has been reported.
            return "";
        }
    }
}
