namespace CadSplines.Interchange.Iges;

/// <summary>One placed copy of a subfigure: the maps and the attributes of all the instances above its members, combined.</summary>
internal sealed class PlacedCopy(Transform3 placement, DirectoryAttributes attributes)
{
    public Transform3 Placement => placement;

    public DirectoryAttributes Attributes => attributes;

    /// <summary>A copy of an instance is no occurrence of its own. It hands its map on to those that the instance makes.</summary>
    public Transform3 MapToHandOn { get; init; } = Transform3.Identity;

    /// <summary>The name that is handed on likewise.</summary>
    public string? NameToHandOn { get; init; }
}
