namespace CadSplines.Interchange.Iges;

/// <summary>A surface of any type, with what only IGES says of it.</summary>
internal sealed record IgesSurface(StatedSurface Stated) : ITransformable<IgesSurface>
{
    public IgesSurface(NurbsSurface nurbs)
        : this(new StatedSurface(nurbs))
    {
    }

    public IgesSurface(NurbsSurface nurbs, ParameterMap mapU, ParameterMap mapV)
        : this(new StatedSurface(nurbs, mapU, mapV))
    {
    }

    /// <summary>The curve that bounds a plane of type 108, if one does.</summary>
    public StatedLoop? Boundary { get; init; }

    /// <summary>The flags of a B-spline surface.</summary>
    public StatedFlags? StatedFlags { get; init; }

    /// <summary>The half angle of a cone of type 194, in radians.</summary>
    public double? HalfAngle { get; init; }

    public IgesSurface Transform(Transform3 map) => this with { Stated = Stated.Transform(map), Boundary = Boundary?.Transform(map) };
}
