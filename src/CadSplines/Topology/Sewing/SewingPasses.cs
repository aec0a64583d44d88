namespace CadSplines.Topology;

/// <summary>Joins the free coedges of some faces, in passes that start tight and widen for what is still free.</summary>
internal sealed class SewingPasses
{
    /// <summary>The first tolerance as a fraction of the faces' size: what seven printed digits leave of an exact model.</summary>
    private const double FirstRelativeTolerance = 1e-7;

    private const double Widening = 4;

    private readonly SewingBound _limits;
    private readonly CancellationToken _cancellation;
    private readonly EdgeJoiner _joiner;
    private readonly FreeCoedge[][] _freeByFace;
    private readonly double[] _faceSizes;

    /// <param name="faces">The faces, each at its index.</param>
    /// <param name="limits">How wide a gap may be.</param>
    /// <param name="cancellation">Stops the work.</param>
    public SewingPasses(IReadOnlyList<PendingFace> faces, SewingBound limits, CancellationToken cancellation)
    {
        _limits = limits;
        _cancellation = cancellation;
        _joiner = new EdgeJoiner(faces);
        Box3[] boxes = AllCores.Map(faces.Count, i => faces[i].BoundaryBox(), cancellation: cancellation);
        _faceSizes = Array.ConvertAll(boxes, box => box.Diagonal);

        double size = Box3.Enclosing(boxes).Diagonal, largestFace = _faceSizes.Append(0).Max();
        double roundOff = faces.Select(face => face.Geometry.Surface.Net.Resolution).Append(double.Epsilon).Max();
        Bound = limits.For(size, largestFace);
        double first = FirstRelativeTolerance * Math.Min(size, new SewingBound(null).For(size, largestFace) / SewingBound.Relative);
        Resolution = Math.Min(Math.Max(first, roundOff), Bound);
        _freeByFace = AllCores.Map(faces.Count, i => FreeCoedgesOf(faces[i]), cancellation: cancellation);
    }

    /// <summary>The widest gap that may be closed.</summary>
    public double Bound { get; }

    /// <summary>The tolerance of the first pass.</summary>
    public double Resolution { get; }

    public EdgeJoiner Joiner => _joiner;

    /// <summary>Sews some of the faces, by index, to each other. Returns the coedges that stay free.</summary>
    public FreeCoedge[] Sew(IEnumerable<int> faces) => Sew([.. faces.SelectMany(face => _freeByFace[face])]);

    /// <summary>Sews coedges to each other. Returns those that stay free.</summary>
    public FreeCoedge[] Sew(FreeCoedge[] coedges)
    {
        FreeCoedges free = new(coedges, Resolution);
        bool isLast = false;
        for (double tolerance = Resolution; !isLast && free.Count > 0; tolerance = Math.Min(Widening * tolerance, Bound))
        {
            isLast = tolerance >= Bound;

            // Most coedges have one mate with the same ends. Those are joined before anything is cut.
            free = JoinWhere(group => group.Members.Length == 2 && !group.HasRivalWithin(tolerance));
            free = Cut(free, tolerance);
            free = JoinWhere(_ => true);

            FreeCoedges JoinWhere(Func<MatchGroup, bool> isChosen)
            {
                MatchGroup[] groups = Groups(free, tolerance, (one, other) => Match(one, other, tolerance));
                HashSet<FreeCoedge> mated = [.. groups.Where(group => group.IsComplete).SelectMany(group => group.Members)];
                return Join(free, groups, group => isChosen(group) && (isLast || !group.MayGrowBeyond(tolerance, mated.Contains)), isLast);
            }
        }

        return _limits.Stated is null ? JoinByStatedCurves(free).All : free.All;
    }

    /// <summary>Some writers state exact 3D curves with rough pcurves. Coedges belong together if those curves do.</summary>
    private FreeCoedges JoinByStatedCurves(FreeCoedges free)
    {
        double[] strays = AllCores.Map(free.Count, i => free[i].Stray(), null, _cancellation);
        double widest = 2 * strays.Append(0).Max();
        if (widest <= Bound / Widening)
        {
            return free;
        }

        Dictionary<FreeCoedge, double> strayOf = Enumerable.Range(0, free.Count).ToDictionary(i => free[i], i => strays[i]);
        return Join(free, Groups(free, Bound + widest, MatchOfCurves), _ => true, isLast: true);

        CoedgeMatch? MatchOfCurves(FreeCoedge one, FreeCoedge other)
        {
            CoedgeMatch? match = Match(one, other, Bound + strayOf[one] + strayOf[other]);
            bool curvesAgree = match is not null && one.Probes
                .Select(probe => one.StatedPointNear(probe.Point))
                .All(point => other.StatedPointNear(point).DistanceTo(point) <= Bound);
            return curvesAgree ? match : null;
        }
    }

