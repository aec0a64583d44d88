namespace CadSplines.Topology;

/// <summary>Finds the groups of free coedges that match each other.</summary>
internal sealed class CoedgeMatcher(SewingTolerances tolerances, CancellationToken cancellation)
{
    /// <summary>The groups that match within a tolerance.</summary>
    public MatchGroup[] Groups(FreeCoedges free, double tolerance) => Groups(free, tolerance, (one, other) => Match(one, other, tolerance));

    /// <summary>The groups whose stated 3D curves match within the bound. Some writers state exact curves with rough pcurves.</summary>
    public MatchGroup[] GroupsByStatedCurves(FreeCoedges free)
    {
        double bound = tolerances.Bound;
        double[] strays = AllCores.Map(free.Count, i => free[i].Stray(), null, cancellation);
        double widest = 2 * strays.Append(0).Max();
        Dictionary<FreeCoedge, double> strayOf = Enumerable.Range(0, free.Count).ToDictionary(i => free[i], i => strays[i]);
        return widest > bound / SewingTolerances.Widening ? Groups(free, bound + widest, MatchOfCurves) : [];

        CoedgeMatch? MatchOfCurves(FreeCoedge one, FreeCoedge other)
        {
            double tolerance = Math.Min(bound + strayOf[one] + strayOf[other], tolerances.Between(one.Face, other.Face));
            CoedgeMatch? match = CoedgeMatch.Within(one, other, tolerance);
            IEnumerable<Point3> onCurve = one.Probes.Select(probe => one.StatedPointNear(probe.Point));
            return match is not null && onCurve.All(point => other.StatedPointNear(point).DistanceTo(point) <= bound) ? match : null;
        }
    }

    private CoedgeMatch? Match(FreeCoedge one, FreeCoedge other, double tolerance)
    {
        tolerance = Math.Min(tolerance, tolerances.Between(one.Face, other.Face));
        CoedgeMatch? match = CoedgeMatch.GapAtEnds(one, other) <= tolerance ? one.MatchWith(other, tolerances.Bound) : null;
        return match?.Gap <= tolerance ? match : null;
    }

    private MatchGroup[] Groups(FreeCoedges free, double widest, Func<FreeCoedge, FreeCoedge, CoedgeMatch?> tryMatch)
    {
        List<(int Index, CoedgeMatch Match)>[] matches =
            AllCores.Map(free.Count, i => free.LaterMatchesOf(i, widest, tryMatch), null, cancellation);
        DisjointSets matching = new(free.Count);
        for (int i = 0; i < matches.Length; i++)
        {
            matches[i].ForEach(later => matching.Union(i, later.Index));
        }

        List<List<int>> sets = matching.Sets().FindAll(set => set.Count is > 1 and < FreeCoedges.MostInOnePlace);
        return AllCores.Map(sets.Count, i => GroupOf(sets[i]), null, cancellation);

        MatchGroup GroupOf(List<int> set)
        {
            FreeCoedge[] members = [.. set.Select(i => free[i])];
            CoedgeMatch[] found = [.. set.SelectMany(i => matches[i], (_, later) => later.Match)];
            return new MatchGroup(members, members.Length == 2 ? found : WithIndirect(members, found, widest), free, tolerances.Bound);
        }
    }

    /// <summary>Two members that match only by way of others are a little further apart, and may well be the true mates.</summary>
    private IEnumerable<CoedgeMatch> WithIndirect(FreeCoedge[] members, CoedgeMatch[] found, double tolerance)
    {
        double wider = Math.Min(SewingTolerances.Widening * tolerance, tolerances.Bound);
        return members.SelectMany((one, i) => members.Skip(i + 1).Select(other => MatchOf(one, other))).OfType<CoedgeMatch>();

        CoedgeMatch? MatchOf(FreeCoedge one, FreeCoedge other) =>
            Array.Find(found, match => match.First == one && match.Second == other) ?? Match(one, other, wider);
    }
}
