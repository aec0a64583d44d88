namespace CadSplines.Interchange.Dxf;

/// <summary>A drawing's layers. DXF ignores the case of their names, so each goes by the spelling that came first.</summary>
internal sealed class LayerTable(List<Layer> layers)
{
    private readonly Dictionary<string, int> _positions = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _frozen = [];

    public void Read(Record record)
    {
        if (record.Name(2) is not { Length: > 0 } name)
        {
            return;
        }

        int position = PositionOf(name);
        int index = record.Integer(62) ?? Palette.Foreground;
        int? trueColour = record.Integer(420);

        // A negative colour number means that the layer is switched off.
        int number = index < 0 ? unchecked(-index) : index;
        if (((record.Integer(70) ?? 0) & DxfLayers.Frozen) != 0)
        {
            _frozen.Add(layers[position].Name);
        }

        layers[position] = layers[position] with
        {
            Colour = number == Palette.Foreground && trueColour is null ? null : Palette.Resolve(number, trueColour),
            IsVisible = index >= 0 && !IsFrozen(layers[position]),
            LineType = DxfLineTypes.IsBuiltIn(record.Name(6)) ? null : record.Name(6),
        };

        // Last, so that a weight that cannot be read costs nothing else.
        layers[position] = layers[position] with { LineWeight = DxfLineWeights.Millimetres(record.Integer(370) ?? DxfLineWeights.Default) };
    }

    /// <summary>Gives the layers' line types the spelling of their table, which may have come later in the file.</summary>
    public void Link(LineTypeTable lineTypes)
    {
        for (int i = 0; i < layers.Count; i++)
        {
            if (layers[i].LineType is string name)
            {
                layers[i] = layers[i] with { LineType = lineTypes.Find(name).Name };
            }
        }
    }

    /// <summary>The layer that an entity names. It need not have been declared.</summary>
    public Layer Find(string? name) => layers[PositionOf(name is { Length: > 0 } ? name : Layer.DefaultName)];

    /// <summary>A frozen layer hides all that its INSERTs place; one that is only switched off does not.</summary>
    public bool IsFrozen(Layer layer) => _frozen.Contains(layer.Name);

    private int PositionOf(string name)
    {
        if (!_positions.TryGetValue(name, out int position))
        {
            position = layers.Count;
            _positions.Add(name, position);
            layers.Add(new Layer(name));
        }

        return position;
    }
}
