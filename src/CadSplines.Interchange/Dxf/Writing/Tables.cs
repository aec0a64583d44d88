namespace CadSplines.Interchange.Dxf;

/// <summary>The layers and line types of a file, and the names under which they are written.</summary>
internal sealed class Tables
{
    private readonly TableNames _layerNames, _lineTypeNames;
    private readonly string _continuous;

    public Tables(CadModel model, DxfVersion version, TransferLog log)
    {
        Layer standard = model.Layers.FirstOrDefault(layer => layer.Name == Layer.DefaultName) ?? new Layer(Layer.DefaultName);
        Layers = [standard, .. model.Layers.Where(layer => layer.Name != Layer.DefaultName)];
        _layerNames = new("layer", StringComparer.Ordinal, version, reserved: []);
        _layerNames.Assign([.. Layers.Select(layer => layer.Name)], used: model.Entities.Select(entity => entity.Layer), log);

        // AutoCAD discards a drawing that names a line type without defining it.
        string[] names = [.. LineTypeNamesIn(model)];
        LineTypes = Array.ConvertAll(names, model.LineTypeNamed);
        _continuous = version == DxfVersion.R12 ? LineType.ContinuousName.ToUpperInvariant() : LineType.ContinuousName;
        _lineTypeNames = new("line type", LineType.NameComparer, version, [DxfLineTypes.ByBlock, DxfLineTypes.ByLayer, _continuous]);
        _lineTypeNames.Assign(names, used: model.Entities.Select(entity => model.UnscaledLineTypeOf(entity).Name), log);
    }

    /// <summary>Under their own names, starting with the layer 0 that every file has.</summary>
    public IReadOnlyList<Layer> Layers { get; }

    /// <summary>Under their own names, without those that every file has.</summary>
    public IReadOnlyList<LineType> LineTypes { get; }

    /// <summary>Those of the model's table, then those that only a layer or an entity names. The continuous line is left out.</summary>
    public static IEnumerable<string> LineTypeNamesIn(CadModel model) => model.LineTypes.Select(type => (string?)type.Name)
        .Concat(model.Layers.Select(layer => layer.LineType))
        .Concat(model.Entities.Select(entity => entity.LineType))
        .OfType<string>()
        .Where(name => !LineType.IsContinuousName(name))
        .Distinct(LineType.NameComparer);

    public string LayerName(string name) => _layerNames[name];

    /// <summary>Null stands for the continuous line.</summary>
    public string LineTypeName(string? name) => name is null || LineType.IsContinuousName(name) ? _continuous : _lineTypeNames[name];
}
