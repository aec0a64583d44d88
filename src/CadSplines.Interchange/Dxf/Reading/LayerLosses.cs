namespace CadSplines.Interchange.Dxf;

/// <summary>Counts the layers that lose an attribute.</summary>
/// <remarks>Every layer points to a plot style and a material. Only the objects at the file's end tell which are the defaults.</remarks>
internal sealed class LayerLosses
{
    private readonly List<(Dropped Dropped, string PlotStyle, string Material)> _layers = [];
    private readonly HashSet<string> _chosen = new(StringComparer.OrdinalIgnoreCase);

    public void ReadLayer(Record layer)
    {
        int flags = layer.Integer(70) ?? 0;
        bool losesPlotFlag = layer.Integer(290) == 0 && !DxfLayers.IsNeverPlotted(layer.Name(2));
        Dropped dropped = Attributes.AttachedTo(layer)
            | ((flags & DxfLayers.Frozen) != 0 ? Dropped.Frozen : 0)
            | ((flags & DxfLayers.Locked) != 0 ? Dropped.Locked : 0)
            | (losesPlotFlag ? Dropped.NotPlotted : 0)
            | (layer.Name(430) is { Length: > 0 } ? Dropped.ColourName : 0);
        _layers.Add((dropped, layer.Name(390) ?? "", layer.Name(347) ?? ""));
    }

    public void ReadMaterial(Record material)
    {
        if (material.Name(1)?.ToUpperInvariant() is not ("GLOBAL" or "BYLAYER" or "BYBLOCK") && material.Name(5) is { Length: > 0 } handle)
        {
            _chosen.Add(handle);
        }
    }

    /// <summary>Reads the dictionary of plot styles: a name and a handle for each, and then the handle of the default.</summary>
    public void ReadPlotStyles(Record dictionary)
    {
        string? standard = dictionary.Name(340);
        foreach (Pair pair in dictionary.Pairs)
        {
            if (pair.Code is 350 or 360 && dictionary.Name(pair) is { Length: > 0 } handle && handle != standard)
            {
                _chosen.Add(handle);
            }
        }
    }

    public void Report(TransferLog log)
    {
        DroppedCounts counts = new("layer");
        foreach ((Dropped dropped, string plotStyle, string material) in _layers)
        {
            Dropped chosen = (_chosen.Contains(plotStyle) ? Dropped.PlotStyle : 0) | (_chosen.Contains(material) ? Dropped.Material : 0);
            counts.Add(dropped | chosen);
        }

        counts.Report(log);
    }
}
