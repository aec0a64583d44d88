namespace CadSplines.Architecture.Tests;

public class KernelLayers : LayerTests
{
    private protected override Library Library => Library.Kernel;

    private protected override LayerTable Table { get; } = new()
    {
        Layers =
        [
            ["Primitives"],
            ["Numerics"],
            ["Basis"],
            ["Evaluation"],
            ["Curves", "Surfaces", "Volumes", "Fitting", "Queries", "Hosts", "Meshes"],
            ["Analytic"],
            ["Faces"],
            ["Topology"],
            ["Operations"],
        ],
        Facades = ["NurbsCurve", "NurbsSurface", "NurbsVolume"],
        FacadesUsableAbove = "Evaluation",
    };
}
