namespace CadSplines.Topology;

/// <summary>One use of an edge by a face. Seen from the tip of the surface's normal, the face lies to its left.</summary>
public sealed class Coedge
{
    internal Coedge(Face face, NurbsCurve pcurve, Edge? edge, bool isReversed, Vertex start, Vertex end)
    {
        Face = face;
        Pcurve = pcurve;
        Edge = edge;
        IsReversed = isReversed;
        Start = start;
        End = end;
    }

    /// <summary>The face that it bounds.</summary>
    public Face Face { get; }

    /// <summary>Its way in the surface's parameters, as points (u, v, 0). It need not share parameters with the edge's curve.</summary>
    public NurbsCurve Pcurve { get; }

    /// <summary>The edge; null if the coedge stays at one vertex: at a pole, across a gap, or at the end of a sliver.</summary>
    public Edge? Edge { get; }

    /// <summary>Whether it runs from the edge's end to its start.</summary>
    public bool IsReversed { get; }

    /// <summary>The vertex that it leaves.</summary>
    public Vertex Start { get; }

    /// <summary>The vertex that it reaches, which the next coedge of its loop leaves.</summary>
    public Vertex End { get; }

    /// <summary>The other use of its edge; null unless there is exactly one. Along a seam it belongs to the same face.</summary>
    public Coedge? Mate => Edge?.Coedges is [var first, var second] ? (first == this ? second : first) : null;

    /// <summary>The pcurve on the surface.</summary>
    internal TrimImage Image => field ??= new TrimImage(Face.Geometry.Surface, Pcurve);

    /// <summary>The two ends.</summary>
    public override string ToString() => $"Coedge from {Start.Point} to {End.Point}";
}
