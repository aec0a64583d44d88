using System.Collections.Concurrent;

namespace CadSplines.Validation.Comparison;

/// <summary>Matches items one to one. Signatures propose the pairs, on one core and in order; measurements on all cores decide.</summary>
internal sealed class Pairing(double tolerance, CancellationToken cancellation)
{
    /// <summary>In tolerances: how far even a point may have moved and still be the same entity.</summary>
    public const double LeastMovedReach = 100;

    // In tolerances. Each number of a signature differs by at most one tolerance and the error of its box.
    private const double SameReach = 5;

    private const double SlightShare = 1e-3;
    private const int MaxProposals = 12;

    private readonly ConcurrentDictionary<(MatchItem, MatchItem), Deviation> _misses = new();

    public Deviation Measure(MatchItem from, MatchItem to)
    {
        if (!_misses.TryGetValue((from, to), out Deviation deviation))
        {
            deviation = Deviation.Between(from.Geometry, to.Geometry, tolerance, cancellation);
            if (deviation.Distance > tolerance)
            {
                _misses[(from, to)] = deviation;
            }
        }

        return deviation;
    }

    /// <summary>Matches items that agree number for number, and in their attributes.</summary>
    public void MatchIdentical(MatchItem[] first, MatchItem[] second)
    {
        Dictionary<MatchItem, Queue<MatchItem>> waiting = new(second.Length, new Twins());
        foreach (MatchItem item in second)
        {
            if (!waiting.TryGetValue(item, out Queue<MatchItem>? twins))
            {
                waiting.Add(item, twins = new(1));
            }

            twins.Enqueue(item);
        }

        foreach (MatchItem item in first)
        {
            cancellation.ThrowIfCancellationRequested();
            if (waiting.TryGetValue(item, out Queue<MatchItem>? twins) && twins.Count > 0)
            {
                item.Match(twins.Dequeue(), default);
            }
        }
    }

    /// <summary>Matches items within the tolerance. Among duplicates, those with the same attributes go together.</summary>
    public void MatchSame(MatchItem[] first, MatchItem[] second)
    {
        foreach (bool sameAttributes in (bool[])[true, false])
        {
            Match(first, second, NumbersOf, sameAttributes, Reach, _ => tolerance);
            Match(first, second, ShapeOf, sameAttributes, Reach, _ => tolerance);
        }

        double Reach(MatchItem item) => SameReach * Math.Max(tolerance, Signature.NoiseOf(item.Geometry));
    }

    /// <summary>Slight moves go by the numbers, which tell apart faces that differ only in their holes.</summary>
    public void MatchSlightlyMoved(MatchItem[] first, MatchItem[] second)
    {
        Match(first, second, NumbersOf, sameAttributes: false, Slight, Slight);

        double Slight(MatchItem item) => Math.Max(LeastMovedReach * tolerance, SlightShare * SizeOf(item));
    }

    /// <summary>Matches each item with its nearest like, if that is within reach and deviates by no more than the item's size.</summary>
    public void MatchMoved(MatchItem[] first, MatchItem[] second, Func<MatchItem, double> reach) =>
        Match(first, second, ShapeOf, sameAttributes: false, item => 2 * reach(item), item => reach(item) + SizeOf(item));

    private static double SizeOf(MatchItem item) => item.Geometry.RoughBounds.Diagonal;

    private static double[] NumbersOf(MatchItem item) => item.NumberSignature ??= Signature.OfNumbers(item.Geometry);

    private double[] ShapeOf(MatchItem item) => item.ShapeSignature ??= Signature.OfShape(item.Geometry, tolerance);

    private void Match(
        MatchItem[] first,
        MatchItem[] second,
        Func<MatchItem, double[]> sign,
        bool sameAttributes,
        Func<MatchItem, double> reach,
        Func<MatchItem, double> limit)
    {
        ILookup<(Type, DisplayAttributes), MatchItem> targets = MatchItem.Open(second).ToLookup(KindOf);
        Group[] groups =
        [
            .. MatchItem.Open(first).GroupBy(KindOf).Where(kind => targets.Contains(kind.Key))
                .Select(kind => new Group([.. kind], [.. targets[kind.Key]])),
        ];
        MatchItem[] all = [.. groups.SelectMany(group => group.Sources.Concat(group.Targets))];
        AllCores.Each(all.Length, i => sign(all[i]), null, cancellation);
        SignatureTree[] trees = AllCores.Map(groups.Length, i => new SignatureTree(groups[i].Targets, sign), null, cancellation);
        (MatchItem Source, SignatureTree Tree)[] open = [.. groups.SelectMany((group, i) => group.Sources.Select(item => (item, trees[i])))];
        HashSet<(MatchItem, MatchItem)> refused = [];
        for (int round = 0; round < MaxProposals && open.Length > 0; round++)
        {
            // The nearest choose first, so that an entity that is gone does not take its neighbour's counterpart.
            SignatureTree.Hit?[] wishes = AllCores.Map(open.Length, Wish, null, cancellation);
            int[] order = [.. Enumerable.Range(0, open.Length).Where(i => wishes[i] is not null).OrderBy(i => wishes[i]!.Value.Square)];
            List<(MatchItem Source, SignatureTree Tree, int Target)> proposals = [];
            foreach (int i in order)
            {
                cancellation.ThrowIfCancellationRequested();
                if ((open[i].Tree.IsOffered(wishes[i]!.Value.Index) ? wishes[i] : Wish(i)) is { Index: var target })
                {
                    open[i].Tree.Offer(target, false);
                    proposals.Add((open[i].Source, open[i].Tree, target));
                }
            }

            Deviation[] deviations = AllCores.Map(
                proposals.Count, i => Measure(proposals[i].Source, proposals[i].Tree[proposals[i].Target]), null, cancellation);
            for (int i = 0; i < proposals.Count; i++)
            {
                (MatchItem source, SignatureTree tree, int target) = proposals[i];
                if (deviations[i].Distance <= limit(source))
                {
                    source.Match(tree[target], deviations[i]);
                }
                else
                {
                    tree.Offer(target, true);
                    refused.Add((source, tree[target]));
                }
            }

            open = [.. order.Select(i => open[i]).Where(each => !each.Source.IsMatched)];
        }

        (Type, DisplayAttributes) KindOf(MatchItem item) => (item.Geometry.GetType(), sameAttributes ? item.Owner.Attributes : default);

        SignatureTree.Hit? Wish(int i) =>
            open[i].Tree.Nearest(sign(open[i].Source), reach(open[i].Source), target => !refused.Contains((open[i].Source, target)));
    }

    private sealed record Group(MatchItem[] Sources, MatchItem[] Targets);

    private sealed class Twins : IEqualityComparer<MatchItem>
    {
        public bool Equals(MatchItem? x, MatchItem? y) => x!.Owner.Attributes == y!.Owner.Attributes && ExactEquality.SameGeometry(x.Geometry, y.Geometry);

        public int GetHashCode(MatchItem item) => item.Owner.Attributes.GetHashCode() ^ ExactEquality.HashOf(item.Geometry);
    }
}
