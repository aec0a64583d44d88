namespace CadSplines;

/// <summary>Closes chains of edges that end on seams and poles into loops, by walking along the sides of the domain.</summary>
/// <remarks>
/// The chains' ends cut the domain's perimeter into stretches that are in and out of the face by turns, so there are just two ways to do
/// it, one the complement of the other. A position on the perimeter runs anticlockwise from 0 at the first corner, by 1 for each side.
/// </remarks>
internal sealed class DomainWalk
{
    public const int Perimeter = 4;

    /// <summary>A shorter piece of a side is the round-off of an end that lies at a corner.</summary>
    private const double ShortestLeg = 1e-9;

    /// <summary>A leg is a stated edge if their ends agree to this fraction of the side.</summary>
    private const double SameEndFraction = 1e-5;

    private readonly NurbsSurface _surface;
    private readonly DomainSide[] _sides;
    private readonly ProjectedPiece[] _alongSeams;

    /// <summary>One step for each chain, loop after loop.</summary>
    private readonly Step[] _steps;

    /// <summary>Parity 0 walks the stretch after the first end, and 1 that after the second.</summary>
    private DomainWalk(SurfaceChart chart, EdgeChain[] chains, ChainEnd[] ends, ProjectedPiece[] alongSeams, int parity)
    {
        (_surface, _sides, _alongSeams) = (chart.Surface, chart.Sides.All, alongSeams);
        _steps = new Step[chains.Length];
        int[] places = new int[ends.Length];
        for (int i = 0; i < ends.Length; i++)
        {
            places[(2 * ends[i].Number) + (ends[i].IsStart ? 0 : 1)] = i;
        }

        bool[] isUsed = new bool[chains.Length];
        for (int first = 0, count = 0; first < chains.Length; first++)
        {
            int chain = first;
            bool forwards = true;
            while (!isUsed[chain])
            {
                isUsed[chain] = true;
                int exit = places[(2 * chain) + (forwards ? 1 : 0)];
                bool anticlockwise = exit % 2 == parity;
                int entry = (exit + (anticlockwise ? 1 : ends.Length - 1)) % ends.Length;
                Interval stretch = anticlockwise ? StretchAfter(ends, exit) : StretchAfter(ends, entry);
                _steps[count++] = new Step(chains[chain], forwards, stretch, anticlockwise, ClosesLoop: isUsed[ends[entry].Number]);
                Agreement += anticlockwise == forwards ? 1 : -1;
                OpenLength += OpenLengthOf(stretch);

                chain = ends[entry].Number;
                forwards = ends[entry].IsStart;
            }
        }
    }

    /// <summary>The outer loop of each part of the face. Mostly only one of the two walks is asked for them.</summary>
    public List<TrimLoop> Loops => field ??= MakeLoops();

    /// <summary>The number of chains that have the face to their left, less the number that have it to their right.</summary>
    public int Agreement { get; }

    /// <summary>The area of the loops in (u, v).</summary>
    public double Area => Loops.Sum(loop => Math.Abs(loop.SignedArea()));

    /// <summary>How much of the walk is along open sides of the surface, in sides.</summary>
    public double OpenLength { get; }

    /// <summary>The two ways to close some chains.</summary>
    /// <param name="chart">The surface.</param>
    /// <param name="chains">At least one chain, none of them closed.</param>
    /// <param name="alongSeams">The stated edges along seams, whose 3D curves go to the legs that follow them.</param>
    public static DomainWalk[] BothWays(SurfaceChart chart, EdgeChain[] chains, ProjectedPiece[] alongSeams)
    {
        ChainEnd[] ends = new ChainEnd[2 * chains.Length];
        for (int i = 0; i < chains.Length; i++)
        {
            ends[2 * i] = new ChainEnd(chains[i], i, IsStart: true, PositionOf(chart, chains[i].Start));
            ends[(2 * i) + 1] = new ChainEnd(chains[i], i, IsStart: false, PositionOf(chart, chains[i].End));
        }

        ends = ChainEnd.InOrder(ends, chart.Surface.Domain);
        return [new(chart, chains, ends, alongSeams, parity: 0), new(chart, chains, ends, alongSeams, parity: 1)];
    }

    /// <summary>Whether the walk passes a point of a seam, on either side of the domain.</summary>
    public bool Passes(Uv uv, SurfaceDirection seam)
    {
        for (int side = 0; side < Perimeter; side++)
        {
            double position = PositionOn(_surface, _sides, side, uv);
            foreach (Step step in _sides[side].FixedDirection == seam ? _steps : [])
            {
                if (step.Stretch.Contains(position) || step.Stretch.Contains(position + Perimeter))
                {
                    return true;
                }
            }
        }

        return false;
    }

