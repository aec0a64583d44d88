namespace CadSplines.Interchange;

/// <summary>Puts meshes in the place of faces, on all cores, and books the faces.</summary>
internal static class Tessellation
{
    public const string Reason = "written as triangles";

    /// <summary>The model's entities in order, each with how far it now is from its source. A face that has no mesh is left out.</summary>
    /// <param name="context">The model and the tolerance.</param>
    /// <param name="reserve">The part of the tolerance that writing a face's mesh will use up.</param>
    public static List<Approximation<CadEntity>> Of(WriteContext context, Func<FaceEntity, double>? reserve = null)
    {
        FaceEntity[] faces = [.. context.Model.Entities.OfType<FaceEntity>()];
        Guard.That(
            faces.Length == 0 || context.Options.Mesher is not null,
            "options",
            "Faces are to be written as triangles, but WriteOptions.Mesher is null; "
            + "expected (face, tolerance) => face.ToMesh(tolerance), from CadSplines.Meshing.");
        double[] tolerances = Array.ConvertAll(faces, context.ToleranceFor);
        (Approximation<TriangleMesh> Mesh, string? Fault)[] results = context.Meter.Map(
            faces.Length,
            i => Mesh(context.Options, faces[i].Face, Math.Max(tolerances[i] / 2, tolerances[i] - (reserve?.Invoke(faces[i]) ?? 0))),
            share: 0.8);

        List<Approximation<CadEntity>> entities = [];
        int next = 0;
        foreach (CadEntity entity in context.Model.Entities)
        {
            if (entity is not FaceEntity)
            {
                entities.Add(new(entity, 0));
                continue;
            }

            ((TriangleMesh mesh, double deviation), string? fault) = results[next++];
            if (fault is not null)
            {
                context.Log.Note(Severity.Error, DiagnosticCodes.Limit, fault, entity.Origin);
                context.Log.SkippedGeometry(entity.Origin!, "it could not be meshed");
            }
            else if (mesh.Triangles.IsEmpty)
            {
                context.Log.SkippedGeometry(entity.Origin!, "it has no area");
            }
            else
            {
                context.Log.Approximated(entity.Origin!, deviation, Reason);
                MeshEntity meshed = new(mesh)
                {
                    Layer = entity.Layer,
                    Colour = entity.Colour,
                    Name = entity.Name,
                    IsVisible = entity.IsVisible,
                    Origin = entity.Origin,
                };
                entities.Add(new(meshed, deviation));
            }
        }

        return entities;
    }

    /// <summary>What the report says of an entity in a format that cannot hide it.</summary>
    public static string? RemarkIfHidden(CadModel model, CadEntity entity, string format) =>
        entity.IsVisible && model.LayerOf(entity).IsVisible ? null : $"no longer hidden, since {format} hides nothing";

    private static (Approximation<TriangleMesh>, string?) Mesh(WriteOptions options, TrimmedSurface face, double tolerance)
    {
        try
        {
            return (options.Mesher!(face, tolerance), null);
        }
        catch (InvalidOperationException limit)
        {
            return (default, limit.Message);
        }
    }
}
