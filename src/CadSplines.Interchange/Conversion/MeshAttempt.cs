namespace CadSplines.Interchange;

/// <summary>A face's mesh, or else why it has none.</summary>
internal sealed record MeshAttempt(FaceMesh? Mesh, string? Failure)
{
    /// <inheritdoc cref="MeshedFace.Gap"/>
    public double Gap { get; init; }

    /// <summary>Whether the face has no triangles because its sides were joined, and not for want of an area.</summary>
    public bool IsSliver { get; init; }
}
