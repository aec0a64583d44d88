namespace CadSplines.Interchange.Dxf;

/// <summary>The attributes of an entity or a layer that the model has no room for.</summary>
[Flags]
internal enum Dropped
{
    None = 0,
    ExtendedData = 1 << 0,
    ExtensionDictionary = 1 << 1,
    Thickness = 1 << 2,
    Width = 1 << 3,
    Transparency = 1 << 4,
    Material = 1 << 5,
    PlotStyle = 1 << 6,
    ColourName = 1 << 7,
    Rendering = 1 << 8,
    HiddenEdges = 1 << 9,
    FaceColours = 1 << 10,

    /// <summary>A polyline starts its line type's pattern again at each vertex.</summary>
    PatternRestart = 1 << 11,
    Locked = 1 << 12,
    NotPlotted = 1 << 13,
    Frozen = 1 << 14,
}
