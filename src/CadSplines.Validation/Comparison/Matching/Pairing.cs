using System.Collections.Concurrent;

namespace CadSplines.Validation.Comparison;

/// <summary>Matches items one to one. Signatures propose the pairs, on one core and in order; measurements on all cores decide.</summary>
internal sealed class Pairing(double tolerance, CancellationToken cancellation)
{
    /// <summary>In tolerances: how far any entity, even a point, may move and still be the same entity.</summary>
    public const double MoveAlwaysAllowed = 100;

    /// <summary>
    /// In tolerances: how far apart the signatures of two items within the tolerance can be. Each of the nine numbers differs by at
    /// most one tolerance and the error of its box.
    /// </summary>
    private const double SameShapeRadius = 5;

    /// <summary>As a fraction of the item's size: a move so small that the control points still identify the item.</summary>
    public const double SlightMove = 1e-3;

    /// <summary>How many candidates an item is measured against in a stage. Without a bound, a crowd of look-alikes is quadratic.</summary>
    private const int MaxProposals = 12;

    /// <summary>Pairs that were found to be beyond the tolerance. A later stage may propose them again.</summary>
    private readonly ConcurrentDictionary<(MatchItem, MatchItem), Deviation> _beyondTolerance = new();

    public Deviation Measure(MatchItem from, MatchItem to)
    {
        if (!_beyondTolerance.TryGetValue((from, to), out Deviation deviation))
        {
            deviation = Deviation.Between(from.Geometry, to.Geometry, from.Owner.Tolerance, cancellation);
            if (deviation.Distance > from.Owner.Tolerance)
            {
                _beyondTolerance[(from, to)] = deviation;
            }
        }

        return deviation;
    }

    /// <summary>Matches items that agree number for number, and in their attributes.</summary>
    public void MatchIdentical(MatchItem[] first, MatchItem[] second)
    {
        Dictionary<MatchItem, Queue<MatchItem>> waiting = new(second.Length, new IdenticalItems());
        foreach (MatchItem item in second)
        {
            if (!waiting.TryGetValue(item, out Queue<MatchItem>? identical))
            {
                identical = new Queue<MatchItem>(1);
                waiting.Add(item, identical);
            }

            identical.Enqueue(item);
        }

        foreach (MatchItem item in first)
        {
            cancellation.ThrowIfCancellationRequested();
            if (waiting.TryGetValue(item, out Queue<MatchItem>? identical) && identical.Count > 0)
            {
                item.Match(identical.Dequeue(), Deviation.Proven(0));
            }
        }
    }

    /// <summary>Matches items within the tolerance. Among duplicates, those with the same attributes go together.</summary>
    public void MatchWithinTolerance(MatchItem[] first, MatchItem[] second)
    {
        foreach (bool sameAttributes in (bool[])[true, false])
        {
            Match(first, second, new Stage(ByControlPoints, sameAttributes, SearchRadius, item => item.Owner.Tolerance));
            Match(first, second, new Stage(ByShape, sameAttributes, SearchRadius, item => item.Owner.Tolerance));
        }

        double SearchRadius(MatchItem item) =>
            SameShapeRadius * Math.Max(Math.Max(tolerance, item.Owner.Tolerance), Signature.RoundOffOf(item.Geometry));
    }

    /// <summary>Matches slight moves by their control points, which tell apart faces that differ only in their holes.</summary>
    public void MatchSlightlyMoved(MatchItem[] first, MatchItem[] second)
    {
        Match(first, second, new Stage(ByControlPoints, SameAttributes: false, MaxMove, MaxMove));

        double MaxMove(MatchItem item) => Math.Max(MoveAlwaysAllowed * tolerance, SlightMove * item.Size);
    }

    /// <summary>Matches each item with the nearest similar one, if that deviates by no more than the move and the item's size.</summary>
    public void MatchMoved(MatchItem[] first, MatchItem[] second, Func<MatchItem, double> maxMove)
    {
        Match(first, second, new Stage(ByShape, SameAttributes: false, SearchRadius, MaxDeviation));

        // A move shifts both corners of the box, so the signature moves by √2 times as much.
        double SearchRadius(MatchItem item) => 2 * maxMove(item);

        double MaxDeviation(MatchItem item) => maxMove(item) + item.Size;
    }

    private static double[] ByControlPoints(MatchItem item) => item.ControlPointSignature();

    private double[] ByShape(MatchItem item) => item.ShapeSignature(tolerance);

