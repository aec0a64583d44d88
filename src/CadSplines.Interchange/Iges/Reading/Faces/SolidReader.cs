namespace CadSplines.Interchange.Iges;

/// <summary>Reads the solid (186) and the shell (514) as their faces, with normals that point away from the material.</summary>
internal static class SolidReader
{
    public static EntityGroup<FaceEntity> ReadSolid(Parameters parameters, EntityReader reader)
    {
        List<FaceEntity> faces = [.. NextShell()];
        for (int voids = parameters.Count("voids", fieldsEach: 2); voids > 0; voids--)
        {
            faces.AddRange(NextShell());
        }

        // A mirror turns every normal inwards.
        return new([.. Oriented(faces, isFlipped: reader.IsMirrored)]);

        IEnumerable<FaceEntity> NextShell()
        {
            FaceEntity[] shell = reader.ReadEntities(parameters.Part(EntityType.Shell, "shell"), ReadShell);
            return Oriented(shell, isFlipped: parameters.Flag() == false);
        }
    }

    public static EntityGroup<FaceEntity> ReadShell(Parameters parameters, EntityReader reader)
    {
        List<FaceEntity> faces = [];
        for (int count = parameters.Count("faces", fieldsEach: 2); count > 0; count--)
        {
            DirectoryEntry face = parameters.Part(EntityType.Face, "face");
            bool isFlipped = parameters.Flag() == false;
            faces.AddRange(Oriented(ReadFaceOrNothing(face, reader), isFlipped));
        }

        reader.Log.Remark("its faces are kept, but not its topology");
        return new(faces);
    }

    /// <summary>Each face has an origin of its own. One that is broken costs itself alone, and has an outcome of its own too.</summary>
    private static FaceEntity[] ReadFaceOrNothing(DirectoryEntry face, EntityReader reader)
    {
        try
        {
            EntityReader faceReader = reader.ForFace(face);
            FaceEntity[] parts = faceReader.ReadEntities(face, FaceReaders.ReadFace);
            return Array.ConvertAll(parts, part => part with { Origin = faceReader.Log.Origin });
        }
        catch (BrokenEntityException broken)
        {
            reader.Log.For(face).Broken(face, broken);
            return [];
        }
    }

    /// <summary>A flip reverses u, so the stated flags stay true of the surface.</summary>
    private static IEnumerable<FaceEntity> Oriented(IEnumerable<FaceEntity> faces, bool isFlipped) =>
        isFlipped ? faces.Select(entity => entity with { Face = entity.Face.Flip() }) : faces;
}
