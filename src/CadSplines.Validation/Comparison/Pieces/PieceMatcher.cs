namespace CadSplines.Validation.Comparison;

/// <summary>Matches faces that the other model has in several pieces, or joined, or cut along other lines.</summary>
internal sealed class PieceMatcher(double tolerance, CancellationToken cancellation)
{
    /// <summary>
    /// Faces that lie within d of each other differ in area by about d times their perimeters, and by as much again for their curvature.
    /// Beyond this many times that, some part is there twice.
    /// </summary>
    private const double AreaMargin = 4;

    /// <summary>Above that of an area itself, as a fraction of it.</summary>
    private const double AreaAccuracy = 1e-8;

    /// <summary>Matches groups that cover each other within the tolerance and share their attributes.</summary>
    public void MatchWithinTolerance(MatchItem[] first, MatchItem[] second)
    {
        ILookup<DisplayAttributes, MatchItem> candidates = FacesIn(second).ToLookup(item => item.Owner.Attributes);
        foreach (IGrouping<DisplayAttributes, MatchItem> alike in FacesIn(first).GroupBy(item => item.Owner.Attributes))
        {
            Match([.. alike], [.. candidates[alike.Key]], tolerance, mayLackParts: false);
        }
    }

    /// <summary>Matches groups within a wider reach, and those of which one model lacks a part.</summary>
    public void MatchRest(MatchItem[] first, MatchItem[] second, double reach) =>
        Match(FacesIn(first), FacesIn(second), reach, mayLackParts: true);

    private static MatchItem[] FacesIn(MatchItem[] items) => MatchItem.Unmatched(items.Where(item => item.Geometry is FaceEntity));

    private static bool AreasAgree(FaceGroup group, double distance)
    {
        double first = FacesOf(group.First).Sum(face => face.Area()), second = FacesOf(group.Second).Sum(face => face.Area());
        double perimeters = FacesOf([.. group.First, .. group.Second])
            .SelectMany(face => face.Boundary.Loops)
            .Sum(loop => loop.Spans.Sum(span => span.Chord.Length));
        return Math.Abs(first - second) <= (AreaMargin * distance * perimeters) + (AreaAccuracy * first);

        static IEnumerable<TrimmedSurface> FacesOf(MatchItem[] items) => items.Select(item => ((FaceEntity)item.Geometry).Face);
    }

    private static void Link(FaceGroup group, Dictionary<MatchItem, Coverage> coverages)
    {
        foreach ((MatchItem first, MatchItem second) in group.Overlaps)
        {
            first.Match(second, new Deviation(Math.Max(coverages[first].Distance, coverages[second].Distance), IsMeasured: true));
        }

        foreach (MatchItem item in group.First.Concat(group.Second))
        {
            if (coverages[item].Surplus is (MatchItem surplus, Point3 point))
            {
                surplus.Owner.UnmatchedPoint ??= point;
            }
        }
    }

    private void Match(MatchItem[] first, MatchItem[] second, double reach, bool mayLackParts)
    {
        if (first.Length == 0 || second.Length == 0 || first.Length + second.Length == 2)
        {
            return;
        }

        FaceGroup[] groups = FaceGroup.Among(new FaceSet(first, tolerance, reach), new FaceSet(second, tolerance, reach), cancellation);
        Dictionary<MatchItem, Coverage>?[] measured = AllCores.Map(groups.Length, i => Measure(groups[i], reach), null, cancellation);
        for (int i = 0; i < groups.Length; i++)
        {
            if (measured[i] is { } coverages && (mayLackParts || coverages.Values.All(coverage => coverage.Surplus is null)))
            {
                Link(groups[i], coverages);
            }
        }
    }

    /// <summary>The coverage of each face; null if they cover each other, but one model has some part twice.</summary>
    private Dictionary<MatchItem, Coverage>? Measure(FaceGroup group, double reach)
    {
        FaceSet first = new(group.First, tolerance, reach), second = new(group.Second, tolerance, reach);
        Coverage[] coverages = [.. CoveragesOf(first, second), .. CoveragesOf(second, first)];
        bool lacksPart = Array.Exists(coverages, coverage => coverage.Surplus is not null);
        double distance = coverages.Max(coverage => coverage.Distance) + Deviation.Accuracy(tolerance, 0);
        if (!lacksPart && !AreasAgree(group, distance))
        {
            return null;
        }

        MatchItem[] items = [.. group.First, .. group.Second];
        return Enumerable.Range(0, items.Length).ToDictionary(i => items[i], i => coverages[i]);

        Coverage[] CoveragesOf(FaceSet own, FaceSet others) =>
            AllCores.Map(own.Items.Count, face => Coverage.Of(face, own, others), null, cancellation);
    }
}
