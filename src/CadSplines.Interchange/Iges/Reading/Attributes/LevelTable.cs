using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>The levels of a file as layers, named by the properties of form 3.</summary>
internal sealed class LevelTable(AttributeRecords records, UnreadAttributes unread, ColourTable colours, LineStyleTable styles)
{
    /// <summary>NX lists all its 256 layers under the category ALL, which would merge every level that has no other name.</summary>
    private const int AllLevels = 256;

    private readonly Dictionary<int, Level> _levels = [];
    private readonly Dictionary<int, int[]> _lists = [];
    private readonly Dictionary<int, Level> _levelOfField = [];
    private readonly Dictionary<Level, int> _firstNumberInUse = [];
    private readonly Dictionary<string, Layer> _layerOfName = new(StringComparer.Ordinal);

    /// <summary>The levels that the file describes, then those that entities have used.</summary>
    public List<Layer> Layers { get; } = [];

    public Layer LayerNamed(string name) => _layerOfName[name];

    /// <summary>Reads the properties that describe levels. Of several for one level, that for the fewest levels counts.</summary>
    public void Describe(IEnumerable<DirectoryEntry> properties)
    {
        foreach (Description description in properties.Select(ReadDescription).OfType<Description>().OrderBy(each => each.Numbers.Length))
        {
            bool makesLayer = description is { Numbers.Length: 1 } or { Name.Length: > 0, Numbers.Length: < AllLevels };
            int[] free = makesLayer ? [.. description.Numbers.Distinct().Where(IsFree)] : [];
            if (free.Length > 0)
            {
                Define(free, description.Name, description.Property);
            }
            else if (description.Name.Length > 0 && !_layerOfName.ContainsKey(description.Name))
            {
                unread.Add(AttributeLoss.LevelNames, description.Property.Number);
            }
        }
    }

    /// <summary>An entity that is on several levels goes to the first.</summary>
    public Level Of(DirectoryEntry entry)
    {
        if (!_levelOfField.TryGetValue(entry.Level, out Level? level))
        {
            level = Use(entry.Level >= 0 ? entry.Level : ListAt(-entry.Level).FirstOrDefault());
            _levelOfField.Add(entry.Level, level);
        }

        if (entry.Level < 0 && ListAt(-entry.Level).Length > 1)
        {
            unread.Add(AttributeLoss.FurtherLevels, entry.Number);
        }

        return level;
    }

    private bool IsFree(int number) => !_levels.ContainsKey(number);

    private Level Use(int number)
    {
        Level level = _levels.TryGetValue(number, out Level? known) ? known : Define([number], name: "", property: null);
        if (!_firstNumberInUse.TryGetValue(level, out int first))
        {
            _firstNumberInUse.Add(level, number);
        }
        else if (first != number)
        {
            unread.Add(AttributeLoss.LevelNumbers, first);
            unread.Add(AttributeLoss.LevelNumbers, number);
        }

        return level;
    }

    /// <summary>The property describes the levels that it is on or, if it is on none, the one that its first value names.</summary>
    private Description? ReadDescription(DirectoryEntry property) => records.ReadProperty(property.Number, "layer", values =>
    {
        int code = values.Integer();
        int[] numbers = property.Level switch
        {
            < 0 => ListAt(-property.Level),
            0 => [code],
            _ => [property.Level],
        };
        return new Description(property, numbers, values.Text());
    });

    private int[] ListAt(int pointer)
    {
        if (!_lists.TryGetValue(pointer, out int[]? numbers))
        {
            numbers = records.Read(pointer, EntityType.Property, "list of levels", ReadList) ?? [];
            _lists.Add(pointer, numbers);
        }

        return numbers;

        static int[] ReadList(Parameters values) => [.. Enumerable.Range(0, values.Count("levels")).Select(_ => values.Integer())];
    }

    /// <summary>Adds the layer of some levels. The first number stands in for a missing name, and tells equal names apart.</summary>
    private Level Define(int[] numbers, string name, DirectoryEntry? property)
    {
        string digits = numbers[0].ToString(CultureInfo.InvariantCulture);
        string unique = name.Length == 0 ? digits : name;
        while (_layerOfName.ContainsKey(unique))
        {
            unique += $" ({digits})";
        }

        Layer layer = property is null ? new Layer(unique) : LayerOf(property, unique);
        Layers.Add(layer);
        _layerOfName.Add(unique, layer);
        Level level = new(unique, property?.Colour ?? 0);
        Array.ForEach(numbers, number => _levels.Add(number, level));
        return level;
    }

    private Layer LayerOf(DirectoryEntry property, string name) => new(name)
    {
        Colour = colours.Of(property.Colour),
        LineType = property.Font == IgesFonts.Solid ? null : styles.FontOf(property.Font)?.LineType,
        LineWeight = styles.WeightOf(property),
        IsVisible = !property.IsHidden,
    };

    /// <summary>The layer of a level, and the directory field that gave it its colour.</summary>
    public sealed record Level(string LayerName, int ColourField);

    private sealed record Description(DirectoryEntry Property, int[] Numbers, string Name);
}
