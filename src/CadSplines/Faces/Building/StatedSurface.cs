namespace CadSplines;

/// <summary>A surface as a file states it for a face: its NURBS form, and what the file's (u, v) mean on that.</summary>
internal sealed record StatedSurface
{
    /// <summary>The surface from which a nominal piece is made if one is asked for. Most faces only need their own piece.</summary>
    private readonly AnalyticSurface? _source;

    public StatedSurface(NurbsSurface nurbs, ParameterMap mapU, ParameterMap mapV) => (Nurbs, MapU, MapV) = (nurbs, mapU, mapV);

    /// <summary>A surface whose stated parameters are its own.</summary>
    public StatedSurface(NurbsSurface nurbs)
        : this(nurbs, ParameterMap.Identity, ParameterMap.Identity)
    {
    }

    private StatedSurface(AnalyticSurface surface)
    {
        (_source, MapU, MapV) = (surface, surface.MapU, surface.MapV);
        Unbounded = surface as IUnboundedSurface;
        Analytic = surface.Frame.IsRightHanded ? surface : null;
    }

    /// <summary>The NURBS form. That of an unbounded surface is a nominal piece until the face's loops are known.</summary>
    /// <remarks>Another form may be another surface, so setting one clears <see cref="Analytic"/>.</remarks>
    public NurbsSurface Nurbs
    {
        get => field ??= _source!.ToNurbs(Extent.Nominal);
        init => (field, Analytic) = (value, null);
    }

    /// <summary>The map from the stated u to that of the NURBS form.</summary>
    public ParameterMap MapU { get; init; }

    /// <summary>The map from the stated v to that of the NURBS form.</summary>
    public ParameterMap MapV { get; init; }

    /// <summary>The same surface with the same normals, in a right-handed frame, if the file states it as one; otherwise null.</summary>
    public AnalyticSurface? Analytic { get; init; }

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
    public static StatedSurface Of(AnalyticSurface surface) => new(surface);

    /// <summary>The surface under a map. Its parameters stay as they are.</summary>
    public StatedSurface Transform(Transform3 map) => this with
    {
        Nurbs = Nurbs.Transform(map),
        Analytic = Similarity.Of(map) is { IsMirror: false } similarity ? Analytic?.Transform(similarity) : null,
        Whole = Whole?.Transform(map),
        Revolution = Revolution is null ? null : Revolution with { Placement = map * Revolution.Placement },
        Unbounded = Unbounded is null ? null : new UnboundedImage(Unbounded, map),
    };

    /// <summary>The parameters of the NURBS form at a stated (u, v).</summary>
    public Uv ToNurbs(Uv stated) => new(MapU.Apply(stated.U), MapV.Apply(stated.V));
}
