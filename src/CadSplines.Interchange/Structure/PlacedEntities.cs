namespace CadSplines.Interchange;

/// <summary>Takes the entities of a part to where a copy of it stands.</summary>
internal static class PlacedEntities
{
    /// <summary>An entity under a map; under the identity, the entity itself.</summary>
    public static CadEntity Place(CadEntity entity, Transform3 map) =>
        map.IsIdentity ? entity : entity is FaceEntity face ? Place(face, map) : entity.Transform(map);

    /// <summary>A face under a map. A mirror would turn its normal to the other side, so it is flipped.</summary>
    public static FaceEntity Place(FaceEntity face, Transform3 map)
    {
        TrimmedSurface mapped = face.Face.Transform(map);
        return face with { Face = map.Determinant < 0 ? mapped.Flip() : mapped };
    }
}
