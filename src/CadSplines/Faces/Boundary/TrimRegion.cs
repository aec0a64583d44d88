using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>A face's part of the (u, v) plane: where its loops wind round a positive number of times, and the loops themselves.</summary>
internal sealed class TrimRegion
{
    /// <summary>Keeps the index linear in size when most arcs are long.</summary>
    private const int MaxBands = 256;

    private readonly NurbsSurface _surface;

    /// <summary>The arcs that reach into each of some equal bands of v.</summary>
    private readonly List<TrimArc>[] _bands;

    public TrimRegion(NurbsSurface surface, IEnumerable<BoundaryLoop> loops)
    {
        _surface = surface;
        Arcs = [.. loops.SelectMany(loop => loop.JoinedArcs())];
        Box = UvBox.Around(Arcs.Select(arc => arc.Start));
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
    public UvBox Box { get; }

    /// <summary>How often some closed loops go round a point, from their crossings with a ray towards greater u.</summary>
    public static int Winding(List<TrimArc> arcs, Uv point)
    {
        int winding = 0;
        foreach (TrimArc arc in arcs)
        {
            int sign = CrossingSign(arc, V, point.V, Side.After);
            if (sign != 0 && IsToTheRight(arc))
            {
                winding += sign;
            }
        }

        return winding;

        bool IsToTheRight(TrimArc arc)
        {
            Interval range = arc.Range(U);
            return point.U < range.End && (point.U < range.Start || point.U < arc.OtherCoordinateAt(V, point.V));
        }
    }

    /// <summary>How often the loops go round a point.</summary>
    public int Winding(Uv point) => Winding(_bands[BandOf(point.V)], point);

    /// <summary>Whether a point is inside, or on a loop to within round-off.</summary>
    public bool Contains(double u, double v)
    {
        double roundOffU = _surface.RoundOffAlong(U), roundOffV = _surface.RoundOffAlong(V);
        return Meets(new Interval(u - roundOffU, u + roundOffU), new Interval(v - roundOffV, v + roundOffV));
    }

    /// <summary>Whether a rectangle and the region have a point in common.</summary>
    public bool Meets(Interval u, Interval v) => Winding(new Uv(u.Middle, v.Middle)) > 0 || IsCrossed(u, v);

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
        double roundOff = _surface.RoundOffAlong(fixedDirection.Other);
        IEnumerable<Interval> runs = Runs(fixedDirection, level, Side.Before).Concat(Runs(fixedDirection, level, Side.After));
        foreach (Interval part in runs.OrderBy(run => run.Start))
        {
            if (merged.Count > 0 && part.Start <= merged[^1].End + roundOff)
            {
                merged[^1] = merged[^1] with { End = Math.Max(merged[^1].End, part.End) };
            }
            else if (part.Length > roundOff)
            {
                merged.Add(part);
            }
        }

        return merged;
    }

    /// <summary>The parts between loops of a line just to one side of a level, with their winding numbers where those are not 0.</summary>
    public IEnumerable<(Interval Part, int Winding)> Stretches(SurfaceDirection direction, double level, Side side)
    {
        IEnumerable<TrimArc> near = direction == V ? _bands[BandOf(level)] : Arcs;
        IEnumerable<(double At, int Sign)> crossings =
            from arc in near
            let sign = CrossingSign(arc, direction, level, side)
            where sign != 0
            select (arc.OtherCoordinateAt(direction, level), sign);
        int winding = 0;
        double previous = 0;
        foreach ((double at, int sign) in crossings.OrderBy(crossing => crossing.At))
        {
            if (winding != 0)
            {
                yield return (new Interval(previous, at), winding);
            }

            winding += direction == U ? sign : -sign;
            previous = at;
        }
    }

    /// <summary>+1 for an arc that rises through a line just to one side of a level, −1 for one that falls, and otherwise 0.</summary>
    private static int CrossingSign(TrimArc arc, SurfaceDirection direction, double level, Side side)
    {
        return Above(arc.End[direction]) - Above(arc.Start[direction]);

        int Above(double value) => value > level || (value == level && side == Side.Before) ? 1 : 0;
    }

    private IEnumerable<Interval> Runs(SurfaceDirection direction, double level, Side side) =>
        Stretches(direction, level, side).Where(stretch => stretch.Winding > 0).Select(stretch => stretch.Part);

    private int BandOf(double v) => Box.V.Length > 0 ? (int)Real.Clamp(Box.V.FractionOf(v) * _bands.Length, 0, _bands.Length - 1) : 0;
}
