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

    /// <summary>The kind of surface, recognised in the geometry on first use, to 1e-5 of its size.</summary>
    public SurfaceForm Form => Face.Analytic?.Surface switch
    {
        AnalyticPlane => SurfaceForm.Plane,
        AnalyticCylinder => SurfaceForm.Cylinder,
        AnalyticCone => SurfaceForm.Cone,
        AnalyticSphere => SurfaceForm.Sphere,
        AnalyticTorus => SurfaceForm.Torus,
        _ => SurfaceForm.Spline,
    };

    internal override Box3 RoughBounds => Surface.Net.Box;

    /// <summary>The axis and the radii of the face's <see cref="Form"/>; null if that is a spline.</summary>
    public SurfaceDimensions? Dimensions() => Face.Analytic is { } found ? new SurfaceDimensions(found) : null;

    /// <inheritdoc/>
    public override CadEntity Transform(Transform3 transform) => this with { Face = Face.Transform(transform) };

    /// <inheritdoc/>
    public override Box3 Bounds() => Face.Bounds();
}
