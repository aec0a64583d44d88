using System.Runtime.CompilerServices;

namespace CadSplines.Topology;

/// <summary>A curve between two vertices of a <see cref="Shell"/>, along which faces meet or the shell ends.</summary>
public sealed class Edge
{
    private readonly List<Coedge> _coedges = new(2);

    // A reference, so that no thread sees half of a number that another is storing.
    private StrongBox<double>? _tolerance;

    internal Edge(int index, Vertex start, Vertex end, NurbsCurve? statedCurve)
    {
        Index = index;
        Start = start;
        End = end;
        StatedCurve = statedCurve;
    }

    /// <summary>The vertex at the start of <see cref="Curve"/>.</summary>
    public Vertex Start { get; }

    /// <summary>The vertex at the end. It is <see cref="Start"/> if the edge is closed.</summary>
    public Vertex End { get; }

    /// <summary>The 3D curve: the stated one, or else one that follows the first coedge to about 1e-6 of its surface's size.</summary>
    public NurbsCurve Curve => field ??= StatedCurve ?? FromFirstCoedge();

    /// <summary>The largest distance from <see cref="Curve"/> to the boundary of a face that uses it, measured by sampling.</summary>
    public double Tolerance => (_tolerance ??= new(DistanceFrom(Curve))).Value;

    /// <summary>Its uses: one on a free edge, two where faces meet or along a seam, and more on a non-manifold edge.</summary>
    public IReadOnlyList<Coedge> Coedges => field ??= _coedges.AsReadOnly();

    /// <summary>Whether the shell ends here.</summary>
    public bool IsFree => _coedges.Count == 1;

    /// <summary>The position in <see cref="Shell.Edges"/>.</summary>
    internal int Index { get; }

    /// <summary>The 3D curve, if one was given. Unlike <see cref="Curve"/>, it costs nothing.</summary>
    internal NurbsCurve? StatedCurve { get; }

    /// <summary>Whether as many coedges run with it as against it, as they do where faces agree on the outside.</summary>
    internal bool IsBalanced => _coedges.Sum(coedge => coedge.IsReversed ? -1 : 1) == 0;

    /// <summary>The two ends.</summary>
    public override string ToString() => $"Edge from {Start.Point} to {End.Point}";

    /// <summary>The largest distance between a curve and the coedges. Where they go beyond its ends, the vertices answer for it.</summary>
    internal double DistanceFrom(NurbsCurve curve)
    {
        double distance = 0;
        foreach (Coedge coedge in _coedges)
        {
            distance = Math.Max(distance, EdgeDistance.Of(curve, coedge.Image, coedge.IsReversed));
        }

        return distance;
    }

    /// <summary>Only for the constructor of the shell.</summary>
    internal void Add(Coedge coedge) => _coedges.Add(coedge);

    private NurbsCurve FromFirstCoedge()
    {
        Coedge first = _coedges[0];
        NurbsSurface surface = first.Face.Geometry.Surface;
        NurbsCurve curve = BoundaryCurves.SpaceCurveOf(surface, first.Pcurve, SurfaceTolerance.Of(surface)).Value;
        return first.IsReversed ? curve.Reverse() : curve;
    }
}
