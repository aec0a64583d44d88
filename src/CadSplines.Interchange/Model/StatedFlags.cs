namespace CadSplines.Interchange;

/// <summary>The flags that a file stored with a spline; null where the format or the file says nothing.</summary>
internal sealed record StatedFlags
{
    /// <summary>Of a curve, or of a surface in u.</summary>
    public bool? Closed { get; init; }

    /// <summary>Of a curve, or of a surface in u.</summary>
    public bool? Periodic { get; init; }

    /// <summary>Whether a curve whose ends meet may be flagged open, as in DXF. IGES defines the flag by the ends.</summary>
    public bool AllowsOpenLoop { get; init; }

    public bool? ClosedInV { get; init; }

    public bool? PeriodicInV { get; init; }

    public bool? Rational { get; init; }

    public bool? Planar { get; init; }
}
