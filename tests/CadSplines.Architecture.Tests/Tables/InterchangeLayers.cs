namespace CadSplines.Architecture.Tests;

public class InterchangeLayers : LayerTests
{
    private protected override Library Library => Library.Interchange;

    private protected override LayerTable Table { get; } = new()
    {
        Layers =
        [
            ["IO"],
            ["Text"],
            ["Model"],
            ["Reports", "Options"],
            ["Conversion"],
            ["Pipeline"],
            ["Structure"],
            ["Dxf", "Iges", "Json", "Obj", "Step", "Stl", "Svg"],
            [LayerTable.Root],
            ["Search"],
        ],
        EntryPoints = ["CadFile.cs", "Formats.cs"],
        Independent = ["Dxf", "Iges", "Json", "Obj", "Step", "Stl", "Svg"],
    };

    [Fact]
    public void No_format_uses_another() => AssertIndependence();
}
