namespace CadSplines.Interchange.Step;

/// <summary>What styles, layers and invisibility say of an item. Null means that they say nothing.</summary>
internal readonly record struct Appearance
{
    public Colour? SurfaceColour { get; init; }

    public Colour? CurveColour { get; init; }

    public Colour? PointColour { get; init; }

    /// <summary>The line type and the weight of curves.</summary>
    public LineStyle? Line { get; init; }

    public string? Layer { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>This, and another for whatever this does not say. Either can hide the item.</summary>
    public Appearance Over(in Appearance other) => new()
    {
        SurfaceColour = SurfaceColour ?? other.SurfaceColour,
        CurveColour = CurveColour ?? other.CurveColour,
        PointColour = PointColour ?? other.PointColour,
        Line = Line ?? other.Line,
        Layer = Layer ?? other.Layer,
        IsHidden = IsHidden || other.IsHidden,
    };

    public CadEntity GiveTo(CadEntity entity, string? name, EntityOrigin origin) => entity with
    {
        Colour = entity switch
        {
            CurveEntity => CurveColour ?? SurfaceColour,
            PointEntity => PointColour ?? CurveColour ?? SurfaceColour,
            _ => SurfaceColour,
        },
        LineStyle = (entity is CurveEntity ? Line : null) ?? LineStyle.ByLayer,
        Layer = Layer ?? Interchange.Layer.DefaultName,
        IsVisible = !IsHidden,
        Name = name,
        Origin = origin,
    };
}
