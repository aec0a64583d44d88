namespace CadSplines.Interchange.Dxf;

/// <summary>Counts the entities, or the layers, that had each attribute that is dropped.</summary>
/// <param name="noun">What is counted, in the singular.</param>
internal sealed class DroppedCounts(string noun)
{
    private static readonly (Dropped Kind, string Loss)[] Kinds =
    [
        (Dropped.ExtendedData, "Extended data is not kept"),
        (Dropped.ExtensionDictionary, "Extension dictionaries are not kept"),
        (Dropped.Thickness, "Thickness is not kept"),
        (Dropped.Width, "Polyline widths are not kept"),
        (Dropped.Transparency, "Transparency is not kept"),
        (Dropped.Material, "Materials are not kept"),
        (Dropped.PlotStyle, "Plot styles are not kept"),
        (Dropped.ColourName, "Names of book colours are not kept"),
        (Dropped.Rendering, "Shadow modes and visual styles are not kept"),
        (Dropped.HiddenEdges, "The visibility of mesh edges is not kept"),
        (Dropped.FaceColours, "Colours of single mesh faces are not kept"),
        (Dropped.PatternRestart, "Dashes that start again at each vertex now run on along the polyline"),
        (Dropped.Locked, "Locks are not kept"),
        (Dropped.NotPlotted, "The flag against plotting is not kept"),
        (Dropped.Frozen, "Frozen layers become layers that are switched off"),
    ];

    private readonly int[] _counts = new int[Kinds.Length];

    public void Add(Dropped dropped)
    {
        for (int i = 0; dropped != Dropped.None && i < Kinds.Length; i++)
        {
            _counts[i] += (dropped & Kinds[i].Kind) != 0 ? 1 : 0;
        }
    }

    public void Report(TransferLog log)
    {
        for (int i = 0; i < Kinds.Length; i++)
        {
            log.NoteLoss(Kinds[i].Loss, _counts[i], noun);
        }
    }
}
