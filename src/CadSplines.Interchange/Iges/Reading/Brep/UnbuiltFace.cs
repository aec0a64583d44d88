namespace CadSplines.Interchange.Iges;

/// <summary>A 510 that has been parsed. Building it needs nothing more of the file, so the faces of a shell share all cores.</summary>
/// <param name="Surface">Its surface.</param>
/// <param name="Loops">Its loops.</param>
/// <param name="Reader">The reader that parsed it, which takes the notes.</param>
internal sealed record UnbuiltFace(IgesSurface Surface, IgesLoop[] Loops, EntityReader Reader) : ITransformable<UnbuiltFace>
{
    /// <summary>The face's own matrix. It acts once the face is built, so that tolerances are those of the face's own space.</summary>
    private Transform3 Map { get; init; } = Transform3.Identity;

    /// <summary>A face's loops have it to their left, which says more than the flag for the outer one.</summary>
    public static UnbuiltFace Read(Parameters parameters, EntityReader reader)
    {
        IgesSurface surface = reader.ReadSurface(parameters.Part());
        int count = parameters.Count("loops");
        parameters.Skip(1);
        IEnumerable<DirectoryEntry> entries = Enumerable.Range(0, count).Select(_ => parameters.Part(EntityType.Loop, "loop"));
        return new UnbuiltFace(surface, [.. entries.Select(entry => reader.Read(entry, LoopReader.ReadLoop))], reader);
    }

    public UnbuiltFace Transform(Transform3 map) => this with { Map = map * Map };

    /// <summary>The geometry, or the kernel's reason for refusing it. Any thread may call this.</summary>
    public (BuiltFace? Face, string? Refusal) Build()
    {
        try
        {
            StatedLoop[] loops = Array.ConvertAll(Loops, loop => loop.Stated);
            return (FaceBuilder.Build(ConeParameters.AsUsedBy(loops, Surface), loops, LoopRoles.FaceToTheLeft), null);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal, out string? reason))
        {
            return (null, reason);
        }
    }

    /// <summary>Reports what <see cref="Build"/> gave, and makes the face of it.</summary>
    /// <exception cref="BrokenEntityException">There is no face.</exception>
    public IgesFace Finish((BuiltFace? Face, string? Refusal) built)
    {
        BuiltFace geometry = built.Face ?? throw new BrokenEntityException(DiagnosticCodes.Geometry, ErrorText.NoGeometry(built.Refusal!));
        IgesFace face = new(
            FaceReaders.ToEntities(geometry, Surface, Reader),
            [.. Loops.SelectMany(loop => loop.Coedges)],
            [.. Loops.SelectMany(loop => loop.LoneVertices)]);
        try
        {
            return Map.IsIdentity ? face : face.Transform(Map);
        }
        catch (ArgumentException refusal) when (GeometryRefusal.Is(refusal))
        {
            throw new BrokenEntityException(DiagnosticCodes.NotFinite, "Its matrix makes its coordinates overflow.");
        }
    }
}
