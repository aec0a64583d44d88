using System.Runtime.CompilerServices;

namespace CadSplines;

/// <summary>The loops of a face as they were given.</summary>
/// <param name="Outer">The outer loop; null if that is the surface's border.</param>
/// <param name="Holes">The others.</param>
internal sealed record GivenLoops(TrimLoop? Outer, TrimLoop[] Holes)
{
    public static GivenLoops None { get; } = new(null, []);

    /// <summary>The outer loop, if there is one, and then the holes.</summary>
    public TrimLoop[] All => Outer is null ? Holes : [Outer, .. Holes];

    /// <summary>The control points of all pcurves and 3D curves.</summary>
    public long PointCount => Totals.Value.Points;

    /// <summary>The box round the control points of the 3D curves.</summary>
    public Box3 Hull => Totals.Value.Hull;

    private StrongBox<(long Points, Box3 Hull)> Totals => field ??= new(Sum());

    public GivenLoops Select(Converter<TrimLoop, TrimLoop> map) => new(Outer is null ? null : map(Outer), Array.ConvertAll(Holes, map));

    private (long, Box3) Sum()
    {
        (long points, Box3 hull) = (0, Box3.Empty);
        foreach (TrimLoop loop in All)
        {
            foreach (TrimEdge edge in loop.EdgeSpan)
            {
                points += edge.Curve.Net.Points.Length + (edge.SpaceCurve?.Net.Points.Length ?? 0);
                hull = edge.SpaceCurve is { } curve ? hull.Union(curve.Net.Box) : hull;
            }
        }

        return (points, hull);
    }
}
