namespace CadSplines.Validation.Rules;

/// <summary>Finds the free edges that lie along an edge of two other faces. Sewing joins pairs, so that is how it leaves a third.</summary>
internal sealed class JoinedEdges
{
    /// <summary>A free edge that is near joined ones for less than this fraction of its length only passes them.</summary>
    private const double LeastNearFraction = 0.3;

    /// <summary>In tolerances. A shorter edge is near whatever meets its ends.</summary>
    private const double LeastLength = 20;

    private readonly (PlacedShell Shell, Edge Edge)[] _edges;
    private readonly BoundaryTree _tree;
    private readonly double _reach;

    public JoinedEdges(RuleContext context)
    {
        _reach = context.Fit;
        _edges =
        [
            .. from shell in context.Bodies.Shells
               from edge in shell.Shell.Edges
               where edge.Coedges is [var one, var other] && one.Face != other.Face
               select (shell, edge),
        ];
        _tree = new BoundaryTree(AllCores.Map(_edges.Length, i => _edges[i].Edge.Coedges[0].Image.Spans, null, context.Cancellation));
    }

    /// <summary>Where the coedges of a rim lie along joined edges; null if none does.</summary>
    public Junction? Along(Rim rim)
    {
        Junction? longest = null;
        int count = 0;
        double totalLength = 0;
        foreach (IGrouping<Coedge, Rim.Sample> samples in rim.Samples.GroupBy(sample => sample.Coedge))
        {
            if (Along([.. samples]) is { } junction)
            {
                longest = longest is null || junction.Length > longest.Length ? junction : longest;
                count++;
                totalLength += junction.Length;
            }
        }

        return longest is null ? null : longest with { FreeEdges = count, Length = totalLength };
    }

    private Junction? Along(Rim.Sample[] samples)
    {
        double length = samples.Sum(sample => sample.Place.Length);
        if (length < LeastLength * _reach)
        {
            return null;
        }

        // The other side of a sliver is near, and is no further edge.
        Face face = samples[0].Coedge.Face;
        Func<int, bool> isOfOthers = edge => _edges[edge].Edge.Coedges.All(use => use.Face != face);
        (Rim.Sample Sample, int Edge)[] near =
        [
            .. from sample in samples
               let foot = _tree.Nearest(sample.Place.Point, _reach, nearEnough: _reach, isOfOthers)
               where foot is not null
               select (sample, foot.Value.Face),
        ];
        double nearLength = near.Sum(each => each.Sample.Place.Length);
        if (nearLength < LeastNearFraction * length)
        {
            return null;
        }

        (Rim.Sample middle, int joined) = near[near.Length / 2];
        return new Junction(middle, _edges[joined].Shell, _edges[joined].Edge, FreeEdges: 1, nearLength);
    }
}
