namespace CadSplines.Interchange.Iges;

/// <summary>What each type of entity becomes when it stands for itself.</summary>
internal static class IndependentEntities
{
    /// <summary>The model's entities for an IGES entity, before any instance places them.</summary>
    /// <param name="entry">The entity, which is no instance and no B-rep.</param>
    /// <param name="reader">A reader that has reached no entity yet.</param>
    /// <param name="whySkipped">Why the entity gives the model nothing although it is sound geometry; otherwise null.</param>
    /// <exception cref="BrokenEntityException">It or one of its parts is broken.</exception>
    public static IReadOnlyList<CadEntity> Read(DirectoryEntry entry, EntityReader reader, out string? whySkipped)
    {
        whySkipped = null;
        if (CompositeMembers.KeepAttributesIn(entry))
        {
            return CompositeMembers.ReadEntities(entry, reader);
        }

        if (CurveReaders.For(entry) is { } readCurve)
        {
            (IgesCurve curve, DirectoryAttributes attributes) = reader.ReadAttributed(entry, readCurve);
            return CurveReaders.ToEntities(curve, reader).Inheriting(attributes);
        }

        if (SurfaceReaders.For(entry) is { } readSurface)
        {
            (IgesSurface surface, DirectoryAttributes attributes) = reader.ReadAttributed(entry, readSurface);
            if (surface is { Stated.Unbounded: not null, Boundary: null })
            {
                whySkipped = "it is an endless surface that nothing bounds";
                return [];
            }

            return FaceReaders.ToEntities(surface, reader).Inheriting(attributes);
        }

        if (FaceReaders.For(entry) is { } readFaces)
        {
            FaceEntity[] faces = reader.ReadEntities(entry, readFaces);
            return SurfaceAttributes(entry, reader) is { } ofSurface ? Array.ConvertAll(faces, ofSurface.PassTo) : faces;
        }

        switch (entry.Type)
        {
            case EntityType.Boundary or EntityType.CurveOnSurface:
                return reader.ReadEntities(entry, FaceReaders.ReadLoopAsCurves);
            case EntityType.Point:
                return reader.ReadEntities(entry, PointListReader.ReadPoint);
            case EntityType.PointList:
                return reader.ReadEntities(entry, PointListReader.ReadPoints);
            default:
                whySkipped = "this type of entity is not read";
                return [];
        }
    }

    /// <summary>
    /// The attributes of the surface of a trimmed face that is not top-down, for where the face has none; otherwise null.
    /// A surface is blanked so that it does not show untrimmed, and that does not hide the face.
    /// </summary>
    private static DirectoryAttributes? SurfaceAttributes(DirectoryEntry face, EntityReader reader)
    {
        if (face is not { Type: EntityType.TrimmedSurface or EntityType.BoundedSurface, Hierarchy: not HierarchyStatus.TopDown })
        {
            return null;
        }

        Parameters parameters = reader.ParametersOf(face);
        parameters.Skip(face.Type == EntityType.BoundedSurface ? 1 : 0);
        return reader.AttributesOf(parameters.Part()) with { Name = null, IsVisible = true, Imposed = AttributeKinds.None };
    }
}
