using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>Writes layers as levels, the way Rhino does, and independent entities with their colours, names and visibility.</summary>
internal sealed class AttributeWriter
{
    private readonly IgesFileWriter _file;
    private readonly TransferLog _log;
    private readonly Dictionary<string, (int Level, int ColourField)> _levels = new(StringComparer.Ordinal);
    private readonly Dictionary<(Colour Colour, bool OfLayer), int> _colours = [];
    private bool _hasEscaped;

    public AttributeWriter(IgesFileWriter file, CadModel model, TransferLog log)
    {
        _file = file;
        _log = log;
        HashSet<int?> taken = [.. model.Layers.Select(OwnNumber)];
        int next = 1;
        foreach (Layer layer in model.Layers)
        {
            while (taken.Contains(next))
            {
                next++;
            }

            int level = OwnNumber(layer) ?? next++;
            int colour = layer.Colour is { } own ? Define(own, ofLayer: true) : 0;
            _levels.Add(layer.Name, (level, colour));
            if (model.Layers.Count > 1 || layer != new Layer(Layer.DefaultName))
            {
                DirectoryEntry entry = new(EntityType.Property, EntityForm.LevelFunction)
                {
                    Level = level,
                    Colour = colour,
                    IsHidden = !layer.IsVisible,
                    Use = EntityUse.Other,
                };
                file.Add(entry, record => WriteName(record.Integer(2).Integer(level), layer.Name));
            }
        }
    }

    /// <summary>Adds an independent entity of a type, given what writes that type's own parameters.</summary>
    public void Add(CadEntity entity, int type, Action<RecordWriter> writeParameters, int form = 0, int matrix = 0)
    {
        // Most programs know no layer colours, so an entity without a colour of its own points to its layer's.
        (int level, int layerColour) = _levels[entity.Layer];
        int colour = entity.Colour is { } own ? ColourField(own) : layerColour;
        int name = entity.Name is { Length: > 0 } text
            ? _file.Add(
                new DirectoryEntry(EntityType.Property, EntityForm.Name) { ClaimsParent = true, Use = EntityUse.Other },
                record => WriteName(record.Integer(1), text))
            : 0;
        DirectoryEntry entry = new(type, form) { Level = level, Colour = colour, Matrix = matrix, IsHidden = !entity.IsVisible };
        _file.Add(entry, record =>
        {
            writeParameters(record);
            if (name != 0)
            {
                // No associations, one property.
                record.Integer(0).Integer(1).Integer(name);
            }
        });
    }

    /// <summary>A layer whose name is a number, as those read from bare levels are, keeps that number.</summary>
    private static int? OwnNumber(Layer layer) =>
        int.TryParse(layer.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
        && number <= Card.MaxSequence
        && layer.Name == number.ToString(CultureInfo.InvariantCulture)
            ? number
            : null;

    private int ColourField(Colour colour) =>
        IgesColours.NearestNumber(colour) is var number && IgesColours.OfNumber(number) == colour ? number : Define(colour, ofLayer: false);

    /// <summary>Layers have definitions of their own, by which a reader tells an inherited colour from an equal one.</summary>
    private int Define(Colour colour, bool ofLayer)
    {
        if (!_colours.TryGetValue((colour, ofLayer), out int pointer))
        {
            _colours[(colour, ofLayer)] = pointer = _file.Add(
                new DirectoryEntry(EntityType.ColourDefinition) { Colour = IgesColours.NearestNumber(colour), Use = EntityUse.Definition },
                record => record.Reals([.. new[] { colour.Red, colour.Green, colour.Blue }.Select(IgesColours.ToPercent)]));
        }

        return -pointer;
    }

    private void WriteName(RecordWriter record, string name)
    {
        record.Text(name);
        if (!_hasEscaped && IgesText.Escape(name) is var escaped && escaped != name)
        {
            _hasEscaped = true;
            string message = $"IGES allows only printable ASCII, so names are escaped, as in '{escaped}'.";
            _log.Note(Severity.Info, DiagnosticCodes.Renamed, message);
        }
    }
}