    /// <summary>The stretch from one end anticlockwise to the next. The last one goes on past the first corner.</summary>
    private static Interval StretchAfter(ChainEnd[] ends, int index)
    {
        double from = ends[index].Position, to = index + 1 < ends.Length ? ends[index + 1].Position : ends[0].Position + Perimeter;

        // Rounding may have put an end just before the one that it follows.
        return new Interval(from, Math.Max(from, to));
    }

    /// <summary>The part of a stretch along one side, which may be counted on past the first corner; null if there is none.</summary>
    private static Interval? LegOn(Interval stretch, int side)
    {
        Interval leg = new(stretch.Clamp(side), stretch.Clamp(side + 1));
        return leg.Length > ShortestLeg ? leg : null;
    }

    /// <summary>Along the first two sides the running parameter rises, and along the others it falls.</summary>
    private static double Directed(int side, double fraction) => side < 2 ? fraction : 1 - fraction;

    private static double PositionOn(NurbsSurface surface, DomainSide[] sides, int side, Uv uv)
    {
        SurfaceDirection running = sides[side].FixedDirection.Other;
        return side + Directed(side, Interval.Unit.Clamp(surface.DomainAlong(running).FractionOf(uv[running])));
    }

    /// <summary>A chain ends on the nearest seam or pole.</summary>
    private static double PositionOf(SurfaceChart chart, Uv end)
    {
        DomainSide[] sides = chart.Sides.All;
        int nearest = 0;
        for (int side = 1; side < Perimeter; side++)
        {
            bool areAlike = sides[side].IsOpen == sides[nearest].IsOpen;
            nearest = (areAlike ? Offset(sides[side]) < Offset(sides[nearest]) : !sides[side].IsOpen) ? side : nearest;
        }

        return PositionOn(chart.Surface, sides, nearest, end);

        double Offset(DomainSide side) =>
            Math.Abs(end[side.FixedDirection] - side.Level) / chart.Surface.DomainAlong(side.FixedDirection).Length;
    }

    private double OpenLengthOf(Interval stretch)
    {
        double length = 0;
        for (int side = 0; side < 2 * Perimeter; side++)
        {
            length += _sides[side % Perimeter].IsOpen && LegOn(stretch, side) is { } leg ? leg.Length : 0;
        }

        return length;
    }

    private List<TrimLoop> MakeLoops()
    {
        List<TrimLoop> loops = new(1);
        List<TrimEdge> edges = [];
        foreach ((EdgeChain chain, bool forwards, Interval stretch, bool anticlockwise, bool closesLoop) in _steps)
        {
            foreach (TrimEdge edge in (forwards ? chain.Loop : chain.Loop.Reverse()).EdgeSpan)
            {
                edges.Add(edge);
            }

            for (int i = 0; i < 2 * Perimeter; i++)
            {
                int corner = anticlockwise ? i : (2 * Perimeter) - 1 - i, side = corner % Perimeter;
                if (LegOn(stretch, corner) is { } leg)
                {
                    Uv first = PointOn(side, leg.Start - corner), last = PointOn(side, leg.End - corner);
                    edges.Add(anticlockwise ? EdgeAlong(_sides[side], first, last) : EdgeAlong(_sides[side], last, first));
                }
            }

            if (closesLoop)
            {
                loops.Add(TrimLoop.Of([.. edges]));
                edges.Clear();
            }
        }

        return loops;
    }

    /// <summary>The edge along a side, with the 3D curve of the stated edge that runs the same way, if there is one.</summary>
    private TrimEdge EdgeAlong(DomainSide side, Uv start, Uv end)
    {
        SurfaceDirection running = side.FixedDirection.Other;
        double slack = SameEndFraction * _surface.DomainAlong(running).Length;
        foreach (ProjectedPiece stated in _alongSeams)
        {
            double miss = Math.Max(Math.Abs((stated.Pcurve.StartUv - start)[running]), Math.Abs((stated.Pcurve.EndUv - end)[running]));
            if (stated.Seam == side.FixedDirection && miss <= slack && Math.Abs((end - start)[running]) > 2 * slack)
            {
                return new TrimEdge(Pcurves.Line(start, end), stated.SpaceCurve);
            }
        }

        return TrimEdge.Between(start, end);
    }

    private Uv PointOn(int side, double fraction)
    {
        SurfaceDirection fixedDirection = _sides[side].FixedDirection;
        return Uv.At(fixedDirection, _sides[side].Level, _surface.DomainAlong(fixedDirection.Other).At(Directed(side, fraction)));
    }

    /// <summary>A chain, and the stretch of the perimeter that leads from it to the next.</summary>
    private readonly record struct Step(EdgeChain Chain, bool IsForwards, Interval Stretch, bool IsAnticlockwise, bool ClosesLoop);
}
