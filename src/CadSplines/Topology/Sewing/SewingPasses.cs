namespace CadSplines.Topology;

/// <summary>Joins free coedges, in passes that start tight and widen for what is still free.</summary>
internal sealed class SewingPasses(SewingTolerances tolerances, EdgeJoiner joiner, CancellationToken cancellation)
{
    /// <summary>What an edge of many faces leaves free may match something else. That seldom happens twice.</summary>
    private const int MostRounds = 3;

    private readonly CoedgeMatcher _matcher = new(tolerances, cancellation);

    /// <summary>The coedges that have been taken out of this round's passes. Not all are joined in the end.</summary>
    private readonly List<FreeCoedge> _taken = [];

    /// <summary>The edges of more than two faces. They are decided last, when most is known of what belongs together.</summary>
    private readonly List<RadialOrder> _contested = [];

    /// <summary>
    /// The pairs that may close a shell, but not connect two. Faces that seem to coincide are a very sharp cusp in the one case and copies
    /// in the other. Short parts are a true edge in the one case, and a chance overlap of two bodies in the other.
    /// </summary>
    private readonly List<CoedgeMatch> _doubtful = [];

    /// <summary>The free coedges of a face. A gap in a loop is its sender's inaccuracy and no edge, so it is collapsed.</summary>
    public FreeCoedge[] FreeCoedgesOf(PendingFace face)
    {
        FreeCoedge[] free = [.. face.Coedges.Where(coedge => coedge.IsFree).Select(coedge => new FreeCoedge(coedge))];
        foreach (FreeCoedge coedge in free)
        {
            double negligible = coedge.Coedge.Origin == EdgeOrigin.Gap ? tolerances.Bound : tolerances.Resolution;
            coedge.Coedge.IsCollapsed = coedge.Size <= Math.Min(negligible, tolerances.Between(face.Index, face.Index));
        }

        return Array.FindAll(free, coedge => coedge.Coedge.IsFree);
    }

    /// <summary>Sews coedges to each other. Returns those that stay free.</summary>
    public FreeCoedge[] Sew(FreeCoedge[] free)
    {
        for (int round = 0; round < MostRounds; round++)
        {
            FreeCoedge[] unmatched = RunPasses(new FreeCoedges(free, tolerances.Resolution)).All;
            joiner.Join(_contested.FindAll(edge => !edge.HasPile), cancellation);
            joiner.Join(_contested.FindAll(edge => edge.HasPile), cancellation);
            _doubtful.ForEach(joiner.JoinIfConnected);
            free = [.. unmatched, .. _taken.Where(coedge => coedge.Coedge.IsFree)];
            bool leftSomeOut = _contested.Exists(edge => Array.Exists(edge.Group.Members, member => member.Coedge.IsFree));
            _taken.Clear();
            _contested.Clear();
            _doubtful.Clear();
            if (!leftSomeOut)
            {
                break;
            }
        }

        return free;
    }

    private FreeCoedges RunPasses(FreeCoedges free)
    {
        foreach (double tolerance in tolerances.Passes().TakeWhile(_ => free.Count > 0))
        {
            bool isLast = tolerance == tolerances.Bound;

            // Most coedges have one mate with the same ends. Those are joined before anything is cut.
            MatchGroup[] ripe = Ripe(_matcher.Groups(free, tolerance), tolerance, isLast);
            free = Take(free, Array.FindAll(ripe, group => group.Members.Length == 2 && !group.HasRivalWithin(tolerance)), isLast);
            free = Cut(free, tolerance);
            free = Take(free, Ripe(_matcher.Groups(free, tolerance), tolerance, isLast), isLast);
        }

        return tolerances.IsStated ? free : Take(free, _matcher.GroupsByStatedCurves(free), isLast: true);
    }

    /// <summary>The groups that need not wait for a wider pass.</summary>
    private MatchGroup[] Ripe(MatchGroup[] groups, double tolerance, bool isLast)
    {
        if (isLast)
        {
            return groups;
        }

        Dictionary<FreeCoedge, double> gaps = groups
            .Where(group => group.IsComplete)
            .SelectMany(group => group.Members, (group, member) => (member, group.Gap))
            .ToDictionary(pair => pair.member, pair => pair.Gap);
        bool[] mustWait = AllCores.Map(groups.Length, i => groups[i].MayGrowBeyond(tolerance, GapToMate), null, cancellation);
        return [.. groups.Where((_, i) => !mustWait[i])];

        double? GapToMate(FreeCoedge coedge) => gaps.TryGetValue(coedge, out double gap) ? gap : null;
    }

    private FreeCoedges Cut(FreeCoedges free, double tolerance)
    {
        TJunctions junctions = new(free, tolerance, tolerances.Bound);
        List<double>[] cuts = AllCores.Map(free.Count, i => junctions.CutsOf(free[i]), null, cancellation);
        PendingCoedge[] parts = [.. cuts.SelectMany((own, i) => own.Count == 0 ? [] : free[i].Coedge.Cut(own))];
        FreeCoedge[] measured = AllCores.Map(parts.Length, i => new FreeCoedge(parts[i]), null, cancellation);
        return parts.Length == 0 ? free : free.With([.. free.All.Where((_, i) => cuts[i].Count == 0), .. measured]);
    }

    /// <summary>Joins the plain pairs, and sets the doubtful and the contested groups aside. Returns the other coedges.</summary>
    private FreeCoedges Take(FreeCoedges free, MatchGroup[] groups, bool isLast)
    {
        List<MatchGroup> contested = [];
        HashSet<FreeCoedge> taken = [];
        foreach (MatchGroup group in groups)
        {
            bool isPair = group.Members.Length == 2;
            if ((isPair && group.BoundASliver(0, 1)) || (group.IsCoincidentPair && !isLast))
            {
                continue;
            }

            taken.UnionWith(group.Members);
            if (group.IsCoincidentPair || Array.TrueForAll(group.Members, IsShortPart))
            {
                _doubtful.AddRange(group.Matches.OrderBy(match => match.Gap));
            }
            else if (isPair)
            {
                joiner.Join(group.MatchOf(0, 1)!);
            }
            else
            {
                contested.Add(group);
            }
        }

        _taken.AddRange(free.All.Where(taken.Contains));
        _contested.AddRange(AllCores.Map(contested.Count, i => new RadialOrder(contested[i], tolerances.Resolution), null, cancellation));
        return taken.Count == 0 ? free : free.With(Array.FindAll(free.All, coedge => !taken.Contains(coedge)));
    }

    private bool IsShortPart(FreeCoedge coedge) => coedge.Coedge.IsPart && coedge.Size <= tolerances.Bound;
}
