using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>Reads layers, colours, names and visibility. A broken attribute costs a warning, never the geometry.</summary>
internal sealed class AttributeReader
{
    private readonly IgesFile _file;
    private readonly TransferLog _log;
    private readonly Dictionary<int, Level> _levels = [];
    private readonly HashSet<string> _layerNames = new(StringComparer.Ordinal);
    private readonly Dictionary<int, Colour?> _colours = [];
    private readonly HashSet<int> _reportedPointers = [];

    public AttributeReader(IgesFile file, TransferLog log)
    {
        _file = file;
        _log = log;
        foreach (DirectoryEntry entry in file.Entries)
        {
            if (entry is { Type: EntityType.Property, Form: EntityForm.LevelFunction })
            {
                ReadLevelFunction(entry);
            }
        }
    }

    /// <summary>The levels that the file describes, then those that entities have used.</summary>
    public List<Layer> Layers { get; } = [];

    /// <summary>The attributes of the entity whose own parameters have just been read.</summary>
    public DirectoryAttributes Read(Parameters parameters)
    {
        DirectoryEntry entry = parameters.Entry;
        Level level = LevelOf(entry);
        string? name = NameOf(parameters);

        // IGES has no colour "by layer". An entity that shares its layer's colour field is as near as it comes.
        Colour? colour = entry.Colour == level.ColourField ? null : ColourOf(entry.Colour);
        return new DirectoryAttributes(level.LayerName, colour, name, IsVisible: !entry.IsHidden);
    }

    private static Colour? ReadColourDefinition(Parameters parameters)
    {
        return new Colour(NextChannel(), NextChannel(), NextChannel());

        byte NextChannel() => IgesColours.FromPercent(parameters.Real());
    }

    /// <summary>The property describes the level that it is on or, if it is on none, the one that its first value names.</summary>
    private void ReadLevelFunction(DirectoryEntry property)
    {
        (int code, string? name) = ReadProperty(property.Number, "layer", values => (values.Integer(), values.Text()));
        int number = property.Level > 0 ? property.Level : code;
        if (name is not null && !_levels.ContainsKey(number))
        {
            Define(number, name, property.Colour, isVisible: !property.IsHidden);
        }
    }

    /// <summary>An entity that is on several levels goes to the first.</summary>
    private Level LevelOf(DirectoryEntry entry)
    {
        int number = entry.Level >= 0 ? entry.Level : ReadProperty(-entry.Level, "list of levels", values => values.Integer());
        return _levels.TryGetValue(number, out Level? level) ? level : Define(number, name: "", colourField: 0, isVisible: true);
    }

    /// <summary>The name property, or failing that the label, which has only eight letters.</summary>
    private string? NameOf(Parameters parameters)
    {
        DirectoryEntry? property = parameters.Properties().FirstOrDefault(property => property.Form == EntityForm.Name);
        string? name = property is null ? null : ReadProperty(property.Number, "name", values => values.Text());
        return string.IsNullOrEmpty(name) ? parameters.Entry.Label : name;
    }

    /// <summary>Adds the layer of a level. The level's number stands in for a missing name, and tells equal names apart.</summary>
    private Level Define(int number, string name, int colourField, bool isVisible)
    {
        string digits = number.ToString(CultureInfo.InvariantCulture);
        string unique = name.Length == 0 ? digits : name;
        while (!_layerNames.Add(unique))
        {
            unique += $" ({digits})";
        }

        Layers.Add(new Layer(unique) { Colour = ColourOf(colourField), IsVisible = isVisible });
        Level level = new(unique, colourField);
        _levels.Add(number, level);
        return level;
    }

    private Colour? ColourOf(int field)
    {
        if (!_colours.TryGetValue(field, out Colour? colour))
        {
            colour = field >= 0
                ? IgesColours.OfNumber(field)
                : ReadOrWarn(-field, EntityType.ColourDefinition, "colour", ReadColourDefinition);
            _colours.Add(field, colour);
        }

        return colour;
    }

    private T? ReadProperty<T>(int pointer, string meaning, Func<Parameters, T> readValues) =>
        ReadOrWarn(pointer, EntityType.Property, meaning, parameters =>
        {
            // The number of values.
            parameters.Skip(1);
            return readValues(parameters);
        });

    /// <summary>Reads the entity at a pointer. One that is missing or broken gives the default, and one warning.</summary>
    private T? ReadOrWarn<T>(int pointer, int type, string meaning, Func<Parameters, T> read)
    {
        if (_file.Find(pointer) is not { } entry || entry.Type != type)
        {
            Warn(pointer, meaning, new Fault(DiagnosticCodes.Reference, Invariant($"There is no entity of type {type} there.")));
            return default;
        }

        try
        {
            return read(new Parameters(_file, entry));
        }
        catch (BrokenEntityException broken)
        {
            Warn(pointer, meaning, broken.Faults[0]);
            return default;
        }
    }

    private void Warn(int pointer, string meaning, Fault fault)
    {
        if (_reportedPointers.Add(pointer))
        {
            _log.Note(Severity.Warning, fault.Code, Invariant($"The {meaning} at D{pointer} is ignored. {fault.Message}"));
        }
    }

    private sealed record Level(string LayerName, int ColourField);
}
