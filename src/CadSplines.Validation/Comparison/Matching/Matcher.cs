namespace CadSplines.Validation.Comparison;

/// <summary>Finds each entity's counterparts in stages, the cheapest and surest first. Each stage sees only what the others left.</summary>
internal sealed class Matcher(double tolerance, double modelSize, CancellationToken cancellation)
{
    // An entity counts as moved while it stays within these fractions of its own size or of the model's. Beyond both it counts as
    // missing, and its like as added. Larger fractions would pair entities that have nothing to do with each other.
    private const double MaxMoveOfOwnSize = 0.25;
    private const double MaxMoveOfModelSize = 0.01;

    private readonly Pairing _pairing = new(tolerance, cancellation);
    private readonly PieceMatcher _pieces = new(tolerance, cancellation);

    /// <summary>How far pieces may have moved. Further apart, faces that are mere neighbours would be taken for them.</summary>
    private double ReachOfPieces => Math.Max(tolerance, Math.Min(Pairing.MoveAlwaysAllowed * tolerance, Pairing.SlightMove * modelSize));

    public void Run(ComparedEntity[] first, ComparedEntity[] second, IProgress<double>? progress)
    {
        MatchItem[] before = WholesOf(first), after = WholesOf(second);
        _pairing.MatchIdentical(before, after);
        progress?.Report(0.1);
        _pairing.MatchWithinTolerance(before, after);
        progress?.Report(0.5);

        before = MatchItem.Unmatched(before);
        after = MatchItem.Unmatched(after);
        (MatchItem[][] partsBefore, MatchItem[][] partsAfter) = ItemSplitter.Split(before, after, tolerance, cancellation);
        _pairing.MatchWithinTolerance([.. partsBefore.SelectMany(parts => parts)], [.. partsAfter.SelectMany(parts => parts)]);
        _pieces.MatchWithinTolerance(before, after);
        progress?.Report(0.75);

        // Slight moves come first. Otherwise a curve that was split at a gap would be measured against only one of its parts.
        _pairing.MatchSlightlyMoved(Remainder(before, partsBefore), Remainder(after, partsAfter));
        MatchEditedEntities(before, after);
        _pieces.MatchRest(before, after, ReachOfPieces);
        before = Remainder(before, partsBefore);
        after = Remainder(after, partsAfter);
        _pairing.MatchMoved(before, after, MaxMove);
        foreach (MatchItem item in MatchItem.Unmatched(before.Concat(after)))
        {
            item.Owner.UnmatchedPoint ??= item.AnyPoint;
        }

        progress?.Report(1);
    }

    private static MatchItem[] WholesOf(ComparedEntity[] entities) =>
        [.. entities.Where(entity => entity.Geometry is not null).Select(entity => new MatchItem(entity, entity.Geometry!))];

    /// <summary>What is still to be matched: the other parts of an entity that was matched in part, and the whole of any other.</summary>
    private static MatchItem[] Remainder(MatchItem[] wholes, MatchItem[][] parts)
    {
        return MatchItem.Unmatched(wholes.SelectMany((whole, i) => IsPartlyMatched(i) ? parts[i] : [whole]));

        bool IsPartlyMatched(int i) => !wholes[i].IsMatched && Array.Exists(parts[i], part => part.IsMatched);
    }

    private double MaxMove(MatchItem item)
    {
        double bySize = Math.Max(MaxMoveOfOwnSize * item.Size, MaxMoveOfModelSize * modelSize);
        return Math.Max(bySize, Pairing.MoveAlwaysAllowed * tolerance);
    }

    /// <summary>Two entities that share parts with each other and with no third are one entity, edited. They are measured whole.</summary>
    private void MatchEditedEntities(MatchItem[] before, MatchItem[] after)
    {
        Dictionary<ComparedEntity, MatchItem> withOneCounterpart =
            after.Where(whole => whole.Owner.Counterparts().Length == 1).ToDictionary(whole => whole.Owner);
        List<(MatchItem From, MatchItem To)> pairs = [];
        foreach (MatchItem whole in before)
        {
            if (whole.Owner.Counterparts() is [ComparedEntity only] && withOneCounterpart.TryGetValue(only, out MatchItem? counterpart))
            {
                pairs.Add((whole, counterpart));
            }
        }

        Deviation[] deviations = AllCores.Map(pairs.Count, i => _pairing.Measure(pairs[i].From, pairs[i].To), null, cancellation);
        for (int i = 0; i < pairs.Count; i++)
        {
            (MatchItem from, MatchItem to) = pairs[i];
            if (deviations[i].Distance <= MaxMove(from))
            {
                from.Owner.Unlink();
                to.Owner.Unlink();
                from.Match(to, deviations[i]);
            }
        }
    }
}
