namespace CadSplines.Interchange.Step;

/// <summary>One placed copy of a part: a root, or a usage within a copy of its parent.</summary>
internal sealed class PartCopy
{
    public PartCopy(Part root) => (Part, Map) = (root, Transform3.Identity);

    public PartCopy(Usage usage, PartCopy parent)
    {
        (Part, Usage, Parent) = (usage.Child, usage, parent);
        Map = Placement.IsIdentity ? parent.Map : parent.Map * Placement;
        IsInReach = PlacedEntities.IsInReach(Map);
        Origin = usage.Source.Origin(parent.Origin);
    }

    public Part Part { get; }

    public Usage? Usage { get; }

    public PartCopy? Parent { get; }

    /// <summary>That of the usage; null at a root.</summary>
    public EntityOrigin? Origin { get; }

    /// <summary>From the part's space to its parent's.</summary>
    public Transform3 Placement => Usage?.Placement ?? Transform3.Identity;

    /// <summary>From the part's space to the model's.</summary>
    public Transform3 Map { get; }

    public bool IsInReach { get; } = true;

    /// <summary>The factor by which the map stretches lengths. STEP has no map that stretches them unevenly.</summary>
    public double Scale => Math.Pow(Math.Abs(Map.Determinant), 1.0 / 3);

    /// <summary>The name for what has none of its own: the part's, or else that of the nearest part above it.</summary>
    public string? Name => Part.Name ?? Parent?.Name;

    public List<ShapeCopy> Shapes { get; } = [];

    public List<PartCopy> Children { get; } = [];
}
