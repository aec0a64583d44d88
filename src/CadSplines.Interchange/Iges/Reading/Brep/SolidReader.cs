namespace CadSplines.Interchange.Iges;

/// <summary>Reads the solid (186), the shell (514) and their face (510), with normals that point away from the material.</summary>
internal static class SolidReader
{
    /// <summary>The reader to hand to <see cref="EntityReader.ReadAttributed"/>; null if the entity is none of these.</summary>
    public static Func<Parameters, EntityReader, IgesBody>? For(DirectoryEntry entry) => entry.Type switch
    {
        EntityType.Solid => ReadSolid,
        EntityType.Shell => ReadShell,
        EntityType.Face => (parameters, reader) => new IgesBody([[ReadFace(parameters, reader)]]),
        _ => null,
    };

    private static IgesBody ReadSolid(Parameters parameters, EntityReader reader)
    {
        List<IgesFace[]> shells = [NextShell()];
        for (int voids = parameters.Count("voids", fieldsEach: 2); voids > 0; voids--)
        {
            shells.Add(NextShell());
        }

        return new IgesBody([.. shells]);

        IgesFace[] NextShell()
        {
            (IgesBody shell, DirectoryAttributes attributes) = reader.ReadAttributed(parameters.Part(EntityType.Shell, "shell"), ReadShell);
            bool isFlipped = parameters.Flag() == false;
            return (isFlipped ? shell.Flip() : shell).Inheriting(attributes).Shells[0];
        }
    }

    private static IgesBody ReadShell(Parameters parameters, EntityReader reader)
    {
        List<IgesFace> faces = [];
        int count = parameters.Count("faces", fieldsEach: 2);
        for (int i = 0; i < count; i++)
        {
            DirectoryEntry entry = parameters.Part(EntityType.Face, "face");
            bool isFlipped = parameters.Flag() == false;
            if (ReadFaceOrNothing(entry, reader) is { } face)
            {
                faces.Add(isFlipped ? face.Flip() : face);
            }
        }

        return new IgesBody([[.. faces]]) { HasLostFace = faces.Count < count };
    }

    /// <summary>Each face has an origin of its own. One that is broken costs itself alone, and has an outcome of its own too.</summary>
    private static IgesFace? ReadFaceOrNothing(DirectoryEntry entry, EntityReader reader)
    {
        try
        {
            EntityReader faceReader = reader.ForFace(entry);
            (IgesFace face, DirectoryAttributes attributes) = faceReader.ReadAttributed(entry, ReadFace);
            EntityOrigin origin = faceReader.Log.Origin;
            return face with { Parts = Array.ConvertAll(face.Parts, part => attributes.PassTo(part) with { Origin = origin }) };
        }
        catch (BrokenEntityException broken)
        {
            reader.Log.For(entry).Broken(entry, broken);
            return null;
        }
    }

    /// <summary>A face's loops have it to their left, which says more than the flag for the outer one.</summary>
    private static IgesFace ReadFace(Parameters parameters, EntityReader reader)
    {
        IgesSurface surface = reader.ReadSurface(parameters.Part());
        int count = parameters.Count("loops");
        parameters.Skip(1);
        IEnumerable<DirectoryEntry> entries = Enumerable.Range(0, count).Select(_ => parameters.Part(EntityType.Loop, "loop"));
        IgesLoop[] loops = [.. entries.Select(entry => reader.Read(entry, LoopReader.ReadLoop))];
        EntityGroup<FaceEntity> parts =
            FaceReaders.Build(surface, Array.ConvertAll(loops, loop => loop.Stated), LoopRoles.FaceToTheLeft, reader);
        return new IgesFace(
            [.. parts.Members], [.. loops.SelectMany(loop => loop.Coedges)], [.. loops.SelectMany(loop => loop.LoneVertices)]);
    }
}
