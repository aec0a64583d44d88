namespace CadSplines.Interchange;

/// <summary>One piece of geometry in world coordinates, with its attributes.</summary>
public abstract record CadEntity
{
    private protected CadEntity()
    {
    }

    /// <summary>The name of the entity's layer.</summary>
    public string Layer { get; init => field = Guard.NotNull(value); } = Interchange.Layer.DefaultName;

    /// <summary>The entity's own colour; null if it takes its layer's.</summary>
    public Colour? Colour { get; init; }

    /// <summary>The name of the entity's own line type, in <see cref="CadModel.LineTypes"/>; null if it takes its layer's.</summary>
    public string? LineType
    {
        get => LineStyle.Type;
        init => LineStyle = LineStyle.With(value is "" ? null : value, LineTypeScale, LineWeight, HasDefaultLineWeight);
    }

    /// <summary>The entity's own line weight, in millimetres whatever the model's unit; null if it takes its layer's.</summary>
    public double? LineWeight
    {
        get => LineStyle.Weight;
        init => LineStyle = LineStyle.With(LineType, LineTypeScale, LineWeights.Checked(value), HasDefaultLineWeight);
    }

    /// <summary>The entity's name, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>False if the entity itself is hidden. Its layer may be hidden too.</summary>
    public bool IsVisible { get; init; } = true;

    /// <summary>Where the entity came from; null if it was not read from a file.</summary>
    public EntityOrigin? Origin { get; init; }

    internal LineStyle LineStyle { get; init; } = LineStyle.ByLayer;

    /// <summary>The factor by which the entity stretches the pattern of its line type.</summary>
    internal double LineTypeScale
    {
        get => LineStyle.Scale;
        init => LineStyle = LineStyle.With(LineType, value, LineWeight, HasDefaultLineWeight);
    }

    /// <summary>Whether, without a <see cref="LineWeight"/>, it takes the viewer's default weight and not its layer's.</summary>
    internal bool HasDefaultLineWeight
    {
        get => LineStyle.HasDefaultWeight;
        init => LineStyle = LineStyle.With(LineType, LineTypeScale, LineWeight, value);
    }

    /// <summary>What the source file stated about the spline. The geometry does not depend on it, and writers ignore it.</summary>
    internal StatedFlags? StatedFlags { get; init; }

    /// <summary>The same entity with its geometry mapped.</summary>
    public abstract CadEntity Transform(Transform3 transform);

    /// <summary>A tight box round the geometry.</summary>
    public abstract Box3 Bounds();

    /// <summary>A box that holds the geometry and costs next to nothing: that of the control points.</summary>
    internal abstract Box3 RoughBounds { get; }
}
