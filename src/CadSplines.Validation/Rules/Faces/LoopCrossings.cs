using static CadSplines.SurfaceDirection;

namespace CadSplines.Validation.Rules;

/// <summary>Finds where the arcs of a face's loops cross in (u, v), by halving them until their fat lines are apart or thin.</summary>
internal sealed class LoopCrossings
{
    private const int MaxDepth = 48;

    /// <summary>Arcs that run along each other cross anywhere and nowhere. So many halvings are spent on one pair.</summary>
    private const int MaxHalvings = 2000;

    /// <summary>Distances below this fraction of the accuracy are round-off.</summary>
    private const double RoundOffFraction = 1e-6;

    private readonly UvMetric _metric;
    private readonly double _accuracy;
    private int _halvings;

    /// <param name="boundary">The loops.</param>
    /// <param name="accuracy">An arc that strays less than this from its chord, in space, is taken for the chord.</param>
    public LoopCrossings(FaceBoundary boundary, double accuracy)
    {
        (int Loop, TrimArc Arc)[] arcs = [.. boundary.Loops.SelectMany((loop, i) => loop.Arcs.Select(arc => (i, arc)))];
        _metric = new UvMetric(Speeds(boundary.Surface, arcs.Select(item => item.Arc.Start)));
        _accuracy = accuracy;
        BoxTree boxes = new(arcs.Select(item => Box3.Around([item.Arc.Start.ToPoint3(), item.Arc.End.ToPoint3()])));
        for (int i = 0; i < arcs.Length && All.Count < MaxHalvings + arcs.Length; i++)
        {
            foreach (int j in boxes.Touching(boxes[i]))
            {
                if (j <= i || arcs[i].Arc.LeadsOnTo(arcs[j].Arc) || arcs[j].Arc.LeadsOnTo(arcs[i].Arc))
                {
                    continue;
                }

                _halvings = 0;
                Search(arcs[i].Arc, arcs[j].Arc, 0, place => All.Add(new(arcs[i].Loop, arcs[i].Arc, arcs[j].Loop, arcs[j].Arc, place)));
            }
        }
    }

    /// <summary>The crossings; of a hopeless tangle, only some thousands.</summary>
    public List<Crossing> All { get; } = [];

    /// <summary>The greatest lengths in space of unit steps in u and in v, at some places.</summary>
    private static Uv Speeds(NurbsSurface surface, IEnumerable<Uv> places)
    {
        Span<Vec3> derivatives = stackalloc Vec3[4];
        Uv most = default;
        foreach ((double u, double v) in places.Append(surface.Domain.Centre))
        {
            surface.DerivativesAt(u, v, 1, 1, derivatives);
            most = new Uv(Math.Max(most.U, derivatives[2].Length), Math.Max(most.V, derivatives[1].Length));
        }

        return most;
    }

    private static bool Overlap(Interval first, Interval second) => !(second.Start > first.End || second.End < first.Start);

    private void Search(TrimArc first, TrimArc second, int depth, Action<Uv> found)
    {
        if (!Overlap(first.Range(U), second.Range(U)) || !Overlap(first.Range(V), second.Range(V)))
        {
            return;
        }

        Interval firstBand = Offsets(first, first), secondBand = Offsets(second, second);
        if (!Overlap(firstBand, Offsets(second, first)) || !Overlap(secondBand, Offsets(first, second)))
        {
            return;
        }

        if (Math.Max(firstBand.Length, secondBand.Length) <= _accuracy || depth == MaxDepth || ++_halvings > MaxHalvings)
        {
            CrossChords(first, second, found);
            return;
        }

        (TrimArc bent, TrimArc other) = firstBand.Length > secondBand.Length ? (first, second) : (second, first);
        (TrimArc before, TrimArc after) = bent.Split(0.5);
        Search(before, other, depth + 1, found);
        Search(after, other, depth + 1, found);
    }

    // Loops may also pass through each other at a corner, so ends count, except that which joins two arcs of a loop.
    private void CrossChords(TrimArc first, TrimArc second, Action<Uv> found)
    {
        Uv along = first.End - first.Start, otherAlong = second.End - second.Start, offset = second.Start - first.Start;
        double area = along.Cross(otherAlong);
        double s = offset.Cross(otherAlong) / area, t = offset.Cross(along) / area;
        if (Interval.Unit.Contains(s) && Interval.Unit.Contains(t) && !Meet(first.End, second.Start) && !Meet(second.End, first.Start))
        {
            found(first.Start + (s * along));
        }

        bool Meet(Uv end, Uv start) => _metric.Distance(start, end) <= RoundOffFraction * _accuracy;
    }

    /// <summary>The distances of an arc to the left of another's chord, roughly as in space, with room for round-off.</summary>
    private Interval Offsets(TrimArc arc, TrimArc chord)
    {
        (double least, double most) = _metric.Offsets(arc, chord);
        double slack = RoundOffFraction * _accuracy;
        return new Interval(least - slack, most + slack);
    }

    /// <summary>Two arcs, with the numbers of their loops, and the parameters at which they cross.</summary>
    public sealed record Crossing(int FirstLoop, TrimArc First, int SecondLoop, TrimArc Second, Uv Place);
}
