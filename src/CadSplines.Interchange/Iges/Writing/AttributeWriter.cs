using System.Globalization;

namespace CadSplines.Interchange.Iges;

/// <summary>Writes layers as levels, the way Rhino does, and independent entities with all their attributes.</summary>
internal sealed class AttributeWriter
{
    private const int NoColour = 0;

    private readonly IgesFileWriter _file;
    private readonly CadModel _model;
    private readonly TransferLog _log;
    private readonly LineFontWriter _fonts;
    private readonly Dictionary<string, (int Level, int ColourField)> _levels = new(StringComparer.Ordinal);
    private readonly Dictionary<(Colour Colour, bool OfLayer), int> _colours = [];
    private bool _hasEscaped;

    public AttributeWriter(IgesFileWriter file, CadModel model, TransferLog log)
    {
        _file = file;
        _model = model;
        _log = log;
        _fonts = new LineFontWriter(file, model, AddName);
        WeightSteps = LineWeightSteps.Covering(WeightsIn(model));
        bool hasOnlyDefaultLayer = model.Layers is [var only] && only == new Layer(Layer.DefaultName);
        foreach ((Layer layer, int level) in Numbered(model.Layers))
        {
            int colourField = layer.Colour is { } colour ? Define(colour, ofLayer: true) : NoColour;
            _levels.Add(layer.Name, (level, colourField));
            if (!hasOnlyDefaultLayer)
            {
                AddLevelFunction(layer, level, colourField);
            }
        }
    }

    public LineWeightSteps WeightSteps { get; }

    /// <inheritdoc cref="LineFontWriter.Written"/>
    public IReadOnlyCollection<LineType> WrittenLineTypes => _fonts.Written;

    /// <summary>Adds an independent entity of a type, given what writes that type's own parameters.</summary>
    public void Add(CadEntity entity, int type, Action<RecordWriter> writeParameters, int form = 0, int matrix = 0) =>
        Add(entity, type, writeParameters, form, matrix, isPart: false);

    /// <summary>Adds an entity that is a part of another and has attributes of its own, and returns the pointer to it.</summary>
    public int AddPart(CadEntity entity, int type, int form, Action<RecordWriter> writeParameters) =>
        Add(entity, type, writeParameters, form, matrix: 0, isPart: true);

    /// <summary>Adds an independent entity whose parts keep their attributes. It has those that they share, for simpler programs.</summary>
    public void AddOwner(IReadOnlyList<CadEntity> parts, string? name, int type, Action<RecordWriter> writeParameters, int form = 0)
    {
        int[] properties = name is { Length: > 0 } ? [AddName(name)] : [];
        DirectoryEntry entry = new(type, form)
        {
            Level = Shared(part => _levels[part.Layer].Level),
            Colour = Shared(ColourField),
            IsHidden = !parts.Any(part => part.IsVisible),
            Hierarchy = HierarchyStatus.Defer,
        };
        Add(entry, writeParameters, properties);

        int Shared(Func<CadEntity, int> field) => parts.Select(field).Distinct().ToArray() is [var only] ? only : 0;
    }

    /// <summary>Other programs know no font by layer, so the field is that of the font in which the entity is drawn.</summary>
    public int FontField(CadEntity entity)
    {
        string? ofLayer = _model.LayerOf(entity).LineType;
        int field = _fonts.FieldOf(entity.LineType ?? ofLayer, entity.LineTypeScale);
        bool overridesLayer = field == IgesFonts.Unstated && _fonts.FieldOf(ofLayer) != IgesFonts.Unstated;
        return overridesLayer ? IgesFonts.Solid : field;
    }

    /// <summary>Likewise, the field is that of the weight in which the entity is drawn.</summary>
    public int WeightField(CadEntity entity) => WeightField(_model.LineWeightOf(entity));

    /// <summary>The weights of the layers and entities that have one, in millimetres.</summary>
    private static IEnumerable<double> WeightsIn(CadModel model) =>
        model.Layers.Select(layer => layer.LineWeight)
            .Concat(model.Entities.Select(entity => entity.LineWeight))
            .Where(weight => weight is not null)
            .Select(weight => weight!.Value);

    /// <summary>Gives each layer a level: its own number if it has one, and otherwise the lowest that is free.</summary>
    private static IEnumerable<(Layer Layer, int Level)> Numbered(IReadOnlyList<Layer> layers)
    {
        HashSet<int?> taken = [.. layers.Select(OwnNumber)];
        int next = 1;
        foreach (Layer layer in layers)
        {
            while (taken.Contains(next))
            {
                next++;
            }

            if (OwnNumber(layer) is { } own)
            {
                yield return (layer, own);
            }
            else
            {
                yield return (layer, next);
                next++;
            }
        }
    }

