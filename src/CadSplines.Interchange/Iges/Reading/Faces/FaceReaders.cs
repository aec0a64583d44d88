namespace CadSplines.Interchange.Iges;

/// <summary>Reads the entities that are faces. Each gives a group, since a face that lies across a seam may come in parts.</summary>
internal static class FaceReaders
{
    private const int Boundary = 141;
    private const int Loop = 508;

    /// <summary>The reader to hand to <see cref="EntityReader.Read"/>; null if the entity is no face and holds none.</summary>
    public static Func<Parameters, EntityReader, EntityGroup>? For(DirectoryEntry entry) => entry switch
    {
        { Type: Boundary } => (parameters, reader) => AsCurves(LoopReader.ReadBoundary(parameters, reader), reader),
        { Type: EntityType.CurveOnSurface } => (parameters, reader) => AsCurves(LoopReader.ReadCurveOnSurface(parameters, reader), reader),
        { Type: 143 } => ReadBounded,
        { Type: EntityType.TrimmedSurface } => ReadTrimmed,
        { Type: 186 } => SolidReader.ReadSolid,
        { Type: 402, Form: 9 } => ReadPlaneWithHoles,
        { Type: EntityType.Face } => ReadFace,
        { Type: EntityType.Shell } => SolidReader.ReadShell,
        _ => null,
    };

    /// <summary>The faces of a surface that stands for itself: none if it is endless.</summary>
    public static IEnumerable<CadEntity> Whole(IgesSurface surface, EntityReader reader)
    {
        if (surface is { Cut: not null, Boundary: null })
        {
            reader.Skip("it is an endless surface that nothing bounds");
            return [];
        }

        return Build(surface, [], LoopRoles.Holes, reader).Members.Select(face => EntityGroup.Inherit(face, surface));
    }

    /// <summary>The face of a solid, type 510. Its loops have it to their left, which says more than the flag for the outer one.</summary>
    public static EntityGroup ReadFace(Parameters parameters, EntityReader reader)
    {
        IgesSurface surface = reader.ReadSurface(parameters.Part());
        int count = parameters.Count("loops");
        parameters.Skip(1);
        StatedLoop[] loops = [.. Enumerable.Range(0, count).Select(_ => reader.Read(parameters.Part(Loop, "loop"), LoopReader.ReadLoop))];
        return Build(surface, loops, LoopRoles.FaceToTheLeft, reader);
    }

    private static EntityGroup ReadTrimmed(Parameters parameters, EntityReader reader)
    {
        IgesSurface surface = reader.ReadSurface(parameters.Part());
        // Whether there is an outer loop, which its pointer tells more reliably.
        parameters.Skip(1);
        int count = parameters.Count("holes");
        DirectoryEntry? outer = parameters.OptionalPart();
        DirectoryEntry[] holes = [.. Enumerable.Range(0, count).Select(_ => parameters.Part())];
        StatedLoop[] loops = [.. (outer is null ? holes : [outer, .. holes]).Select(entry => ReadTrim(entry, reader))];
        return Build(surface, loops, outer is null ? LoopRoles.Holes : LoopRoles.FirstIsOuter, reader);
    }

    private static EntityGroup ReadBounded(Parameters parameters, EntityReader reader)
    {
        // Whether the loops have curves in (u, v).
        parameters.Skip(1);
        IgesSurface surface = reader.ReadSurface(parameters.Part());
        StatedLoop[] loops = [.. Enumerable.Range(0, parameters.Count("loops")).Select(_ => ReadTrim(parameters.Part(), reader))];
        return Build(surface, loops, LoopRoles.FaceToTheLeft, reader);
    }

    /// <summary>The single-parent associativity, 402 form 9: a bounded plane, and further planes whose boundaries are its holes.</summary>
    private static EntityGroup ReadPlaneWithHoles(Parameters parameters, EntityReader reader)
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
        EntityType.CurveOnSurface => reader.Read(entry, LoopReader.ReadCurveOnSurface),
        Boundary => reader.Read(entry, LoopReader.ReadBoundary),
        _ => throw entry.IsNo("curve on a surface"),
    };

    private static EntityGroup Build(IgesSurface surface, StatedLoop[] loops, LoopRoles roles, EntityReader reader)
    {
        if (roles == LoopRoles.Holes && surface.Boundary is { } boundary)
        {
            (loops, roles) = ([boundary, .. loops], LoopRoles.FirstIsOuter);
        }

        return new([.. FaceBuilder.Build(surface, loops, roles, reader).Select(face => new FaceEntity(face) { StatedFlags = surface.StatedFlags })]);
    }

    /// <summary>A loop that trims nothing is a free curve.</summary>
    private static EntityGroup AsCurves(StatedLoop loop, EntityReader reader)
    {
        IReadOnlyList<NurbsCurve> curves = loop.InSpace;
        if (curves.Count == 0)
        {
            DirectoryEntry surface = loop.Surface
                ?? throw new BrokenEntityException(DiagnosticCodes.Reference, "It has a curve in (u, v), but no surface.");
            curves = new FaceBuilder(reader.ReadSurface(surface), [loop], reader).InSpace(loop);
        }

        return new([.. SegmentChains.ToEntities(new IgesCurve([.. curves.Select(curve => new CurveSegment(curve))], Start: 0), reader)]);
    }
}
