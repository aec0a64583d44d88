namespace CadSplines.Architecture.Tests;

public class ValidationLayers : LayerTests
{
    private protected override Library Library => Library.Validation;

    private protected override LayerTable Table { get; } = new()
    {
        Layers =
        [
            ["Profiles", "Rules", "Comparison", "Repair", "Reporting"],
            [LayerTable.Root],
        ],
        EntryPoints = ["Validator.cs"],
    };
}
