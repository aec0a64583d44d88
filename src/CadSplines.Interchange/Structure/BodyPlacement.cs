namespace CadSplines.Interchange;

/// <summary>One placed copy of a stated body.</summary>
/// <param name="Definition">The body. Its copies share this object.</param>
/// <param name="Map">From the definition's space to the model's.</param>
/// <param name="FaceIndices">The entity of each part of each face in turn: that part under the map, flipped if the map mirrors.</param>
/// <param name="Name">The copy's name.</param>
/// <param name="Origin">Where the file states it.</param>
internal sealed record BodyPlacement(
    BodyDefinition Definition, Transform3 Map, IReadOnlyList<int> FaceIndices, string? Name, EntityOrigin Origin);
