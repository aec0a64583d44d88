namespace CadSplines.Interchange.Iges;

/// <summary>Reads the entities that are faces. Each gives a group, since a face that lies across a seam may come in parts.</summary>
internal static class FaceReaders
{
    /// <summary>The reader to hand to <see cref="EntityReader.ReadEntities"/>; null if the entity is no face, or is a 510.</summary>
    public static Func<Parameters, EntityReader, EntityGroup<FaceEntity>>? For(DirectoryEntry entry) => entry.Type switch
    {
        EntityType.BoundedSurface => ReadBounded,
        EntityType.TrimmedSurface => ReadTrimmed,
        EntityType.Associativity when entry.Form == EntityForm.SingleParent => ReadPlaneWithHoles,
        _ => null,
    };

    /// <summary>The face of a surface that stands for itself.</summary>
    public static EntityGroup<FaceEntity> ToEntities(IgesSurface surface, EntityReader reader) =>
        Build(surface, [], LoopRoles.Holes, reader);

    /// <summary>The parts of a built face. What had to be fitted or overruled is reported.</summary>
    /// <exception cref="BrokenEntityException">A note says that there is no face.</exception>
    public static FaceEntity[] ToEntities(BuiltFace built, IgesSurface surface, EntityReader reader)
    {
        Report(built.Notes, reader);
        return [.. built.Parts.Select(face => new FaceEntity(face) { StatedFlags = surface.StatedFlags })];
    }

    /// <summary>A 141 or a 142 that trims nothing is a free curve.</summary>
    public static EntityGroup<CurveEntity> ReadLoopAsCurves(Parameters parameters, EntityReader reader)
    {
        (StatedLoop loop, DirectoryEntry? surface) = parameters.Entry.Type == EntityType.Boundary
            ? LoopReader.ReadBoundary(parameters, reader)
            : LoopReader.ReadCurveOnSurface(parameters, reader);
        IReadOnlyList<NurbsCurve> curves = loop.SpaceCurves;
        if (curves.Count == 0)
        {
            DirectoryEntry entry = surface
                ?? throw new BrokenEntityException(DiagnosticCodes.Reference, "It has a curve in (u, v), but no surface.");
            (curves, IReadOnlyList<FaceNote> notes) = FaceBuilder.SpaceCurvesOf(reader.ReadSurface(entry).Stated, loop);
            Report(notes, reader);
        }

        return CurveReaders.ToEntities(new IgesCurve([.. curves.Select(curve => new CurveSegment(curve))], Start: 0), reader);
    }

    private static EntityGroup<FaceEntity> ReadTrimmed(Parameters parameters, EntityReader reader)
    {
        IgesSurface surface = reader.ReadSurface(parameters.Part());
        // Whether there is an outer loop, which its pointer tells more reliably.
        parameters.Skip(1);
        int count = parameters.Count("holes");
        DirectoryEntry? outer = parameters.OptionalPart();
        DirectoryEntry[] holes = parameters.Parts(count);
        StatedLoop[] loops = [.. (outer is null ? holes : [outer, .. holes]).Select(entry => ReadTrim(entry, reader))];
        return Build(surface, loops, outer is null ? LoopRoles.Holes : LoopRoles.FirstIsOuter, reader);
    }

    private static EntityGroup<FaceEntity> ReadBounded(Parameters parameters, EntityReader reader)
    {
        // Whether the loops have pcurves.
        parameters.Skip(1);
        IgesSurface surface = reader.ReadSurface(parameters.Part());
        StatedLoop[] loops = [.. Enumerable.Range(0, parameters.Count("loops")).Select(_ => ReadTrim(parameters.Part(), reader))];
        return Build(surface, loops, LoopRoles.FaceToTheLeft, reader);
    }

    /// <summary>The single-parent associativity, 402 form 9: a bounded plane, and further planes whose boundaries are its holes.</summary>
    private static EntityGroup<FaceEntity> ReadPlaneWithHoles(Parameters parameters, EntityReader reader)
    {
        // The number of parents, always 1.
        parameters.Skip(1);
        int count = parameters.Count("holes");
        IgesSurface plane = reader.ReadSurface(parameters.Part());
        StatedLoop[] holes =
        [
            .. Enumerable.Range(0, count).Select(_ => parameters.Part())
                .Select(hole => reader.ReadSurface(hole).Boundary ?? throw hole.IsNo("bounded plane")),
        ];
        return Build(plane, holes, LoopRoles.Holes, reader);
    }

    private static StatedLoop ReadTrim(DirectoryEntry entry, EntityReader reader) => entry.Type switch
    {
        EntityType.CurveOnSurface => reader.Read(entry, LoopReader.ReadCurveOnSurface).Stated,
        EntityType.Boundary => reader.Read(entry, LoopReader.ReadBoundary).Stated,
        _ => throw entry.IsNo("curve on a surface"),
    };

    private static EntityGroup<FaceEntity> Build(IgesSurface surface, StatedLoop[] loops, LoopRoles roles, EntityReader reader)
    {
        if (roles == LoopRoles.Holes && surface.Boundary is { } boundary)
        {
            loops = [boundary, .. loops];
            roles = LoopRoles.FirstIsOuter;
        }

        return new(ToEntities(FaceBuilder.Build(ConeParameters.AsUsedBy(loops, surface), loops, roles), surface, reader));
    }

    /// <exception cref="BrokenEntityException">A note says that there is no face.</exception>
    private static void Report(IReadOnlyList<FaceNote> notes, EntityReader reader)
    {
        foreach (FaceNote note in notes)
        {
            (string? reason, string? warning, string? fault) = FaceNoteText.ToReport(note, reader.Resolution);
            if (fault is not null)
            {
                throw new BrokenEntityException(DiagnosticCodes.Geometry, fault);
            }

            if (warning is not null)
            {
                reader.Log.Warn(DiagnosticCodes.Trim, warning);
            }

            if (reason is not null)
            {
                reader.Approximated(note.Distance, reason);
            }
        }
    }
}
