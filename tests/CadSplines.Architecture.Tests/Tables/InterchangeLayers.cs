namespace CadSplines.Architecture.Tests;

public class InterchangeLayers : LayerTests
{
    private protected override Library Library => Library.Interchange;

    private protected override LayerTable Table { get; } = new()
    {
        Layers =
        [
            ["IO", "Text"],
            ["Model"],
            ["Reports"],
            ["Pipeline", "Structure", "Conversion", "Limits", "Search"],
            ["Dxf", "Iges", "Json", "Obj", "Stl", "Svg"],
            [LayerTable.Root],
        ],
        EntryPoints = ["CadFile.cs", "Formats.cs"],
        Independent = ["Dxf", "Iges", "Json", "Obj", "Stl", "Svg"],
    };

    [Fact]
    public void No_format_uses_another() => AssertIndependence();
}
