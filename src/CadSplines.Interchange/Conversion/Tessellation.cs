namespace CadSplines.Interchange;

/// <summary>Puts meshes in the place of faces, on all cores, and records an outcome for each face.</summary>
internal sealed class Tessellation(WriteOptions options, FormatCapabilities format, ToleranceBudget budget)
{
    public const string Reason = "written as triangles";

    /// <summary>Entities keep their order. A face that has no mesh is left out.</summary>
    /// <exception cref="ArgumentException">There are faces to mesh, and the options have no mesher.</exception>
    public MeshedModel Apply(CadModel model, TransferLog log, ProgressMeter meter)
    {
        if (format.SurfaceOutputFor(options) != SurfaceOutput.Mesh)
        {
            return MeshedModel.Unchanged(model);
        }

        FaceEntity[] faces = [.. model.Entities.OfType<FaceEntity>()];
        RequireMesher(options, faces.Length);
        double[] tolerances = Array.ConvertAll(faces, ToleranceFor);
        Queue<Attempt> attempts = new(meter.Map(faces.Length, i => TryMesh(faces[i].Face, tolerances[i]), fraction: 0.8));

        List<CadEntity?> entities = [];
        List<double> deviations = [];
        foreach (CadEntity entity in model.Entities)
        {
            if (entity is not FaceEntity)
            {
                entities.Add(entity);
                deviations.Add(0);
                continue;
            }

            ((TriangleMesh mesh, double deviation), string? failure) = attempts.Dequeue();
            log.NoteIfTangled(entity);
            if (failure is not null)
            {
                log.Note(Severity.Error, DiagnosticCodes.Limit, failure, entity.Origin);
                log.SkippedGeometry(entity.Origin!, "it could not be meshed");
                entities.Add(null);
            }
            else if (mesh.Triangles.IsEmpty)
            {
                log.SkippedGeometry(entity.Origin!, "it has no area");
                entities.Add(null);
            }
            else
            {
                log.Approximated(entity.Origin!, deviation, Reason);
                entities.Add(new MeshEntity(mesh).WithAttributesOf(entity));
                deviations.Add(deviation);
            }
        }

        return new MeshedModel(model.WithEntities(new Replacements(entities)), deviations);
    }

    private static void RequireMesher(WriteOptions options, int faceCount)
    {
        if (faceCount > 0 && options.Mesher is null)
        {
            throw new ArgumentException(
                "Faces are to be written as triangles, but WriteOptions.Mesher is null; "
                + "expected (face, tolerance) => face.ToMesh(tolerance), from CadSplines.Meshing.",
                nameof(options));
        }
    }

    /// <summary>What the format's round-off leaves of the tolerance, but at least half, or a distant face would never finish.</summary>
    private double ToleranceFor(FaceEntity face)
    {
        double left = budget.LeftForMesh(face);
        return Math.Max(left / 2, left - format.VertexRoundOff(face.RoughBounds));
    }

    private Attempt TryMesh(TrimmedSurface face, double tolerance)
    {
        try
        {
            return new(options.Mesher!(face, tolerance), null);
        }
        catch (InvalidOperationException limit)
        {
            return new(default, limit.Message);
        }
    }

    private readonly record struct Attempt(Approximation<TriangleMesh> Mesh, string? Failure);
}
