namespace CadSplines.Interchange.Dxf;

/// <summary>What the format fixes about layers.</summary>
internal static class DxfLayers
{
    /// <summary>Bits of a LAYER's group 70.</summary>
    public const int Frozen = 1, Locked = 4;

    /// <summary>AutoCAD keeps one layer for what is never plotted.</summary>
    public static bool IsNeverPlotted(string? name) => string.Equals(name, "Defpoints", StringComparison.OrdinalIgnoreCase);
}
