namespace CadSplines.Interchange.Step;

/// <summary>The words by which a file names its application protocol.</summary>
/// <param name="Schema">The schema with its object identifier, for the header.</param>
/// <param name="Application">The application context.</param>
/// <param name="Name">The schema's name in the protocol's definition.</param>
/// <param name="Year">The year of its first edition.</param>
internal sealed record Protocol(string Schema, string Application, string Name, int Year)
{
    public static Protocol Of(StepSchema schema) => schema == StepSchema.Ap242
        ? new(
            "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }",
            "managed model based 3d engineering",
            "ap242_managed_model_based_3d_engineering",
            2014)
        : new("AUTOMOTIVE_DESIGN { 1 0 10303 214 1 1 1 1 }", "automotive design", "automotive_design", 2000);
}
