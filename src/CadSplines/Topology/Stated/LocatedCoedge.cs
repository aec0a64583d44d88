namespace CadSplines.Topology;

/// <summary>A coedge of a built face, with its place on a stated edge.</summary>
/// <param name="Coedge">The coedge, which is still free.</param>
/// <param name="Use">The stated use that it is, or is a part of.</param>
/// <param name="Range">The parameters of the edge's curve that it covers.</param>
/// <param name="IsReversed">Whether it runs against that curve.</param>
internal sealed record LocatedCoedge(PendingCoedge Coedge, StatedCoedge Use, Interval Range, bool IsReversed)
{
    /// <summary>Whether it runs the way that the file says.</summary>
    public bool RunsAsStated => IsReversed == Use.IsReversed;
}
