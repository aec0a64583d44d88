namespace CadSplines.Interchange;

/// <summary>What a model holds and how large it is, in the model's unit. Hidden entities count.</summary>
public sealed class ModelSummary
{
    private ModelSummary(CadModel model, double[] sizes, BodySummary[] bodies, Box3 bounds)
    {
        Bounds = bounds;
        TangledFaces = [.. model.Entities.OfType<FaceEntity>().Where(entity => entity.Face.IsTangled)];
        Solids = model.Solids.Count;
        Shells = model.Shells.Count;
        Bodies = Array.AsReadOnly(bodies);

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

    /// <summary>The number of placed solids, stated or sewn.</summary>
    public int Solids { get; }

    /// <summary>The number of placed shells that bound no solid.</summary>
    public int Shells { get; }

    /// <summary>The number of edges at which those shells end.</summary>
    public int FreeEdges => Bodies.Sum(body => body.FreeEdges);

    /// <summary>The number of faces that are in no solid or shell. <see cref="CadModel.Sew"/> would join them.</summary>
    public int LooseFaces => Faces - Bodies.Sum(body => body.Body.FaceIndices.Count);

    /// <summary>The sum of the volumes of <see cref="Bodies"/>. Where solids overlap, the overlap counts for each.</summary>
    public Estimate Volume => Bodies.Aggregate(default(Estimate), (sum, body) => sum.Plus(body.Volume ?? default));

    /// <summary>The centre of <see cref="Volume"/>; null if there is none.</summary>
    public Point3? Centroid => CentroidOf([.. Bodies.Where(body => body.Volume?.Value > 0)], Volume.Value);

    /// <summary>The solids and then the shells.</summary>
    public IReadOnlyList<BodySummary> Bodies { get; }

    /// <summary>A tight box round the geometry itself, not its control points; empty if the model is.</summary>
    public Box3 Bounds { get; }

    /// <summary>Counts and measures a model on all cores, at the kernel's default tolerances. Progress runs from 0 to 1.</summary>
    /// <exception cref="ArgumentNullException">The model is null.</exception>
    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static ModelSummary Of(CadModel model, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        IReadOnlyList<CadEntity> entities = Guard.NotNull(model).Entities;
        Box3 bounds = ModelBounds.Of(entities, cancellation);
        Body[] bodies = [.. model.Solids, .. model.Shells];
        (int First, Transform3 Motion)[] copies = BodyCopies.Among(bodies);
        int[] firstCopies = FirstCopyOfEachEntity(entities.Count, bodies, copies);
        SolidMoments?[] moments = new SolidMoments?[bodies.Length];
        double[] sizes = new double[entities.Count];
        AllCores.Each(moments.Length + sizes.Length, Measure, progress, cancellation);

        BodySummary[] summaries = new BodySummary[bodies.Length];
        for (int i = 0; i < bodies.Length; i++)
        {
            summaries[i] = copies[i].First == i
                ? new(bodies[i], bodies[i].FaceIndices.Sum(face => sizes[face]), moments[i])
                : new(bodies[i], summaries[copies[i].First], copies[i].Motion);
        }

        return new(model, Array.ConvertAll(firstCopies, first => sizes[first]), summaries, bounds);

        // The solids come first, since each takes longer than any entity.
        void Measure(int item)
        {
            int entity = item - bodies.Length;
            if (entity < 0 && copies[item].First == item && bodies[item] is SolidBody solid)
            {
                moments[item] = SolidMoments.Of(solid.Solid, SolidMoments.DefaultAccuracy, cancellation);
            }
            else if (entity >= 0 && firstCopies[entity] == entity)
            {
                sizes[entity] = SizeOf(entities[entity]);
            }
        }
    }

    private static int[] FirstCopyOfEachEntity(int count, Body[] bodies, (int First, Transform3 Motion)[] copies)
    {
        int[] firsts = [.. Enumerable.Range(0, count)];
        for (int i = 0; i < bodies.Length; i++)
        {
            for (int face = 0; face < bodies[i].FaceIndices.Count; face++)
            {
                firsts[bodies[i].FaceIndices[face]] = bodies[copies[i].First].FaceIndices[face];
            }
        }

        return firsts;
    }

    /// <summary>Summed as offsets from the first, so that a distant origin costs no digits.</summary>
    internal static Point3? CentroidOf(BodySummary[] solids, double volume)
    {
        if (solids is not [{ Centroid: Point3 first }, ..])
        {
            return null;
        }

        IEnumerable<Vec3> shares = solids.Select(body => body.Volume!.Value.Value / volume * (body.Centroid!.Value - first));
        return first + shares.Aggregate((sum, share) => sum + share);
    }

    private static double SizeOf(CadEntity entity) => entity switch
    {
        CurveEntity curve => curve.Curve.Length(),
        MeshEntity mesh => mesh.Mesh.Area(),
        FaceEntity face => face.Face.Area(),
        _ => 0,
    };
}