    /// <summary>In each round, every unmatched item proposes its nearest free candidate that has not been rejected for it.</summary>
    private void Match(MatchItem[] first, MatchItem[] second, Stage stage)
    {
        Search[] searches = StartSearches(first, second, stage);
        HashSet<(MatchItem, MatchItem)> rejected = [];
        for (int round = 0; round < MaxProposals && searches.Length > 0; round++)
        {
            // The nearest choose first, so that an entity that was deleted does not take its neighbour's counterpart.
            SignatureTree.Hit?[] nearest = AllCores.Map(searches.Length, i => Nearest(searches[i]), null, cancellation);
            int[] order =
            [
                .. Enumerable.Range(0, searches.Length).Where(i => nearest[i] is not null).OrderBy(i => nearest[i]!.Value.SquaredDistance),
            ];
            List<Proposal> proposals = [];
            foreach (int i in order)
            {
                cancellation.ThrowIfCancellationRequested();
                Search search = searches[i];
                bool isStillFree = search.Candidates.IsFree(nearest[i]!.Value.Index);
                SignatureTree.Hit? choice = isStillFree ? nearest[i] : Nearest(search);
                if (choice is { Index: int index })
                {
                    search.Candidates.Take(index);
                    proposals.Add(new Proposal(search.Item, search.Candidates, index));
                }
            }

            Decide(proposals, stage, rejected);
            searches = [.. order.Select(i => searches[i]).Where(search => !search.Item.IsMatched)];
        }

        SignatureTree.Hit? Nearest(Search search) => search.Candidates.Nearest(
            stage.SignatureOf(search.Item), stage.SearchRadius(search.Item), candidate => !rejected.Contains((search.Item, candidate)));
    }

    /// <summary>Gives each unmatched item of the first model the tree of the unmatched items of its kind in the second.</summary>
    private Search[] StartSearches(MatchItem[] first, MatchItem[] second, Stage stage)
    {
        ILookup<(Type, DisplayAttributes), MatchItem> candidates = MatchItem.Unmatched(second).ToLookup(stage.KindOf);
        (MatchItem[] Items, MatchItem[] Candidates)[] kinds =
        [
            .. MatchItem.Unmatched(first).GroupBy(stage.KindOf)
                .Where(kind => candidates.Contains(kind.Key))
                .Select(kind => (kind.ToArray(), candidates[kind.Key].ToArray())),
        ];

        // Items keep their signatures, so all are computed here on all cores.
        MatchItem[] all = [.. kinds.SelectMany(kind => kind.Items.Concat(kind.Candidates))];
        AllCores.Each(all.Length, i => stage.SignatureOf(all[i]), null, cancellation);
        SignatureTree[] trees =
            AllCores.Map(kinds.Length, i => new SignatureTree(kinds[i].Candidates, stage.SignatureOf), null, cancellation);
        return [.. kinds.SelectMany((kind, i) => kind.Items.Select(item => new Search(item, trees[i])))];
    }

    /// <summary>Measures the proposed pairs and matches those that are near enough. The candidates of the others are free again.</summary>
    private void Decide(List<Proposal> proposals, Stage stage, HashSet<(MatchItem, MatchItem)> rejected)
    {
        Deviation[] deviations = AllCores.Map(proposals.Count, i => Measure(proposals[i].Item, proposals[i].Candidate), null, cancellation);
        for (int i = 0; i < proposals.Count; i++)
        {
            Proposal proposal = proposals[i];
            if (deviations[i].Distance <= stage.MaxDeviation(proposal.Item))
            {
                proposal.Item.Match(proposal.Candidate, deviations[i]);
            }
            else
            {
                proposal.Candidates.Release(proposal.Index);
                rejected.Add((proposal.Item, proposal.Candidate));
            }
        }
    }

    /// <summary>How one stage of matching searches and decides.</summary>
    /// <param name="SignatureOf">The signature by which candidates are found.</param>
    /// <param name="SameAttributes">Whether only items with the same attributes are candidates.</param>
    /// <param name="SearchRadius">How far from an item's signature a candidate's may be.</param>
    /// <param name="MaxDeviation">The largest measured deviation that makes a match.</param>
    private sealed record Stage(
        Func<MatchItem, double[]> SignatureOf,
        bool SameAttributes,
        Func<MatchItem, double> SearchRadius,
        Func<MatchItem, double> MaxDeviation)
    {
        public (Type, DisplayAttributes) KindOf(MatchItem item) =>
            (item.Geometry.GetType(), SameAttributes ? item.Owner.Attributes : default);
    }

    private readonly record struct Search(MatchItem Item, SignatureTree Candidates);

    private readonly record struct Proposal(MatchItem Item, SignatureTree Candidates, int Index)
    {
        public MatchItem Candidate => Candidates[Index];
    }

    private sealed class IdenticalItems : IEqualityComparer<MatchItem>
    {
        public bool Equals(MatchItem? x, MatchItem? y) =>
            x!.Owner.Attributes == y!.Owner.Attributes && ExactEquality.SameGeometry(x.Geometry, y.Geometry);

        public int GetHashCode(MatchItem item) => item.Owner.Attributes.GetHashCode() ^ ExactEquality.HashOf(item.Geometry);
    }
}
