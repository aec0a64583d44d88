using static CadSplines.SurfaceDirection;

namespace CadSplines;

/// <summary>Closes chains of edges that end on seams and poles into loops, by walking along the border of the domain.</summary>
/// <remarks>
/// The chains' ends cut the border into stretches that are in and out of the face by turns, so there are just two ways to do it, one the
/// complement of the other. A position on the border runs anticlockwise from 0 at the first corner, by 1 for each side.
/// </remarks>
internal sealed class BorderWalk
{
    private readonly SurfaceChart _chart;
    private readonly List<Interval> _stretches = [];

    /// <param name="chart">The surface.</param>
    /// <param name="chains">At least one chain, none of them closed.</param>
    /// <param name="parity">Which of the two ways, 0 or 1.</param>
    public BorderWalk(SurfaceChart chart, IReadOnlyList<EdgeChain> chains, int parity)
    {
        _chart = chart;

        // End 2 i is the start of chain i, and end 2 i + 1 its end.
        double[] positions = [.. chains.SelectMany(chain => new[] { PositionOf(chain.Start), PositionOf(chain.End) })];
        int[] order = [.. Enumerable.Range(0, positions.Length).OrderBy(end => positions[end])];
        bool[] used = new bool[chains.Count];
        for (int first = 0; first < chains.Count; first++)
        {
            List<TrimEdge> edges = [];
            for (int entry = 2 * first; !used[entry / 2];)
            {
                used[entry / 2] = true;
                edges.AddRange((entry % 2 == 0 ? chains[entry / 2].Edges : chains[entry / 2].Edges.Reverse()).Edges);
                int rank = Array.IndexOf(order, entry ^ 1);
                bool anticlockwise = rank % 2 == parity;
                int low = anticlockwise ? rank : (rank + order.Length - 1) % order.Length, high = (low + 1) % order.Length;
                Interval stretch = new(positions[order[low]], positions[order[high]] + (high == 0 ? 4 : 0));
                _stretches.Add(stretch);
                edges.AddRange(anticlockwise ? Walk(stretch) : Walk(stretch).Reverse().Select(edge => edge.Reverse()));
                Agreement += anticlockwise == (entry % 2 == 0) ? 1 : -1;
                entry = order[anticlockwise ? high : low];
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

    /// <summary>How much of the walk is along real borders of the surface, in sides.</summary>
    public double OpenLength => _stretches.SelectMany(Legs).Where(leg => IsOpen((int)leg.Middle % 4)).Sum(leg => leg.Length);

    /// <summary>Whether the walk passes a point of a seam, on either side of the domain.</summary>
    public bool Passes(Point3 parameters, SurfaceDirection seam) => Enumerable.Range(0, 4)
        .Where(side => SideOf(side).Axis == seam)
        .Select(side => PositionOn(side, parameters))
        .Any(position => _stretches.Any(stretch => stretch.Contains(position) || stretch.Contains(position + 4)));

    /// <summary>A stretch cut at the corners.</summary>
    private static IEnumerable<Interval> Legs(Interval stretch) => Enumerable.Range(0, 8)
        .Select(side => new Interval(stretch.Clamp(side), stretch.Clamp(side + 1)))
        .Where(leg => leg.Length > 1e-9);

    private IEnumerable<TrimEdge> Walk(Interval stretch) => Legs(stretch).Select(leg =>
    {
        int side = (int)leg.Middle;
        return TrimEdge.Between(PointOn(side % 4, leg.Start - side), PointOn(side % 4, leg.End - side));
    });

    private (SurfaceDirection Axis, double Level) SideOf(int side) => side switch
    {
        0 => (V, _chart.Surface.DomainV.Start),
        1 => (U, _chart.Surface.DomainU.End),
        2 => (V, _chart.Surface.DomainV.End),
        _ => (U, _chart.Surface.DomainU.Start),
    };

    private bool IsOpen(int side) => _chart.IsOpen(SideOf(side).Axis, SideOf(side).Level);

    private Point3 PointOn(int side, double fraction)
    {
        (SurfaceDirection axis, double level) = SideOf(side);
        return axis.Point(level, _chart.Surface.DomainAlong(axis.Other).At(side < 2 ? fraction : 1 - fraction));
    }

    private double PositionOn(int side, Point3 parameters)
    {
        SurfaceDirection running = SideOf(side).Axis.Other;
        double fraction = Interval.Unit.Clamp(_chart.Surface.DomainAlong(running).FractionOf(parameters.Along(running)));
        return side + (side < 2 ? fraction : 1 - fraction);
    }

    private double PositionOf(Point3 parameters) =>
        PositionOn(Enumerable.Range(0, 4).OrderBy(IsOpen).ThenBy(side => Offset(side, parameters)).First(), parameters);

    private double Offset(int side, Point3 parameters)
    {
        (SurfaceDirection axis, double level) = SideOf(side);
        return Math.Abs(parameters.Along(axis) - level) / _chart.Surface.DomainAlong(axis).Length;
    }
}
