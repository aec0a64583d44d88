namespace CadSplines.Interchange;

/// <summary>What a model holds and how large it is, in the model's unit. Hidden entities count.</summary>
public sealed class ModelSummary
{
    private ModelSummary(CadModel model, double[] sizes, Box3 bounds)
    {
        Bounds = bounds;
        TangledFaces = [.. model.Entities.OfType<FaceEntity>().Where(entity => entity.Face.IsTangled)];

        // Summed in the model's order, so that the rounding does not depend on the number of cores.
        for (int i = 0; i < sizes.Length; i++)
        {
            switch (model.Entities[i])
            {
                case CurveEntity:
                    Curves++;
                    CurveLength += sizes[i];
                    break;
                case PointEntity:
                    Points++;
                    break;
                case MeshEntity:
                    Meshes++;
                    MeshArea += sizes[i];
                    break;
                case FaceEntity:
                    Faces++;
                    Area += sizes[i];
                    break;
            }
        }
    }

    /// <summary>The number of free points.</summary>
    public int Points { get; }

    /// <summary>The number of free curves.</summary>
    public int Curves { get; }

    /// <summary>The number of faces.</summary>
    public int Faces { get; }

    /// <summary>The number of meshes.</summary>
    public int Meshes { get; }

    /// <summary>The length of all free curves. The boundaries of faces do not count.</summary>
    public double CurveLength { get; }

    /// <summary>The area of all faces. Meshes do not count.</summary>
    public double Area { get; }

    /// <summary>The faces whose loops cross too often to be clipped. With any, <see cref="Area"/> may be too small.</summary>
    public IReadOnlyList<FaceEntity> TangledFaces { get; }

    /// <summary>The area of all meshes.</summary>
    public double MeshArea { get; }

    /// <summary>A tight box round the geometry itself, not its control points; empty if the model is.</summary>
    public Box3 Bounds { get; }

    /// <summary>Counts and measures a model on all cores, at the kernel's default tolerances. Progress runs from 0 to 1.</summary>
    /// <exception cref="ArgumentNullException">The model is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ModelSummary Of(CadModel model, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        IReadOnlyList<CadEntity> entities = Guard.NotNull(model).Entities;
        Box3 bounds = ModelBounds.Of(entities, cancellation);
        return new(model, AllCores.Map(entities.Count, i => SizeOf(entities[i]), progress, cancellation), bounds);
    }

    private static double SizeOf(CadEntity entity) => entity switch
    {
        CurveEntity curve => curve.Curve.Length(),
        MeshEntity mesh => mesh.Mesh.Area(),
        FaceEntity face => face.Face.Area(),
        _ => 0,
    };
}
