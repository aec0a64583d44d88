namespace CadSplines.Interchange;

/// <summary>Faces of a model that belong together: a solid or a shell, in world coordinates. Immutable.</summary>
public abstract class Body
{
    private protected Body(IReadOnlyList<Shell> shells, IEnumerable<int> faceIndices)
    {
        Shells = shells;
        FaceIndices = Array.AsReadOnly([.. faceIndices]);
    }

    /// <summary>For each face of the topology in turn, the index in <see cref="CadModel.Entities"/> of the entity that holds it.</summary>
    public IReadOnlyList<int> FaceIndices { get; }

    /// <summary>The body's name, if it has one.</summary>
    public string? Name { get; internal init; }

    /// <summary>Where the file states the body; null if it was sewn.</summary>
    public EntityOrigin? Origin { get; internal init; }

    /// <summary>Whether sewing has turned its faces, so that they need no check.</summary>
    internal bool IsKnownOutwards { get; init; }

    /// <summary>Of a solid, the outer shell and then the voids.</summary>
    internal IReadOnlyList<Shell> Shells { get; }

    /// <summary>The faces, in the order of <see cref="FaceIndices"/>.</summary>
    internal IEnumerable<Face> Faces => Shells.SelectMany(shell => shell.Faces);

    /// <summary>The geometry of each of <see cref="Faces"/>, for which no topology need be made.</summary>
    internal IEnumerable<TrimmedSurface> Geometries => Shells.SelectMany(shell => shell.Geometries);

    internal int FreeEdgeCount => Shells.Sum(shell => shell.FreeEdgeCount);

    /// <summary>The same kind of body, with the same name and origin, on other shells and entities.</summary>
    internal abstract Body With(IReadOnlyList<Shell> shells, IEnumerable<int> faceIndices);
}
