namespace CadSplines.Interchange;

/// <summary>A face: a surface, with or without trim loops.</summary>
/// <param name="Face">The geometry.</param>
public sealed record FaceEntity(TrimmedSurface Face) : CadEntity
{
    /// <summary>Makes the face that covers a whole surface.</summary>
    /// <exception cref="ArgumentNullException">The surface is null.</exception>
    public FaceEntity(NurbsSurface surface)
        : this(new TrimmedSurface(surface))
    {
    }

    /// <summary>The geometry.</summary>
    public TrimmedSurface Face { get; init => field = Guard.NotNull(value); } = Guard.NotNull(Face);

    /// <summary>The whole surface on which the face lies.</summary>
    public NurbsSurface Surface => Face.Surface;

    internal override Box3 RoughBounds => Surface.Net.Box;

    /// <inheritdoc/>
    public override CadEntity Transform(Transform3 transform) => this with { Face = Face.Transform(transform) };

    /// <inheritdoc/>
    public override Box3 Bounds() => Face.Bounds();
}
