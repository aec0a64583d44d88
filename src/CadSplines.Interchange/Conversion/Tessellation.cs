namespace CadSplines.Interchange;

/// <summary>Puts meshes in the place of faces, on all cores, and records an outcome for each face.</summary>
internal sealed class Tessellation(WriteOptions options, FormatCapabilities format, ToleranceBudget budget)
{
    public const string Reason = "written as triangles";

    /// <summary>Entities keep their order. A face that has no mesh is left out.</summary>
    /// <exception cref="ArgumentException">There are faces to mesh, and the options have no mesher for them.</exception>
    public MeshedModel Apply(CadModel model, TransferLog log, ProgressMeter meter)
    {
        if (format.SurfaceOutputFor(options) != SurfaceOutput.Mesh)
        {
            return MeshedModel.Unchanged(model);
        }

        MeshAttempt?[] attempts = new MeshAttempt?[model.Entities.Count];
        ShellTessellation shells = new(model, options, format.Meshes, ToleranceFor);
        shells.Run(attempts, meter);
        MeshOtherFaces(model, attempts, meter);

        CadEntity?[] entities =
            [.. model.Entities.Select((entity, i) => attempts[i] is { } attempt ? Record(entity, attempt, log) : entity)];
        FaceMesh?[] faces = [.. attempts.Where((_, i) => entities[i] is not null).Select(attempt => attempt?.Mesh)];
        MeshedModel meshed = new(model.WithEntities(new Replacements(entities)), faces) { RoundOff = shells.RoundOff };
        new MeshFaults(format, log).Note(meshed, shells.Faulty);
        return format.Meshes == MeshSupport.Indexed ? BodyMeshes.Join(meshed, log) : meshed;
    }

    /// <summary>Records a face's outcome, and returns what stands for it.</summary>
    private MeshEntity? Record(CadEntity face, MeshAttempt attempt, TransferLog log)
    {
        log.NoteIfTangled(face);
        if (attempt.Mesh is not { Mesh: var mesh, Deviation: var deviation })
        {
            log.Note(Severity.Error, DiagnosticCodes.Limit, attempt.Failure!, face.Origin);
            log.SkippedGeometry(face.Origin!, "it could not be meshed");
            return null;
        }

        budget.NoteGap(face.Origin!, attempt.Gap);
        if (!mesh.Triangles.IsEmpty)
        {
            log.Approximated(face.Origin!, deviation, Reason);
            return new MeshEntity(mesh).WithAttributesOf(face);
        }

        if (attempt.IsSliver)
        {
            log.Approximated(face.Origin!, deviation, "too narrow for a triangle of its own");
        }
        else
        {
            log.SkippedGeometry(face.Origin!, "it has no area");
        }

        return null;
    }

    /// <summary>Meshes each face that has no attempt yet alone.</summary>
    private void MeshOtherFaces(CadModel model, MeshAttempt?[] attempts, ProgressMeter meter)
    {
        int[] indices = [.. Enumerable.Range(0, attempts.Length).Where(i => model.Entities[i] is FaceEntity && attempts[i] is null)];
        Guard.That(
            indices.Length == 0 || options.Mesher is not null,
            nameof(options),
            "Faces are to be written as triangles, but WriteOptions.Mesher is null; "
            + "expected (face, tolerance) => face.ToMesh(tolerance), from CadSplines.Meshing.");

        meter.Map(indices.Length, i => attempts[indices[i]] = TryMesh((FaceEntity)model.Entities[indices[i]]), fraction: 0.8);
    }

    /// <summary>What the format's round-off leaves of the tolerance, but at least half, or a distant face would never finish.</summary>
    private double ToleranceFor(FaceEntity face)
    {
        double left = budget.LeftForMesh(face);
        double roundOff = format.Meshes == MeshSupport.SinglePrecisionSoup ? SinglePrecision.RoundOffWithin(face.RoughBounds) : 0;
        return Math.Max(left / 2, left - roundOff);
    }

    private MeshAttempt TryMesh(FaceEntity face)
    {
        try
        {
            (TriangleMesh mesh, double deviation) = options.Mesher!(face.Face, ToleranceFor(face));
            return new(new FaceMesh(mesh, deviation, Whole: mesh), null);
        }
        catch (InvalidOperationException limit)
        {
            return new(null, limit.Message);
        }
    }
}
