namespace CadSplines.Interchange.Iges;

/// <summary>Reads the solid (186), the shell (514) and their face (510), with normals that point away from the material.</summary>
internal static class SolidReader
{
    /// <summary>The reader to hand to <see cref="EntityReader.ReadAttributed"/>; null if the entity is none of these.</summary>
    public static Func<Parameters, EntityReader, IgesBody>? For(DirectoryEntry entry) => entry.Type switch
    {
        EntityType.Solid => ReadSolid,
        EntityType.Shell => ReadShell,
        EntityType.Face => ReadFreeFace,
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

    /// <summary>Each face has an origin of its own. One that is broken costs itself alone, and has an outcome of its own too.</summary>
    private static IgesBody ReadShell(Parameters parameters, EntityReader reader)
    {
        List<ListedFace> listed = [];
        int count = parameters.Count("faces", fieldsEach: 2);
        for (int i = 0; i < count; i++)
        {
            DirectoryEntry entry = parameters.Part(EntityType.Face, "face");
            bool isFlipped = parameters.Flag() == false;
            UnlessBroken(entry, () => listed.Add(new(entry, reader.ForFace(entry).ReadAttributed(entry, UnbuiltFace.Read), isFlipped)));
        }

        (BuiltFace?, string?)[] built = AllCores.Map(listed.Count, i => listed[i].Read.Value.Build(), cancellation: reader.Cancellation);
        List<IgesFace> faces = [];
        for (int i = 0; i < built.Length; i++)
        {
            UnlessBroken(listed[i].Entry, () => faces.Add(listed[i].Finish(built[i])));
        }

        return new IgesBody([[.. faces]]) { HasLostFace = faces.Count < count };

        void UnlessBroken(DirectoryEntry face, Action step)
        {
            try
            {
                step();
            }
            catch (BrokenEntityException broken)
            {
                reader.Log.For(face).Broken(face, broken);
            }
        }
    }

    private static IgesBody ReadFreeFace(Parameters parameters, EntityReader reader)
    {
        UnbuiltFace face = UnbuiltFace.Read(parameters, reader);
        return new IgesBody([[face.Finish(face.Build())]]);
    }

    /// <summary>A face as its shell lists it.</summary>
    private sealed record ListedFace(DirectoryEntry Entry, Attributed<UnbuiltFace> Read, bool IsFlipped)
    {
        /// <inheritdoc cref="UnbuiltFace.Finish"/>
        public IgesFace Finish((BuiltFace?, string?) built)
        {
            IgesFace face = Read.Value.Finish(built).Inheriting(Read.Attributes);
            EntityOrigin origin = Read.Value.Reader.Log.Origin;
            face = face with { Parts = Array.ConvertAll(face.Parts, part => part with { Origin = origin }) };
            return IsFlipped ? face.Flip() : face;
        }
    }
}
