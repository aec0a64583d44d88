namespace CadSplines.Architecture.Tests;

public class MeshingLayers : LayerTests
{
    private protected override Library Library => Library.Meshing;

    private protected override LayerTable Table { get; } = new()
    {
        Layers =
        [
            ["Triangulation", "Sampling"],
            ["Boundary"],
            ["Interior"],
            ["Shells"],
            [LayerTable.Root],
        ],
        EntryPoints = ["Mesher.cs", "MeshOptions.cs"],
    };
}
