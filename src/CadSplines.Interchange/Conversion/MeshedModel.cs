namespace CadSplines.Interchange;

/// <summary>A model after the meshing step.</summary>
/// <param name="Model">The model, with meshes in the place of faces if that was asked for.</param>
/// <param name="Deviations">How far each entity lies from the face that it replaces, by index; 0 if it replaces none.</param>
internal sealed record MeshedModel(CadModel Model, IReadOnlyList<double> Deviations)
{
    public static MeshedModel Unchanged(CadModel model) => new(model, new double[model.Entities.Count]);
}
