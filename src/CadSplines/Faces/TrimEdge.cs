namespace CadSplines;

/// <summary>One edge of a <see cref="TrimLoop"/>.</summary>
public sealed class TrimEdge
{
    /// <summary>Makes an edge. The two curves should share their ends and direction; their parameters may differ.</summary>
    /// <param name="curve">The pcurve: the edge in the surface's parameters, as points (u, v, 0). Any z is dropped.</param>
    /// <param name="spaceCurve">The 3D curve of the same edge, if it is known.</param>
    /// <exception cref="ArgumentNullException">The pcurve is null.</exception>
    public TrimEdge(NurbsCurve curve, NurbsCurve? spaceCurve = null)
    {
        Box3 box = Guard.NotNull(curve).Net.Box;
        Curve = box.Min.Z == 0 && box.Max.Z == 0 ? curve : curve.Transform(Transform3.Scaling(1, 1, 0));
        SpaceCurve = spaceCurve;
    }

    /// <summary>The pcurve: the edge in the surface's parameters, as points (u, v, 0). It alone decides what lies inside.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>The 3D curve as it was stated, or null. Nothing checks that it lies on the surface.</summary>
    public NurbsCurve? SpaceCurve { get; }

    /// <summary>The straight edge in (u, v) between two points.</summary>
    internal static TrimEdge Between(Uv start, Uv end) => new(Pcurves.Line(start, end));

    /// <summary>The box of the pcurves' control points.</summary>
    internal static UvBox HullOf(TrimEdge[] edges)
    {
        Box3 hull = Box3.Empty;
        foreach (TrimEdge edge in edges)
        {
            hull = hull.Union(edge.Curve.Net.Box);
        }

        return UvBox.Of(hull);
    }

    internal TrimEdge Reverse() => new(Curve.Reverse(), SpaceCurve?.Reverse());
}
