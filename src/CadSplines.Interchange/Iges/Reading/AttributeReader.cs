using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>Reads layers, colours, names and visibility. A broken attribute costs a warning, never the geometry.</summary>
internal sealed class AttributeReader
{
    private readonly IgesFile _file;
    private readonly TransferLog _log;
    private readonly Dictionary<int, (Layer Layer, int ColourField)> _levels = [];
    private readonly HashSet<string> _layerNames = new(StringComparer.Ordinal);
    private readonly Dictionary<int, Colour?> _colours = [];
    private readonly HashSet<int> _reported = [];

    public AttributeReader(IgesFile file, TransferLog log)
    {
        _file = file;
        _log = log;
        foreach (DirectoryEntry entry in file.Entries
            .Where(entry => entry is { Type: EntityType.Property, Form: EntityForm.LevelFunction }))
        {
            (int code, string? name) = Read(entry.Number, EntityType.Property, "layer", list => (AfterCount(list).Integer(), list.Text()));
            int level = entry.Level > 0 ? entry.Level : code;
            if (name is not null && !_levels.ContainsKey(level))
            {
                Define(level, name, entry);
            }
        }
    }

    /// <summary>The levels that the file describes, then those that entities have used.</summary>
    public List<Layer> Layers { get; } = [];

    /// <summary>The attributes of the entity whose own parameters have just been read.</summary>
    public DirectoryAttributes Read(Parameters parameters)
    {
        DirectoryEntry entry = parameters.Entry;
        int level = entry.Level >= 0
            ? entry.Level
            : Read(-entry.Level, EntityType.Property, "list of levels", list => AfterCount(list).Integer());
        (Layer layer, int layerColour) = _levels.TryGetValue(level, out var known) ? known : Define(level, "", null);
        string? name = parameters.Properties().FirstOrDefault(property => property.Form == EntityForm.Name) is { } named
            ? Read(named.Number, EntityType.Property, "name", list => AfterCount(list).Text())
            : null;

        // IGES has no colour "by layer". An entity that shares its layer's colour field is as near as it comes.
        Colour? colour = entry.Colour == layerColour ? null : ColourOf(entry.Colour);
        return new DirectoryAttributes(layer.Name, colour, string.IsNullOrEmpty(name) ? entry.Label : name, IsVisible: !entry.IsHidden);
    }

    private static Parameters AfterCount(Parameters property)
    {
        property.Skip(1);
        return property;
    }

    private (Layer Layer, int ColourField) Define(int level, string name, DirectoryEntry? description)
    {
        string number = level.ToString(CultureInfo.InvariantCulture);
        name = name.Length == 0 ? number : name;
        while (!_layerNames.Add(name))
        {
            name += $" ({number})";
        }

        Layer layer = new(name) { Colour = ColourOf(description?.Colour ?? 0), IsVisible = description?.IsHidden != true };
        Layers.Add(layer);
        return _levels[level] = (layer, description?.Colour ?? 0);
    }

    private Colour? ColourOf(int field)
    {
        if (!_colours.TryGetValue(field, out Colour? colour))
        {
            _colours[field] = colour = field >= 0
                ? IgesColours.OfNumber(field)
                : Read<Colour?>(-field, EntityType.ColourDefinition, "colour", parts => new Colour(Part(parts), Part(parts), Part(parts)));
        }

        return colour;

        static byte Part(Parameters parts) => IgesColours.FromPercent(parts.Real());
    }

    private T? Read<T>(int pointer, int type, string meaning, Func<Parameters, T> read)
    {
        DirectoryEntry? entry = _file.Find(pointer);
        (string Code, string Message) fault = (DiagnosticCodes.Reference, Invariant($"There is no entity of type {type} there."));
        try
        {
            if (entry?.Type == type)
            {
                return read(new Parameters(_file, entry));
            }
        }
        catch (BrokenEntityException broken)
        {
            fault = broken.Faults[0];
        }

        if (_reported.Add(pointer))
        {
            _log.Note(Severity.Warning, fault.Code, Invariant($"The {meaning} at D{pointer} is ignored. {fault.Message}"));
        }

        return default;
    }
}
