namespace CadSplines.Interchange.Dxf;

/// <summary>The values of group 6 that refer to another's line type.</summary>
internal static class DxfLineTypes
{
    public const string ByLayer = "ByLayer";
    public const string ByBlock = "ByBlock";

    public static bool IsByLayer(string? name) => string.IsNullOrEmpty(name) || LineType.NameComparer.Equals(name, ByLayer);

    public static bool IsByBlock(string? name) => LineType.NameComparer.Equals(name, ByBlock);

    /// <summary>Whether the name is a reference or the continuous line, which every drawing has.</summary>
    public static bool IsBuiltIn(string? name) => IsByLayer(name) || IsByBlock(name) || LineType.IsContinuousName(name);
}
