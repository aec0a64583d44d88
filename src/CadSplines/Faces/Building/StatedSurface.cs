namespace CadSplines;

/// <summary>A surface as a file states it for a face: its NURBS form, and what the file's (u, v) mean on that.</summary>
/// <param name="Nurbs">The NURBS form. That of an unbounded surface is a nominal piece until the face's loops are known.</param>
/// <param name="MapU">The map from the stated u to that of the NURBS form.</param>
/// <param name="MapV">The map from the stated v to that of the NURBS form.</param>
internal sealed record StatedSurface(NurbsSurface Nurbs, ParameterMap MapU, ParameterMap MapV)
{
    /// <summary>A surface whose stated parameters are its own.</summary>
    public StatedSurface(NurbsSurface nurbs)
        : this(nurbs, ParameterMap.Identity, ParameterMap.Identity)
    {
    }

    /// <summary>The surface of which <see cref="Nurbs"/> is only a piece; null if it is bounded.</summary>
    public IUnboundedSurface? Unbounded { get; init; }

    /// <summary>The surface over all of its knots, where the file states a smaller range; otherwise null.</summary>
    public NurbsSurface? Whole { get; init; }

    /// <summary>What the surface was revolved from, where the file states it so; otherwise null.</summary>
    public Revolution? Revolution { get; init; }

    /// <summary>False if the file does not fix what (u, v) mean, so that only 3D curves can be trusted.</summary>
    public bool HasParameters { get; init; } = true;

    /// <summary>Whether the stated (u, v) are those of the NURBS form.</summary>
    public bool KeepsParameters => MapU.IsIdentity && MapV.IsIdentity;

    /// <summary>An analytic surface, stated in its natural parameters.</summary>
    public static StatedSurface Of(AnalyticSurface surface) =>
        new(surface.ToNurbs(Extent.Nominal), surface.MapU, surface.MapV) { Unbounded = surface as IUnboundedSurface };

    /// <summary>The surface under a map. Its parameters stay as they are.</summary>
    public StatedSurface Transform(Transform3 map) => this with
    {
        Nurbs = Nurbs.Transform(map),
        Whole = Whole?.Transform(map),
        Revolution = Revolution is null ? null : Revolution with { Placement = map * Revolution.Placement },
        Unbounded = Unbounded is null ? null : new UnboundedImage(Unbounded, map),
    };

    /// <summary>The parameters of the NURBS form at a stated (u, v).</summary>
    public Uv ToNurbs(Uv stated) => new(MapU.Apply(stated.U), MapV.Apply(stated.V));
}
