using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>A face's part of the (u, v) plane: where its loops wind round a positive number of times, and the loops themselves.</summary>
internal sealed class TrimRegion
{
    /// <summary>Keeps the index linear in size when most arcs are long.</summary>
    private const int MaxBands = 256;

    private readonly NurbsSurface _surface;
    private readonly Interval _rangeV;

    /// <summary>The arcs that reach into each of some equal bands of v.</summary>
    private readonly List<TrimArc>[] _bands;

    public TrimRegion(TrimmedSurface face)
    {
        _surface = face.Surface;
        Arcs = [.. face.Loops.SelectMany(loop => MonotoneArcs.Of(loop, _surface))];
        Box = Arcs.Aggregate(Box3.Empty, (box, arc) => box.Union(arc.Start));
        _rangeV = new Interval(Box.Min.Y, Box.Max.Y);
        _bands = [.. Enumerable.Range(0, Math.Min(Arcs.Length, MaxBands)).Select(_ => new List<TrimArc>())];
        foreach (TrimArc arc in Arcs)
        {
            for (int band = BandOf(arc.Range(V).Start); band <= BandOf(arc.Range(V).End); band++)
            {
                _bands[band].Add(arc);
            }
        }
    }

    /// <summary>Every loop in turn, closed and clamped to the domain, with the face to the left.</summary>
    public TrimArc[] Arcs { get; }

    /// <summary>The tight box in (u, v).</summary>
    public Box3 Box { get; }

    /// <summary>Whether a point is inside, or on a loop to within rounding.</summary>
    public bool Contains(double u, double v)
    {
        double noiseU = _surface.RoundOffAlong(U), noiseV = _surface.RoundOffAlong(V);
        return Meets(new Interval(u - noiseU, u + noiseU), new Interval(v - noiseV, v + noiseV));
    }

    /// <summary>Whether a rectangle and the region have a point in common.</summary>
    public bool Meets(Interval u, Interval v) => Winding(u.Middle, v.Middle) > 0 || IsCrossed(u, v);

    /// <summary>Whether a loop has a point in a rectangle. If none has, the rectangle is all inside or all outside.</summary>
    public bool IsCrossed(Interval u, Interval v)
    {
        for (int band = BandOf(v.Start), last = BandOf(v.End); band <= last; band++)
        {
            foreach (TrimArc arc in _bands[band])
            {
                if (arc.Touches(u, v))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>
    /// The parts of the line on which one parameter is fixed that lie inside or along a loop, as rising values of the other.
    /// </summary>
    public List<Interval> Intervals(SurfaceDirection fixedDirection, double level)
    {
        // The line is taken just to one side and just to the other, so that an edge along it counts whichever side the face is on.
        List<Interval> merged = [];
        double noise = _surface.RoundOffAlong(fixedDirection.Other);
        IEnumerable<Interval> runs = Runs(fixedDirection, level, Side.Before).Concat(Runs(fixedDirection, level, Side.After));
        foreach (Interval part in runs.OrderBy(run => run.Start))
        {
            if (merged.Count > 0 && part.Start <= merged[^1].End + noise)
            {
                merged[^1] = merged[^1] with { End = Math.Max(merged[^1].End, part.End) };
            }
            else if (part.Length > noise)
            {
                merged.Add(part);
            }
        }

        return merged;
    }

    /// <summary>The parts between loops of a line just to one side of a level, with their winding numbers where those are not 0.</summary>
    public IEnumerable<(Interval Part, int Winding)> Stretches(SurfaceDirection axis, double level, Side side)
    {
        IEnumerable<TrimArc> near = axis == V ? _bands[BandOf(level)] : Arcs;
        (int winding, double previous) = (0, 0);
        foreach ((double at, int passage) in near
            .Where(arc => Passage(arc, axis, level, side) != 0)
            .Select(arc => (At: arc.Across(axis, level), Passage(arc, axis, level, side)))
            .OrderBy(crossing => crossing.At))
        {
            if (winding != 0)
            {
                yield return (new Interval(previous, at), winding);
            }

            (winding, previous) = (winding + (axis == U ? passage : -passage), at);
        }
    }

    /// <summary>
    /// +1 for an arc that rises through a level, −1 for one that falls. An end on the level counts as short of the given side.
    /// </summary>
    private static int Passage(TrimArc arc, SurfaceDirection axis, double level, Side side) => side == Side.After
        ? (arc.End.Along(axis) > level ? 1 : 0) - (arc.Start.Along(axis) > level ? 1 : 0)
        : (arc.End.Along(axis) >= level ? 1 : 0) - (arc.Start.Along(axis) >= level ? 1 : 0);

    private IEnumerable<Interval> Runs(SurfaceDirection axis, double level, Side side) =>
        Stretches(axis, level, side).Where(stretch => stretch.Winding > 0).Select(stretch => stretch.Part);

    private int Winding(double u, double v)
    {
        int winding = 0;
        foreach (TrimArc arc in _bands[BandOf(v)])
        {
            int passage = Passage(arc, V, v, Side.After);
            if (passage != 0 && arc.Range(U) is var range && u < range.End && (u < range.Start || u < arc.Across(V, v)))
            {
                winding += passage;
            }
        }

        return winding;
    }

    private int BandOf(double v) => _rangeV.Length > 0 ? (int)Real.Clamp(_rangeV.FractionOf(v) * _bands.Length, 0, _bands.Length - 1) : 0;
}
