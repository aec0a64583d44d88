namespace CadSplines;

/// <summary>One edge of a <see cref="TrimLoop"/>.</summary>
public sealed class TrimEdge
{
    /// <summary>Makes an edge. The two curves should share their ends and direction; their parameters may differ.</summary>
    /// <param name="curve">The edge in the surface's parameters, as points (u, v, 0). Any z is dropped.</param>
    /// <param name="spaceCurve">The same edge in space, if it is known.</param>
    /// <exception cref="ArgumentNullException">The curve in (u, v) is null.</exception>
    public TrimEdge(NurbsCurve curve, NurbsCurve? spaceCurve = null)
    {
        Box3 box = Guard.NotNull(curve).Net.Box;
        Curve = box.Min.Z == 0 && box.Max.Z == 0 ? curve : curve.Transform(Transform3.Scaling(1, 1, 0));
        SpaceCurve = spaceCurve;
    }

    /// <summary>The edge in the surface's parameters, as points (u, v, 0). It alone decides what lies inside.</summary>
    public NurbsCurve Curve { get; }

    /// <summary>The edge in space as it was stated, or null. Nothing checks that it lies on the surface.</summary>
    public NurbsCurve? SpaceCurve { get; }

    /// <summary>The straight edge between two points (u, v, 0).</summary>
    internal static TrimEdge Between(Point3 start, Point3 end) =>
        new(new NurbsCurve(KnotVector.Bezier(1), new ControlNet([start, end], null)));

    internal TrimEdge Reverse() => new(Curve.Reverse(), SpaceCurve?.Reverse());
}