    /// <summary>The number that is a layer's name, as for those read from bare levels, if it fits a Directory field.</summary>
    private static int? OwnNumber(Layer layer)
    {
        bool isNumber = int.TryParse(layer.Name, NumberStyles.None, CultureInfo.InvariantCulture, out int number)
            && layer.Name == number.ToString(CultureInfo.InvariantCulture);
        return isNumber && number <= Card.MaxSequence ? number : null;
    }

    private int Add(CadEntity entity, int type, Action<RecordWriter> writeParameters, int form, int matrix, bool isPart)
    {
        int colour = ColourField(entity);
        int? nameProperty = entity.Name is { Length: > 0 } name ? AddName(name) : null;
        int? fontProperty = _fonts.CodePropertyOf(entity.LineType ?? _model.LayerOf(entity).LineType);
        int[] properties = (nameProperty ?? fontProperty) is null ? [] : [.. new[] { nameProperty, fontProperty }.OfType<int>()];
        DirectoryEntry entry = new(type, form)
        {
            Level = _levels[entity.Layer].Level,
            Colour = colour,
            Font = FontField(entity),
            Weight = WeightField(entity),
            Matrix = matrix,
            IsHidden = !entity.IsVisible,
            IsFlaggedDependent = isPart,
        };
        return Add(entry, writeParameters, properties);
    }

    private int Add(DirectoryEntry entry, Action<RecordWriter> writeParameters, int[] properties) => _file.Add(entry, record =>
    {
        writeParameters(record);
        record.Properties(properties);
    });

    /// <summary>Most programs know no layer colours, so an entity without a colour of its own points to its layer's.</summary>
    private int ColourField(CadEntity entity) => entity.Colour is { } own ? ColourField(own) : _levels[entity.Layer].ColourField;

    private int WeightField(double? weight) => weight is null ? 0 : WeightSteps.StepsOf(weight.Value);

    /// <summary>A property starts with the number of its values. This one has two: the level and its name.</summary>
    private void AddLevelFunction(Layer layer, int level, int colourField)
    {
        DirectoryEntry entry = new(EntityType.Property, EntityForm.LevelFunction)
        {
            Level = level,
            Colour = colourField,
            Font = _fonts.FieldOf(layer.LineType),
            Weight = WeightField(layer.LineWeight),
            IsHidden = !layer.IsVisible,
            Use = EntityUse.Other,
        };
        _file.Add(entry, record => WriteName(record.Integer(2).Integer(level), layer.Name));
    }

    private int AddName(string name)
    {
        DirectoryEntry entry = new(EntityType.Property, EntityForm.Name) { IsFlaggedDependent = true, Use = EntityUse.Other };
        return _file.Add(entry, record => WriteName(record.Integer(1), name));
    }

    /// <summary>A colour's number if it has one, and otherwise the negated pointer to its definition.</summary>
    private int ColourField(Colour colour)
    {
        int number = IgesColours.NearestNumber(colour);
        return IgesColours.OfNumber(number) == colour ? number : Define(colour, ofLayer: false);
    }

    /// <summary>Layers have definitions of their own, by which a reader tells an inherited colour from an equal one.</summary>
    private int Define(Colour colour, bool ofLayer)
    {
        if (!_colours.TryGetValue((colour, ofLayer), out int pointer))
        {
            DirectoryEntry entry = new(EntityType.ColourDefinition)
            {
                Colour = IgesColours.NearestNumber(colour),
                Use = EntityUse.Definition,
            };
            double[] percentages = Array.ConvertAll([colour.Red, colour.Green, colour.Blue], IgesColours.ToPercent);
            pointer = _file.Add(entry, record => record.Reals(percentages));
            _colours.Add((colour, ofLayer), pointer);
        }

        return -pointer;
    }

    /// <summary>Only the first name that has to be escaped is reported.</summary>
    private void WriteName(RecordWriter record, string name)
    {
        record.Text(name);
        if (_hasEscaped)
        {
            return;
        }

        string escaped = IgesText.Escape(name);
        if (escaped != name)
        {
            _hasEscaped = true;
            string message = $"IGES allows only printable ASCII, so names are escaped, as in '{escaped}'.";
            _log.Note(Severity.Info, DiagnosticCodes.Renamed, message);
        }
    }
}
