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

        Attempt?[] attempts = new Attempt?[model.Entities.Count];
        (Body Body, ShellMesh Mesh)[] shells = MeshShells(model, attempts, meter);
        MeshOtherFaces(model, attempts, meter);

        CadEntity?[] entities =
            [.. model.Entities.Select((entity, i) => attempts[i] is { } attempt ? Record(entity, attempt, log) : entity)];
        FaceMesh?[] faces = [.. attempts.Where((_, i) => entities[i] is not null).Select(attempt => attempt?.Mesh)];
        MeshedModel meshed = new(model.WithEntities(new Replacements(entities)), faces)
        {
            RoundOff = shells.Select(shell => shell.Mesh.RoundOff).DefaultIfEmpty().Max(),
        };
        new MeshFaults(format, log).Note(meshed, shells);
        return format.Meshes == MeshSupport.Indexed ? BodyMeshes.Join(meshed, log) : meshed;
    }

    /// <summary>Records a face's outcome, and returns what stands for it.</summary>
    private MeshEntity? Record(CadEntity face, Attempt attempt, TransferLog log)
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

    /// <summary>Meshes each shell as one, if there is a mesher for that, and stores the attempts of its faces.</summary>
    private (Body Body, ShellMesh Mesh)[] MeshShells(CadModel model, Attempt?[] attempts, ProgressMeter meter)
    {
        if (options.ShellMesher is not { } mesher)
        {
            return [];
        }

        PlacedShell[] shells = [.. model.Bodies.SelectMany(ShellsOf)];
        ShellPlacement[] copies = ShellCopies.Among(shells.Select(placed => placed.Shell));
        int[][] parts = [.. Enumerable.Range(0, shells.Length).GroupBy(i => copies[i].Unplaced, (_, places) => places.ToArray())];
        ShellMesh[] meshes = new ShellMesh[shells.Length];
        CancellationToken cancellation = meter.Cancellation;

        // A mesher spreads one shell over the cores too, so those that run out of shells join in on the last.
        meter.Map(parts.Length, i => MeshPart(parts[i]), fraction: 0.8);
        if (options.Mesher is not null && Array.TrueForAll(meshes, mesh => mesh.Mesh.Triangles.IsEmpty && mesh.Failures.Count == 0))
        {
            // A model of nothing but slivers has no neighbours to cover them, so they are left to be meshed alone.
            Array.Clear(attempts, 0, attempts.Length);
            return [];
        }

        return [.. shells.Select((shell, i) => (shell.Body, meshes[i]))];

        // All copies of a part have one mesh, within the finest of their tolerances.
        ShellMesh MeshPart(int[] places)
        {
            Shell part = copies[places[0]].Unplaced;
            ShellMesh mesh = mesher(part, face => places.Min(i => ToleranceFor(EntityOf(shells[i], face))), cancellation).Value;
            bool isOfThisShell = mesh.Faces.Select(meshed => meshed.Face).SequenceEqual(part.Faces);
            Guard.That(isOfThisShell, nameof(options), "WriteOptions.ShellMesher returned the mesh of another shell.");
            AllCores.Each(places.Length, copy => Place(mesh, places[copy]), null, cancellation);
            return mesh;
        }

        void Place(ShellMesh ofPart, int index)
        {
            (Body body, Shell shell, int[] indices) = shells[index];
            ShellMesh mesh = copies[index].Unplaced == shell ? ofPart : ofPart.Placed(shell, copies[index].Map);
            meshes[index] = format.Meshes == MeshSupport.SinglePrecisionSoup ? mesh.InSinglePrecision(cancellation) : mesh;
            AllCores.Each(indices.Length, face => attempts[indices[face]] = AttemptOf(meshes[index], face, body), null, cancellation);
        }

        FaceEntity EntityOf(PlacedShell placed, Face face) => (FaceEntity)model.Entities[placed.FaceIndices[face.Index]];
    }

    private static IEnumerable<PlacedShell> ShellsOf(Body body)
    {
        int first = 0;
        foreach (Shell shell in body.Shells)
        {
            yield return new(body, shell, [.. Enumerable.Range(first, shell.Faces.Count).Select(face => body.FaceIndices[face])]);
            first += shell.Faces.Count;
        }
    }

    private Attempt AttemptOf(ShellMesh shell, int index, Body body)
    {
        (Face face, double deviation, double gap, string? failure) = shell.Faces[index];
        if (failure is not null)
        {
            return new(null, failure);
        }

        (TriangleMesh mesh, int[] shared) = format.Meshes == MeshSupport.ByFace ? shell.MeshOf(index) : shell.BareMeshOf(index);
        return new(new FaceMesh(mesh, deviation, shell.Mesh) { SharedVertices = shared, Body = body }, null)
        {
            Gap = gap,
            IsSliver = mesh.Triangles.IsEmpty && (!shell.Mesh.Triangles.IsEmpty || face.Geometry.Area() > 0),
        };
    }

    /// <summary>Meshes each face that has no attempt yet alone.</summary>
    private void MeshOtherFaces(CadModel model, Attempt?[] attempts, ProgressMeter meter)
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

    private Attempt TryMesh(FaceEntity face)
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

    /// <summary>A shell of a body, and the index of each of its faces among the model's entities.</summary>
    private sealed record PlacedShell(Body Body, Shell Shell, int[] FaceIndices);

    /// <summary>A face's mesh, or else why it has none.</summary>
    private sealed record Attempt(FaceMesh? Mesh, string? Failure)
    {
        /// <inheritdoc cref="MeshedFace.Gap"/>
        public double Gap { get; init; }

        /// <summary>Whether the face has no triangles because its sides were joined, and not for want of an area.</summary>
        public bool IsSliver { get; init; }
    }
}
