namespace CadSplines;

/// <summary>Lays loops over each other, and finds the stretches of them that have the face on their left and not on their right.</summary>
/// <remarks>
/// The face is where the loops wind round a positive number of times. Between two contacts a loop bounds it all the way or not at all,
/// and the winding numbers half a tolerance to either side tell which. So what is thinner than that has no boundary.
/// </remarks>
internal sealed class LoopOverlay
{
    /// <summary>A loop that only runs back along itself has a few contacts to an arc. One with more than this is a scribble.</summary>
    private const int SelfContactsInAll = 1000, SelfContactsPerArc = 10;

    /// <summary>Bounds the pairs of arcs whose boxes touch. In a scribble nearly all do.</summary>
    private const int PairsInAll = 10_000_000, PairsPerArc = 500;

    /// <summary>Where a run is probed. Most of the probes decide, since one may fall on a corner or a point of tangency.</summary>
    private static readonly double[] ProbeFractions = [0.19, 0.5, 0.81];

    private readonly UvMetric _metric;
    private readonly CutLoop[] _loops;
    private readonly TrimRegion _region;
    private readonly ArcContacts _contacts;
    private long _pairs, _selfContacts;

    /// <param name="surface">The surface.</param>
    /// <param name="loops">The outer loop and then some holes.</param>
    /// <param name="metric">Lengths in tolerances.</param>
    /// <param name="isOuterClamped">Whether the outer loop leaves the domain, so that it may run back along itself at a side.</param>
    public LoopOverlay(NurbsSurface surface, BoundaryLoop[] loops, UvMetric metric, bool isOuterClamped)
    {
        _metric = metric;
        _loops = Array.ConvertAll(loops, loop => new CutLoop(loop, metric));
        _region = new TrimRegion(surface, loops);
        _contacts = new ArcContacts(surface, metric, _region.Arcs.Length);

        // A loop that meets no other is taken as it is, even where it overshoots its own corners.
        if (loops.Length > 1)
        {
            CutAtContacts(_loops, withinLoops: false);
        }

        CutAtContacts(_loops.Where((loop, i) => loop.IsCut || (i == 0 && isOuterClamped)), withinLoops: true);
    }

    /// <summary>Whether there were too many contacts to find them all.</summary>
    public bool IsExhausted =>
        _contacts.IsExhausted
        || _pairs > PairsInAll + ((long)PairsPerArc * _region.Arcs.Length)
        || _selfContacts > SelfContactsInAll + ((long)SelfContactsPerArc * _region.Arcs.Length);

    /// <summary>The loops that bound the face all the way round, and the runs that remain of the others.</summary>
    public (BoundaryLoop[] Whole, LoopRun[] Runs) Bounding()
    {
        IEnumerable<LoopRun> runs = _loops.Where(loop => loop.IsCut).SelectMany(loop => loop.Runs(), (loop, run) => new LoopRun(loop, run));
        ILookup<CutLoop, Interval> kept = new RunChains(_metric).Distinct([.. runs.Where(Bounds)]).ToLookup(r => r.Loop, r => r.Positions);
        List<BoundaryLoop> whole = [];
        List<LoopRun> remains = [];
        foreach (CutLoop loop in _loops)
        {
            if (loop.IsCut ? kept[loop].Count() == loop.Runs().Length : BoundsAlone(loop))
            {
                whole.Add(loop.Loop);
            }
            else
            {
                remains.AddRange(Merged(kept[loop], loop.Arcs.Length).Select(run => new LoopRun(loop, run)));
            }
        }

        return ([.. whole], [.. remains]);
    }

    /// <summary>Joins the runs of a loop that follow each other, so that no edge is cut where a loop only touches it.</summary>
    private static List<Interval> Merged(IEnumerable<Interval> runs, int turn)
    {
        List<Interval> merged = [];
        foreach (Interval run in runs)
        {
            if (merged.Count > 0 && merged[^1].End == run.Start)
            {
                merged[^1] = merged[^1] with { End = run.End };
            }
            else
            {
                merged.Add(run);
            }
        }

        if (merged.Count > 1 && merged[^1].End == merged[0].Start + turn)
        {
            merged[^1] = merged[^1] with { End = merged[0].End + turn };
            merged.RemoveAt(0);
        }

        return merged;
    }

    private void CutAtContacts(IEnumerable<CutLoop> loops, bool withinLoops)
    {
        (CutLoop Loop, int Number)[] arcs = [.. loops.SelectMany(loop => loop.Arcs.Select((_, number) => (loop, number)))];
        BoxTree boxes = new(arcs.Select(arc => _metric.Scaled(arc.Loop.Arcs[arc.Number].Box)));
        for (int i = 0; i < arcs.Length && !IsExhausted; i++)
        {
            (CutLoop loop, int number) = arcs[i];
            foreach (int j in boxes.Touching(boxes[i].Inflate(1)))
            {
                _pairs++;
                (CutLoop otherLoop, int otherNumber) = arcs[j];
                TrimArc arc = loop.Arcs[number], other = otherLoop.Arcs[otherNumber];
                if (j <= i || (loop == otherLoop) != withinLoops || (withinLoops && (arc.LeadsOnTo(other) || other.LeadsOnTo(arc))))
                {
                    continue;
                }

                foreach (Uv contact in _contacts.Between(arc, other))
                {
                    loop.Cut(number, contact);
                    otherLoop.Cut(otherNumber, contact);
                    _selfContacts += withinLoops ? 1 : 0;
                }
            }
        }
    }

    private bool Bounds(LoopRun run) => 2 * ProbeFractions.Count(fraction => BoundsAt(run.At(fraction))) > ProbeFractions.Length;

    private bool BoundsAt((Uv Point, Uv Slope) place)
    {
        Uv toLeft = _metric.LeftOf(place.Slope, 0.5);
        int left = _region.Winding(place.Point + toLeft), right = _region.Winding(place.Point - toLeft);

        // A slit has the face on both sides, and stays a seam.
        return left > 0 && (right <= 0 || right == left);
    }

    /// <summary>Whether a loop that meets no other bounds the face: the outer one if it is in no hole, a hole if in the face.</summary>
    private bool BoundsAlone(CutLoop loop)
    {
        Uv point = loop.Arcs[0].Start;
        int ofOthers = _region.Winding(point) - TrimRegion.Winding([.. loop.Arcs], point);
        return ofOthers == (loop == _loops[0] ? 0 : 1);
    }
}
