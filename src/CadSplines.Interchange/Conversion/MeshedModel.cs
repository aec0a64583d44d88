namespace CadSplines.Interchange;

/// <summary>A model after the meshing step.</summary>
/// <param name="Model">The model, with meshes in the place of faces if that was asked for.</param>
/// <param name="Faces">For each entity, by index, how it stands for a face; null if it replaces none.</param>
internal sealed record MeshedModel(CadModel Model, IReadOnlyList<FaceMesh?> Faces)
{
    /// <summary>The furthest that the step has moved a vertex, by rounding it to the format's numbers.</summary>
    public double RoundOff { get; init; }

    public static MeshedModel Unchanged(CadModel model) => new(model, new FaceMesh?[model.Entities.Count]);
}
