namespace CadSplines.Validation.Comparison;

/// <summary>Finds each entity's counterparts in stages, the cheapest and surest first. Each stage sees only what the others left.</summary>
internal static class Matcher
{
    // An entity has moved, and is not missing with another added, while it stays within this share of its own size or the model's.
    private const double OwnShare = 0.25, ModelShare = 0.01;

    public static void Run(
        ComparedEntity[] first, ComparedEntity[] second, double tolerance, double modelSize, IProgress<double>? progress, CancellationToken cancellation)
    {
        Pairing pairing = new(tolerance, cancellation);
        MatchItem[] before = WholesOf(first), after = WholesOf(second);
        pairing.MatchIdentical(before, after);
        progress?.Report(0.1);
        pairing.MatchSame(before, after);
        progress?.Report(0.5);

        (before, after) = (MatchItem.Open(before), MatchItem.Open(after));
        (MatchItem[][] partsBefore, MatchItem[][] partsAfter) = ItemSplitter.Of(before, after, tolerance, cancellation);
        pairing.MatchSame([.. partsBefore.SelectMany(parts => parts)], [.. partsAfter.SelectMany(parts => parts)]);
        progress?.Report(0.75);

        // First the slight moves, or a curve that fell apart at a gap would be measured against one of its items alone.
        pairing.MatchSlightlyMoved(Remains(before, partsBefore), Remains(after, partsAfter));
        MatchEditedWholes(before, after, pairing, Reach, cancellation);
        (before, after) = (Remains(before, partsBefore), Remains(after, partsAfter));
        pairing.MatchMoved(before, after, Reach);
        foreach (MatchItem item in MatchItem.Open(before.Concat(after)))
        {
            item.Owner.Unmatched ??= item.AnyPoint;
        }

        progress?.Report(1);

        double Reach(MatchItem item) => Math.Max(
            Math.Max(OwnShare * item.Geometry.RoughBounds.Diagonal, ModelShare * modelSize), Pairing.LeastMovedReach * tolerance);
    }

    private static MatchItem[] WholesOf(ComparedEntity[] subjects) =>
        [.. subjects.Where(subject => subject.Geometry is not null).Select(subject => new MatchItem(subject, subject.Geometry!))];

    /// <summary>Two entities that share parts with each other alone are one entity, edited: it is measured as a whole.</summary>
    private static void MatchEditedWholes(
        MatchItem[] before, MatchItem[] after, Pairing pairing, Func<MatchItem, double> reach, CancellationToken cancellation)
    {
        Dictionary<ComparedEntity, MatchItem> sole = after.Where(whole => whole.Owner.Partners().Length == 1).ToDictionary(whole => whole.Owner);
        (MatchItem From, MatchItem To)[] couples =
        [
            .. from whole in before
               let partners = whole.Owner.Partners()
               where partners.Length == 1 && sole.ContainsKey(partners[0])
               select (whole, sole[partners[0]]),
        ];
        Deviation[] deviations = AllCores.Map(couples.Length, i => pairing.Measure(couples[i].From, couples[i].To), null, cancellation);
        foreach (((MatchItem from, MatchItem to), Deviation deviation) in couples.Zip(deviations, (couple, deviation) => (couple, deviation)))
        {
            if (deviation.Distance <= reach(from))
            {
                from.Owner.Unlink();
                to.Owner.Unlink();
                from.Match(to, deviation);
            }
        }
    }

    /// <summary>What is still to be matched: the open parts of an entity that was found in part, and the whole of any other.</summary>
    private static MatchItem[] Remains(MatchItem[] wholes, MatchItem[][] parts) => MatchItem.Open(
        wholes.SelectMany((whole, i) => !whole.IsMatched && Array.Exists(parts[i], part => part.IsMatched) ? parts[i] : [whole]));
}
