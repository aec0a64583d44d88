namespace CadSplines.Interchange.Iges;

/// <summary>One placed copy of a subfigure: the maps and the attributes of all the instances above its members, combined.</summary>
internal sealed class PlacedCopy(Transform3 placement, DirectoryAttributes attributes)
{
    public Transform3 Placement => placement;

    public DirectoryAttributes Attributes => attributes;
}
