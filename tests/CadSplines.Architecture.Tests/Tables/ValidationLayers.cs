namespace CadSplines.Architecture.Tests;

public class ValidationLayers : LayerTests
{
    private protected override Library Library => Library.Validation;

    private protected override LayerTable Table { get; } = new()
    {
        Layers =
        [
            ["Primitives"],
            ["Rules"],
            ["Profiles"],
            [LayerTable.Root],
            ["Comparison", "Repair", "Reporting"],
        ],
        EntryPoints = ["Validator.cs", "ValidationOptions.cs", "ValidationReport.cs"],
        Independent = ["Comparison", "Repair", "Reporting"],
    };

    [Fact]
    public void Comparison_repair_and_reporting_do_not_know_each_other() => AssertIndependence();
}
