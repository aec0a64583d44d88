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

    /// <summary>Whether no entry of a map is beyond the largest coordinate, as that of a long chain of scalings may be.</summary>
    public static bool IsInReach(Transform3 placement)
    {
        bool isInReach = true;
        for (int row = 0; row < 3; row++)
        {
            for (int column = 0; column < 4; column++)
            {
                isInReach &= Math.Abs(placement[row, column]) <= Real.Largest;
            }
        }

        return isInReach;
    }
}