    private CoedgeMatch? Match(FreeCoedge one, FreeCoedge other, double tolerance)
    {
        double largerFace = Math.Max(_faceSizes[one.Face], _faceSizes[other.Face]);
        return CoedgeMatch.Within(one, other, Math.Min(tolerance, _limits.Between(largerFace)));
    }

    /// <summary>A gap in a loop is its sender's inaccuracy, and no edge. Nor is a trim without length.</summary>
    private FreeCoedge[] FreeCoedgesOf(PendingFace face)
    {
        FreeCoedge[] free = [.. face.Coedges.Where(coedge => coedge.IsFree).Select(coedge => new FreeCoedge(coedge))];
        double widestGap = Math.Min(Bound, _limits.Between(_faceSizes[face.Index]));
        double shortest = Math.Min(Resolution, _limits.Between(_faceSizes[face.Index]));
        foreach (FreeCoedge coedge in free)
        {
            coedge.Coedge.IsCollapsed = coedge.Size <= (coedge.Coedge.Origin == EdgeOrigin.Gap ? widestGap : shortest);
        }

        return Array.FindAll(free, coedge => coedge.Coedge.IsFree);
    }

    private FreeCoedges Cut(FreeCoedges free, double tolerance)
    {
        List<double>[] cuts = new TJunctions(free, tolerance, Bound).Find(_cancellation);
        return free.After([.. cuts.SelectMany((own, i) => own.Count == 0 ? [] : free[i].Coedge.Cut(own))], _cancellation);
    }

    /// <summary>Joins the groups of matching coedges that are chosen.</summary>
    private FreeCoedges Join(FreeCoedges free, MatchGroup[] groups, Func<MatchGroup, bool> isChosen, bool isLast)
    {
        Verdict[] verdicts = AllCores.Map(groups.Length, i => isChosen(groups[i]) ? VerdictOn(groups[i]) : default, null, _cancellation);
        foreach (CoedgeMatch mates in verdicts.Select(verdict => verdict.Mates).OfType<CoedgeMatch>())
        {
            _joiner.Join(mates);
        }

        _joiner.Join([.. verdicts.Select(verdict => verdict.Contested).OfType<RadialOrder>()], _cancellation);

        // Faces that seem to coincide, and yet belong to one shell, form a very sharp cusp. Two copies of a face never do.
        foreach (CoedgeMatch cusp in verdicts.Select(verdict => verdict.Coincident).OfType<CoedgeMatch>())
        {
            if (isLast && _joiner.Patches.AreOpposed(cusp.First.Face, cusp.Second.Face) is not null)
            {
                _joiner.Join(cusp);
            }
        }

        return free.After([], _cancellation);
    }

    private Verdict VerdictOn(MatchGroup group)
    {
        if (group.Members.Length > 2)
        {
            return new Verdict(Contested: new RadialOrder(group, Resolution));
        }

        if (group.BoundASliver(0, 1))
        {
            return default;
        }

        CoedgeMatch match = group.MatchOf(0, 1)!;
        return group.IsCoincidentPair ? new Verdict(Coincident: match) : new Verdict(Mates: match);
    }

    private MatchGroup[] Groups(FreeCoedges free, double widest, Func<FreeCoedge, FreeCoedge, CoedgeMatch?> tryMatch)
    {
        List<(int Index, CoedgeMatch Match)>[] matches = AllCores.Map(free.Count, LaterMatchesOf, null, _cancellation);
        DisjointSets matching = new(free.Count);
        for (int i = 0; i < matches.Length; i++)
        {
            matches[i].ForEach(later => matching.Union(i, later.Index));
        }

        List<List<int>> sets = matching.Sets().FindAll(set => set.Count is > 1 and < FreeCoedges.MostInOnePlace);
        return AllCores.Map(sets.Count, i => GroupOf(sets[i]), null, _cancellation);

        List<(int Index, CoedgeMatch Match)> LaterMatchesOf(int i) => free.LaterMatchesOf(i, widest, tryMatch);

        MatchGroup GroupOf(List<int> set) =>
            new([.. set.Select(i => free[i])], set.SelectMany(i => matches[i], (_, later) => later.Match), free, Bound);
    }

    /// <summary>What a group is. At most one member is set.</summary>
    private readonly record struct Verdict(CoedgeMatch? Mates = null, RadialOrder? Contested = null, CoedgeMatch? Coincident = null);
}
