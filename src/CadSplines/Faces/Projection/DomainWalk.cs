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

    private readonly NurbsSurface _surface;
    private readonly DomainSide[] _sides;
    private readonly List<Interval> _stretches = [];

    /// <param name="chart">The surface.</param>
    /// <param name="chains">At least one chain, none of them closed.</param>
    /// <param name="parity">Which of the two ways: 0 walks the stretch after the first end, and 1 that after the second.</param>
    public DomainWalk(SurfaceChart chart, IReadOnlyList<EdgeChain> chains, int parity)
    {
        _surface = chart.Surface;
        _sides = chart.Sides.All;
        ChainEnd[] ends = ChainEnd.InOrder([.. chains.SelectMany(EndsOf)], _surface.Domain);
        bool[] isUsed = new bool[chains.Count];
        for (int first = 0; first < chains.Count; first++)
        {
            List<TrimEdge> edges = [];
            int chain = first;
            bool forwards = true;
            while (!isUsed[chain])
            {
                isUsed[chain] = true;
                edges.AddRange((forwards ? chains[chain].Loop : chains[chain].Loop.Reverse()).Edges);

                int exit = Array.FindIndex(ends, end => end.Number == chain && end.IsStart != forwards);
                bool anticlockwise = exit % 2 == parity;
                int entry = (exit + (anticlockwise ? 1 : ends.Length - 1)) % ends.Length;
                Interval stretch = anticlockwise ? StretchAfter(ends, exit) : StretchAfter(ends, entry);
                _stretches.Add(stretch);
                edges.AddRange(anticlockwise ? EdgesAlong(stretch) : EdgesAlong(stretch).Reverse().Select(edge => edge.Reverse()));
                Agreement += anticlockwise == forwards ? 1 : -1;

                chain = ends[entry].Number;
                forwards = ends[entry].IsStart;
            }

            if (edges.Count > 0)
            {
                Loops.Add(new TrimLoop(edges));
            }
        }
    }

    /// <summary>The outer loop of each part of the face.</summary>
    public List<TrimLoop> Loops { get; } = [];

    /// <summary>The number of chains that have the face to their left, less the number that have it to their right.</summary>
    public int Agreement { get; }

    /// <summary>The area of the loops in (u, v).</summary>
    public double Area => Loops.Sum(loop => Math.Abs(loop.SignedArea()));

    /// <summary>How much of the walk is along open sides of the surface, in sides.</summary>
    public double OpenLength =>
        _stretches.SelectMany(Legs).Where(leg => _sides[(int)leg.Middle % Perimeter].IsOpen).Sum(leg => leg.Length);

    /// <summary>Whether the walk passes a point of a seam, on either side of the domain.</summary>
    public bool Passes(Uv uv, SurfaceDirection seam) => Enumerable.Range(0, Perimeter)
        .Where(side => _sides[side].FixedDirection == seam)
        .Select(side => PositionOn(side, uv))
        .Any(position => _stretches.Any(stretch => stretch.Contains(position) || stretch.Contains(position + Perimeter)));

    /// <summary>The stretch from one end anticlockwise to the next. The last one goes on past the first corner.</summary>
    private static Interval StretchAfter(ChainEnd[] ends, int index)
    {
        double from = ends[index].Position, to = index + 1 < ends.Length ? ends[index + 1].Position : ends[0].Position + Perimeter;

        // Rounding may have put an end just before the one that it follows.
        return new Interval(from, Math.Max(from, to));
    }

    /// <summary>A stretch cut at the corners.</summary>
    private static IEnumerable<Interval> Legs(Interval stretch) => Enumerable.Range(0, 2 * Perimeter)
        .Select(side => new Interval(stretch.Clamp(side), stretch.Clamp(side + 1)))
        .Where(leg => leg.Length > ShortestLeg);

    /// <summary>Along the first two sides the running parameter rises, and along the others it falls.</summary>
    private static double Directed(int side, double fraction) => side < 2 ? fraction : 1 - fraction;

    private ChainEnd[] EndsOf(EdgeChain chain, int index) =>
        [new(chain, index, IsStart: true, PositionOf(chain.Start)), new(chain, index, IsStart: false, PositionOf(chain.End))];

    private IEnumerable<TrimEdge> EdgesAlong(Interval stretch) => Legs(stretch).Select(leg =>
    {
        int corner = (int)leg.Middle;
        return TrimEdge.Between(PointOn(corner % Perimeter, leg.Start - corner), PointOn(corner % Perimeter, leg.End - corner));
    });

    private Uv PointOn(int side, double fraction)
    {
        SurfaceDirection fixedDirection = _sides[side].FixedDirection;
        return Uv.At(fixedDirection, _sides[side].Level, _surface.DomainAlong(fixedDirection.Other).At(Directed(side, fraction)));
    }

    private double PositionOn(int side, Uv uv)
    {
        SurfaceDirection running = _sides[side].FixedDirection.Other;
        return side + Directed(side, Interval.Unit.Clamp(_surface.DomainAlong(running).FractionOf(uv[running])));
    }

    /// <summary>A chain ends on the nearest seam or pole.</summary>
    private double PositionOf(Uv end)
    {
        int nearest = Enumerable.Range(0, Perimeter).OrderBy(side => _sides[side].IsOpen).ThenBy(side => Offset(_sides[side])).First();
        return PositionOn(nearest, end);

        double Offset(DomainSide side) =>
            Math.Abs(end[side.FixedDirection] - side.Level) / _surface.DomainAlong(side.FixedDirection).Length;
    }
}
